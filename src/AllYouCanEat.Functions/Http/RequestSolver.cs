using System.Diagnostics;
using System.Globalization;
using AllYouCanEat.Batch;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.Functions.Http;

/// <summary>Takes a request through the limiters and the batch solver to its response.</summary>
internal sealed partial class RequestSolver(
    AppSettings settings, RequestLimiters limiters, ILogger<RequestSolver> logger)
{
    private const string StatusHeader = "Ayce-Status";
    private const string WarningsHeader = "Ayce-Warnings";

    /// <summary>A small body that unpacks to more is as much work as a large one.</summary>
    private const int SmallUnpackedBytes = 2 << 20;

    private static readonly TimeSpan QuickLimit = TimeSpan.FromMilliseconds(100);

    public async Task AnswerAsync(HttpContext context, CancellationToken invocation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(invocation, context.RequestAborted);
        var started = Stopwatch.GetTimestamp();
        await using var body = new RequestBody(context.Request, either.Token);
        try
        {
            using var entry = await limiters.Entry.EnterAsync(either.Token);
            await SolveAsync(new Call(context, RequestOptions.Of(context.Request), body, started, either.Token));
        }
        catch (Exception) when (either.IsCancellationRequested)
        {
            // Only an abort keeps a result that was cut short from looking whole.
            context.Abort();
            LogStopped();
        }
        catch (Exception error)
        {
            await RefuseAsync(context, error);
            await body.DiscardRestAsync();
        }
    }

    // Left to the worker, a function that throws would be answered with an empty 200.
    private async Task RefuseAsync(HttpContext context, Exception error)
    {
        if (error is not ProblemException problem)
        {
            LogFailed(error);
            problem = new(StatusCodes.Status500InternalServerError, "The request failed. The app's log says why.");
        }

        if (context.Response.HasStarted)
        {
            context.Abort();
            return;
        }

        context.Response.Clear();
        await problem.ExecuteAsync(context);
        await context.Response.CompleteAsync();
    }

    private async Task SolveAsync(Call call)
    {
        if (!await call.Body.TryReceiveSmallAsync()
            || await Inputs.UnpacksPastAsync(await OpenInputAsync(call), SmallUnpackedBytes, call.Cancellation))
        {
            using var large = await limiters.Large.EnterAsync(call.Cancellation);
            await call.Body.ReceiveRestAsync();
            await AttemptAsync(call, quick: false);
            return;
        }

        var search = limiters.Search.TryEnter();
        if (search is null)
        {
            using var quick = await limiters.Quick.EnterAsync(call.Cancellation);
            if (await AttemptAsync(call, quick: true))
            {
                return;
            }
        }

        using (search ?? await limiters.Search.EnterAsync(call.Cancellation))
        {
            await AttemptAsync(call, quick: false);
        }
    }

    /// <summary>
    /// Solves the body and sends the result, unless a quick attempt is stopped by a limit. The status goes first but
    /// is known last, so the result is held back: in a temporary file, since it can be 20 times the body.
    /// </summary>
    private async Task<bool> AttemptAsync(Call call, bool quick)
    {
        var left = settings.HttpTimeLimit - Stopwatch.GetElapsedTime(call.Started);
        var options = settings.Solving with
        {
            TotalTimeLimit = quick ? QuickLimit : TimeSpan.FromTicks(Math.Max(0, left.Ticks)),
        };
        await using var output = new FileBufferingWriteStream(RequestBody.SmallBytes, null, Path.GetTempPath);
        var stops = quick ? new StopDetector() : null;
        var sink = ResultSinks.All(call.Options.Response.Open(output), stops);
        var result = await RunBatchAsync(call, sink, quick ? options with { Threads = 1 } : options);
        if (stops is { AnyStopped: true })
        {
            return false;
        }

        var status = ReportStatus.Of(result.Status);
        var response = call.Context.Response;
        response.Headers[StatusHeader] = status;
        response.Headers[WarningsHeader] = result.Warnings.Count.ToString(CultureInfo.InvariantCulture);
        response.Headers.Vary = "Accept";
        response.Headers.XContentTypeOptions = "nosniff";
        response.ContentType = $"{call.Options.Response.MediaType}; charset=utf-8";
        response.ContentLength = output.Length;
        await output.DrainBufferAsync(response.Body, call.Cancellation);
        var seconds = Stopwatch.GetElapsedTime(call.Started).TotalSeconds;
        LogAnswered(status, result.Cases, result.BytesRead, seconds);
        return true;
    }

    private static async ValueTask<Stream> OpenInputAsync(Call call) => call.Options.Boundary is { } boundary
        ? await MultipartUpload.OpenAsync(call.Body, boundary, call.Cancellation)
        : call.Body.Rewind();

    private static async Task<BatchResult> RunBatchAsync(Call call, IResultSink sink, BatchOptions options)
    {
        var input = await OpenInputAsync(call);
        try
        {
            using var source = Inputs.Open(input, call.Options.Table, isJson: call.Options.Format == InputFormat.Json);
            return await BatchRunner.RunAsync(source, sink, options, call.Cancellation);
        }
        catch (InputException error)
        {
            throw new ProblemException(error);
        }
    }

    [LoggerMessage(LogLevel.Information, "Request {Status}: {Cases} cases, {Bytes} bytes, {Seconds:0.000} s.")]
    private partial void LogAnswered(string status, int cases, long bytes, double seconds);

    [LoggerMessage(LogLevel.Information, "Request stopped: the caller disconnected, or the host is shutting down.")]
    private partial void LogStopped();

    [LoggerMessage(LogLevel.Error, "Request failed.")]
    private partial void LogFailed(Exception error);

    private sealed record Call(
        HttpContext Context, RequestOptions Options, RequestBody Body, long Started, CancellationToken Cancellation);
}
