using AllYouCanEat.Storage.Claims;
using Azure.Core;
using Azure.Core.Pipeline;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>One worker from its start to its end. It is a policy of its clients: a dead one sends nothing.</summary>
internal sealed class WorkerLife : HttpPipelineSynchronousPolicy
{
    public WorkerShutdown Shutdown { get; } = new();

    public bool IsDead { get; set; }

    public override void OnSendingRequest(HttpMessage message) => ObjectDisposedException.ThrowIf(IsDead, this);
}
