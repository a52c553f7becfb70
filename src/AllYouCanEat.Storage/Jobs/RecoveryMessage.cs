using Azure;
using Azure.Storage.Queues;

namespace AllYouCanEat.Storage.Jobs;

/// <summary>
/// A copy of an attempt's message, kept hidden in a queue while the attempt runs and deleted when it ends. If the
/// instance dies, the copy soon shows, and so also makes Azure start an instance. The host's own message would stay
/// hidden for ten minutes. A failed call here fails no attempt, since the sweep finds lost work too.
/// </summary>
internal sealed class RecoveryMessage : IAsyncDisposable
{
    private readonly QueueClient _queue;
    private readonly TimeSpan _delay;
    private readonly PeriodicTimer _timer;
    private readonly Task _keeping;
    private (string Id, string Receipt)? _sent;

    /// <summary>Sends the copy, without waiting for that. It shows within the delay after the worker's death.</summary>
    public RecoveryMessage(QueueClient queue, JobMessage message, TimeSpan delay, TimeProvider time)
    {
        (_queue, _delay) = (queue, delay);
        _timer = new PeriodicTimer(delay / 3, time);
        _keeping = KeepAsync(message.ToJson());
    }

    public async ValueTask DisposeAsync()
    {
        _timer.Dispose();
        await _keeping;
    }

    private async Task KeepAsync(string json)
    {
        do
        {
            await TryAsync(cancellation => HideAsync(json, cancellation));
        }
        while (await _timer.WaitForNextTickAsync());

        if (_sent is var (id, receipt))
        {
            await TryAsync(cancellation => _queue.DeleteMessageAsync(id, receipt, cancellation));
        }
    }

    private async Task HideAsync(string json, CancellationToken cancellation)
    {
        try
        {
            if (_sent is var (id, receipt))
            {
                var hidden = await _queue.UpdateMessageAsync(id, receipt, json, _delay, cancellation);
                _sent = (id, hidden.Value.PopReceipt);
                return;
            }
        }
        catch (RequestFailedException error) when (error.ErrorCode is "MessageNotFound" or "PopReceiptMismatch")
        {
            // This worker stalled, and another has received the copy.
        }

        var sent = (await _queue.SendMessageAsync(json, _delay, cancellationToken: cancellation)).Value;
        _sent = (sent.MessageId, sent.PopReceipt);
    }

    private async Task TryAsync(Func<CancellationToken, Task> call)
    {
        using var timeout = new CancellationTokenSource(_delay / 3);
        await call(timeout.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
