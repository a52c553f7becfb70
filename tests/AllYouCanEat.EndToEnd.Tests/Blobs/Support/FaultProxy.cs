using System.Collections.Concurrent;
using AllYouCanEat.LocalHost;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Yarp.ReverseProxy.Forwarder;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>A request to storage. The path starts at the container or queue.</summary>
internal sealed record StorageCall(string Method, string Path, string Query, string Detail)
{
    public bool Is(string method, string path) => Method == method && Path == path;

    /// <summary>Whether it is a download of a blob with this in its path.</summary>
    public bool Reads(string text) => Method == "GET" && Path.Contains(text);

    public bool Writes(string text) => Method == "PUT" && Path.Contains(text);
}

/// <summary>Stands on loopback between the app and the test's Azurite, to record calls and to disturb them.</summary>
internal sealed class FaultProxy : IAsyncDisposable
{
    private readonly ConcurrentQueue<StorageCall> _calls = new();
    private readonly ConcurrentQueue<(Func<StorageCall, bool> Matches, Fault Act)> _rules = new();
    private readonly HttpMessageInvoker _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly WebApplication _server;

    private FaultProxy(Uri service)
    {
        var builder = Loopback.CreateServer(0, HttpProtocols.Http1, NullLoggerFactory.Instance);
        builder.Services.AddHttpForwarder();
        _server = builder.Build();
        var forwarder = _server.Services.GetRequiredService<IHttpForwarder>();
        var origin = service.GetLeftPart(UriPartial.Authority);
        _server.Run(context =>
        {
            var request = context.Request;
            var path = string.Join('/', request.Path.Value!.Split('/').Skip(2));
            var detail = $"{request.Headers["x-ms-lease-action"]}{request.Headers["x-ms-range"]}";
            var call = new StorageCall(request.Method, path, request.QueryString.ToString(), detail);
            _calls.Enqueue(call);
            return _rules.FirstOrDefault(rule => rule.Matches(call)).Act?.Invoke(context, PassOn) ?? PassOn();

            async Task PassOn() => await forwarder.SendAsync(context, origin, _client);
        });
    }

    public delegate Task Fault(HttpContext context, Func<Task> passOn);

    public static Fault Drop => (context, _) =>
    {
        context.Abort();
        return Task.CompletedTask;
    };

    /// <summary>Storage does what it was asked, but the app never hears of it.</summary>
    public static Fault LoseResponse => (context, passOn) =>
    {
        context.Response.OnStarting(() => Drop(context, passOn));
        return passOn();
    };

    /// <summary>The connection closes half way through the response's body.</summary>
    public static Fault CutShort => async (context, passOn) =>
    {
        var wire = context.Response.Body;
        using var body = new MemoryStream();
        context.Response.Body = body;
        await passOn();
        context.Response.Body = wire;
        await wire.WriteAsync(body.GetBuffer().AsMemory(0, (int)body.Length / 2));
    };

    public int Port => new Uri(_server.Urls.Single()).Port;

    public IReadOnlyCollection<StorageCall> Calls => _calls;

    public HeldCall HoldDownload(string name) => Hold(call => call.Is("GET", $"input/{name}"));

    public int Downloads(string name) => _calls.Count(call => call.Is("GET", $"input/{name}"));

    public static Fault Answer(int status) => (context, _) =>
    {
        context.Response.StatusCode = status;
        return Task.CompletedTask;
    };

    public static async Task<FaultProxy> StartAsync(Uri service)
    {
        var proxy = new FaultProxy(service);
        await proxy._server.StartAsync(Wait.Cancellation);
        return proxy;
    }

    /// <summary>Applies the fault to the next so many calls that match.</summary>
    public void On(Func<StorageCall, bool> matches, Fault fault, int times = int.MaxValue) =>
        _rules.Enqueue((call => matches(call) && Interlocked.Decrement(ref times) >= 0, fault));

    /// <summary>Forgets the rules and the calls so far.</summary>
    public void Reset()
    {
        _rules.Clear();
        _calls.Clear();
    }

    /// <summary>Keeps the next call that matches from storage until it is released.</summary>
    public HeldCall Hold(Func<StorageCall, bool> matches)
    {
        var held = new HeldCall();
        On(matches, held.HoldAsync, times: 1);
        return held;
    }

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        _client.Dispose();
    }

    internal sealed class HeldCall
    {
        private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private readonly TaskCompletionSource _released = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task ReachedAsync() => _reached.Task.WaitAsync(Wait.Patience, Wait.Cancellation);

        public void Release() => _released.SetResult();

        public async Task HoldAsync(HttpContext context, Func<Task> passOn)
        {
            _reached.SetResult();
            await _released.Task.WaitAsync(context.RequestAborted);
            await passOn();
        }
    }
}
