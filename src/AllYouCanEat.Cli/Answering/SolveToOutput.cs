using AllYouCanEat.Batch;
using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Cli.Answering;

/// <summary>Solves one file, or standard input, to standard output.</summary>
internal sealed class SolveToOutput(
    string? path, string? format = null, TableOptions? table = null, BatchOptions? options = null)
{
    private readonly BatchOptions _options = options ?? new();

    public int Solve() => Messages.Guard(InputFile.NameOf(path), SolveAsync);

    private async Task<int> SolveAsync(CancellationToken cancellation)
    {
        using var input = InputFile.Open(path);
        using var output = StandardStreams.OpenOutput();
        using var source = Inputs.Open(input, table ?? TableOptions.None);
        var name = InputFile.NameOf(path);
        var sink = SinkFor(output, name);
        var summary = new RunSummary();
        var progress = ProgressLine.Start("cases", InputFile.IsStandardInput(path));
        var result = await BatchRunner.RunAsync(
            source, ResultSinks.All(sink, summary), _options with { Progress = progress }, cancellation);

        // What a terminal shows among the answers is otherwise said beside them, so that they stay one line a case.
        ProgressLine.Stop();
        var isShown = sink is TerminalAnswers;
        if (!isShown && summary.Table is { } read)
        {
            Messages.Say($"{name}: {read.Description}");
        }

        Messages.Warn(name, result.Warnings);
        if (!isShown && summary.HasNotes)
        {
            Messages.Say(string.Join(Environment.NewLine, summary.DescribeNotes(name)));
        }

        var isSolved = result.Status == BatchStatus.Solved;
        if (summary.ReachedLimit)
        {
            var advice = isSolved || format == "json" ? "" : " --format json shows the best dishes found, and a bound.";
            Messages.Say($"ayce: {summary.DescribeLimits(result.Cases, _options)}{advice}");
        }

        return isSolved ? ExitCodes.Done : ExitCodes.Unknown;
    }

    private IResultSink SinkFor(Stream output, string name) => format switch
    {
        "json" => ResultSinks.Report(output),
        "csv" => new ChosenRowsCsv(output),
        _ when StandardStreams.IsOutputRedirected => ResultSinks.Answers(output),
        _ => new TerminalAnswers(output, name),
    };
}
