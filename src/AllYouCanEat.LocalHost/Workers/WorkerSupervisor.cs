using AllYouCanEat.LocalHost.Workers.Protocol;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.LocalHost.Workers;

/// <summary>Keeps one worker running: serves the stream that it calls, and replaces it when it dies.</summary>
internal sealed partial class WorkerSupervisor : FunctionRpc.FunctionRpcBase, IAsyncDisposable
{
    private static readonly TimeSpan RestartPause = TimeSpan.FromMilliseconds(500);

    /// <summary>How long a worker that fails to start may take to print why.</summary>
    private static readonly TimeSpan ErrorOutputWait = TimeSpan.FromSeconds(30);

    private readonly FunctionApp _app;
    private readonly ILoggerFactory _loggers;
    private readonly ILogger _logger;
    private readonly WebApplication _server;
    private readonly CancellationTokenSource _stopping = new();
    private volatile WorkerChannel? _channel;
    private volatile Worker? _ready;
    private Task _supervising = Task.CompletedTask;

    public WorkerSupervisor(FunctionApp app, ILoggerFactory loggers)
    {
        _app = app;
        _loggers = loggers;
        _logger = loggers.CreateLogger<WorkerSupervisor>();
        var builder = Loopback.CreateServer(0, HttpProtocols.Http2, loggers);
        builder.Services.AddSingleton(this).AddGrpc();
        _server = builder.Build();
        _server.MapGrpcService<WorkerSupervisor>();
    }

    /// <summary>Starts the first worker, and gives the enabled functions.</summary>
    public async Task<IReadOnlyList<FunctionTrigger>> StartAsync(CancellationToken cancellation)
    {
        await _server.StartAsync(cancellation);
        var first = new TaskCompletionSource<IReadOnlyList<FunctionTrigger>>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        _supervising = SuperviseAsync(first, _stopping.Token);
        await await Task.WhenAny(first.Task, _supervising).WaitAsync(cancellation);
        return await first.Task;
    }

    /// <summary>Waits out a restart, so that work does not use up its attempts on a worker known to be dead.</summary>
    public async Task<Worker> GetWorkerAsync(CancellationToken cancellation)
    {
        while (true)
        {
            if (_ready is { Channel.Closed.IsCompleted: false } worker)
            {
                return worker;
            }

            ObjectDisposedException.ThrowIf(_supervising.IsCompleted, this);
            await Task.Delay(RestartPause, cancellation);
        }
    }

    public override async Task EventStream(
        IAsyncStreamReader<Envelope> requestStream,
        IServerStreamWriter<Envelope> responseStream,
        ServerCallContext context)
    {
        if (await requestStream.MoveNext() && _channel is { } channel
            && requestStream.Current.Hello?.WorkerId == channel.Id)
        {
            await channel.RunAsync(requestStream, responseStream);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync();
        await _supervising.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _server.DisposeAsync();
        _stopping.Dispose();
    }

    private async Task SuperviseAsync(
        TaskCompletionSource<IReadOnlyList<FunctionTrigger>> first, CancellationToken stopping)
    {
        while (true)
        {
            await using var worker = new Worker(_app, _server.Urls.Single(), _loggers);
            _channel = worker.Channel;
            try
            {
                var functions = await worker.LoadAsync().WaitAsync(stopping);
                _ready = worker;
                LogStarted(worker.ProcessId);
                first.TrySetResult(functions);
                await worker.Channel.Closed.WaitAsync(stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                if (!worker.Channel.Closed.IsCompleted)
                {
                    await worker.TerminateAsync();
                }
            }
            catch (WorkerException error)
            {
                await Task.WhenAny(worker.Exited, Task.Delay(ErrorOutputWait, stopping));
                if (!first.Task.IsCompleted && !worker.PortWasTaken)
                {
                    throw new StartException($"The Functions app did not start. {error.Message}");
                }

                LogStartFailed(error.Message);
            }

            // Ctrl+C reaches the worker too, and the pause tells that from a death.
            await Task.Delay(RestartPause, stopping);
            LogEnded(worker.ProcessId);
        }
    }

    [LoggerMessage(LogLevel.Information, "Worker process {ProcessId} is ready.")]
    private partial void LogStarted(int processId);

    [LoggerMessage(LogLevel.Warning, "Worker process {ProcessId} ended. Starting another.")]
    private partial void LogEnded(int processId);

    [LoggerMessage(LogLevel.Error, "A worker did not start. {Reason}")]
    private partial void LogStartFailed(string reason);
}
