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
        using var output = new StandardOutput();
        using var source = Inputs.Open(input, table ?? TableOptions.None);
        var unknown = new UnknownCaseCounter();
        var progress = ProgressLine.Start("cases", InputFile.IsStandardInput(path));
        var result = await BatchRunner.RunAsync(
            source, ResultSinks.All(SinkFor(output), unknown), _options with { Progress = progress }, cancellation);

        ProgressLine.Stop();
        Messages.Warn(InputFile.NameOf(path), result.Warnings);
        if (result.Status == BatchStatus.Solved)
        {
            return ExitCodes.Done;
        }

        var advice = format == "json" ? "" : " --format json shows the best dishes found, and a bound.";
        Messages.Say($"ayce: {unknown.Describe(result.Cases, _options)}{advice}");
        return ExitCodes.Unknown;
    }

    private IResultSink SinkFor(Stream output) => format switch
    {
        "json" => ResultSinks.Report(output),
        "csv" => new ChosenRowsCsv(output),
        _ => Console.IsOutputRedirected ? ResultSinks.Answers(output) : new TerminalAnswers(output),
    };
}
