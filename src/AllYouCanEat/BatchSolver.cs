using AllYouCanEat.Batch;
using AllYouCanEat.Reading;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Writing;

namespace AllYouCanEat;

/// <summary>Solves every case of a stream.</summary>
public static class BatchSolver
{
    /// <summary>
    /// Reads cases, solves them on several threads and writes the results in input order, in memory that does not
    /// grow with the input. The streams are left open and the outputs flushed. Any stream but a plain
    /// <see cref="FileStream"/> is only used asynchronously.
    /// </summary>
    /// <param name="input">The cases.</param>
    /// <param name="answers">Takes a line such as <c>Case #1: 4</c> for each case, or null.</param>
    /// <param name="report">Takes the JSON report, which names the chosen dishes, or null.</param>
    /// <param name="options">Limits and the input's format, or null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work and leaves the outputs unfinished.</param>
    /// <exception cref="InputException">
    /// The input is refused, and the report has been closed as rejected. Only from a long input have any results been
    /// written.
    /// </exception>
    /// <exception cref="ArgumentOutOfRangeException">A time limit is negative, or there are no threads.</exception>
    public static async Task<BatchResult> SolveAsync(
        Stream input,
        Stream? answers,
        Stream? report = null,
        BatchOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        options ??= new BatchOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.CaseTimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.TotalTimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);

        using var text = new TextInput(input);
        var head = await text.PeekAsync(cancellationToken).ConfigureAwait(false);
        var isJson = options.InputFormat == InputFormat.Json
            || await FormatProbe.IsJsonAsync(head, cancellationToken).ConfigureAwait(false);
        using var source = isJson ? CaseSources.Json(text) : CaseSources.Judge(text);
        var sink = ResultSinks.All(
            answers is null ? null : ResultSinks.Answers(answers), report is null ? null : ResultSinks.Report(report));
        return await BatchRunner.RunAsync(source, sink, options, cancellationToken).ConfigureAwait(false);
    }
}
