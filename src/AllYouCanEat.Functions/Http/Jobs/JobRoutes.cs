using AllYouCanEat.Files;
using AllYouCanEat.Storage;
using Azure;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace AllYouCanEat.Functions.Http.Jobs;

/// <summary>Answers the requests about jobs. Each writes its own response, and leaves an empty result.</summary>
internal sealed partial class JobRoutes(HttpJobStore jobs, RequestLimiters limiters, ILogger<JobRoutes> logger)
{
    public async Task<IResult> CreateAsync(HttpContext context, CancellationToken invocation)
    {
        await using var body = new RequestBody(context.Request, invocation);
        await AnswerAsync(context, async cancellation =>
        {
            var options = RequestOptions.Of(context.Request);
            var metadata = InputMetadata.Of(options.Table.Given, options.Format == InputFormat.Json);
            if (metadata.Sum(pair => pair.Key.Length + pair.Value.Length) > InputMetadata.MaxBytes)
            {
                throw ProblemException.BadRequest("The parameters are too long. Choose columns by their numbers.");
            }

            using var large =
                await body.TryReceiveSmallAsync() ? null : await limiters.Large.EnterAsync(cancellation);
            await (large is null ? Task.CompletedTask : body.ReceiveRestAsync());
            var content = options.Boundary is { } boundary
                ? await MultipartUpload.OpenAsync(body, boundary, cancellation)
                : body.Rewind();
            var id = await jobs.CreateAsync(content, metadata, cancellation);
            var location = $"{context.Request.Path.Value!.TrimEnd('/')}/{id}";
            await Results.Accepted(location, new { id }).ExecuteAsync(context);
        }, invocation);
        await body.DiscardRestAsync();
        return Results.Empty;
    }

    public Task<IResult> GetStatusAsync(HttpContext context, CancellationToken invocation) =>
        AnswerAsync(context, async cancellation =>
        {
            var id = IdIn(context, segmentsAfter: 0);
            var job = await FindAsync(id, cancellation);
            context.Response.Headers.RetryAfter = job.Results is null ? "1" : default;
            await Results.Json(JobStatus.Of(id, job)).ExecuteAsync(context);
        }, invocation);

    public Task<IResult> GetResultAsync(HttpContext context, bool wantsReport, CancellationToken invocation) =>
        AnswerAsync(context, async cancellation =>
        {
            var job = await FindAsync(IdIn(context, segmentsAfter: 1), cancellation);
            var stamp = job.Results?.Report?.Stamp ?? throw Conflict("The job is not done yet.");
            var (name, result) = wantsReport ? (ResultNames.Report(job.Input), job.Results.Report)
                : stamp.HasAnswers ? (ResultNames.Answers(job.Input), job.Results.Answers!)
                : throw Conflict($"The job has no answers, since its status is {stamp.Status}. Its report says why.");

            using var download = await jobs.OpenAsync(name, result, cancellation);
            var response = context.Response;
            response.Headers["Ayce-Status"] = stamp.Status;
            response.ContentType = wantsReport ? "application/json; charset=utf-8" : "text/plain; charset=utf-8";
            response.ContentLength = download.Details.ContentLength;
            await download.Content.CopyToAsync(response.Body, cancellation);
        }, invocation);

    // From the path itself, since the host's binding data also takes names from the query and the body.
    private static string IdIn(HttpContext context, int segmentsAfter) =>
        context.Request.Path.Value!.TrimEnd('/').Split('/')[^(segmentsAfter + 1)];

    private static ProblemException Conflict(string detail) => new(StatusCodes.Status409Conflict, detail);

    private async Task<JobState> FindAsync(string id, CancellationToken cancellation) =>
        await jobs.FindAsync(id, cancellation)
        ?? throw new ProblemException(StatusCodes.Status404NotFound, "There is no job with this id.");

    // Left to the worker, a function that throws would be answered with an empty 200.
    private async Task<IResult> AnswerAsync(
        HttpContext context, Func<CancellationToken, Task> answer, CancellationToken invocation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(invocation, context.RequestAborted);
        try
        {
            using var entry = await limiters.Entry.EnterAsync(either.Token);
            context.Response.Headers.CacheControl = "no-store";
            context.Response.Headers.XContentTypeOptions = "nosniff";
            await answer(either.Token);
        }
        catch (Exception) when (either.IsCancellationRequested || context.Response.HasStarted)
        {
            // Only an abort keeps a result that was cut short from looking whole.
            context.Abort();
        }
        catch (Exception error)
        {
            context.Response.Clear();
            await (error as ProblemException ?? Explain(error)).ExecuteAsync(context);
            await context.Response.CompleteAsync();
        }

        return Results.Empty;
    }

    private ProblemException Explain(Exception error)
    {
        LogFailed(error);
        return error is RequestFailedException or AggregateException or IOException
            ? ProblemException.Unavailable("Storage did not answer as it should. Try again shortly.")
            : new(StatusCodes.Status500InternalServerError, "The request failed. The app's log says why.");
    }

    [LoggerMessage(LogLevel.Error, "Request failed.")]
    private partial void LogFailed(Exception error);
}
