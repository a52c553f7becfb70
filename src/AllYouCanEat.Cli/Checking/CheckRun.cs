using AllYouCanEat.Batch;
using AllYouCanEat.Cli.Judges;
using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Cli.Checking;

/// <summary>One check, whose lines and exit code take the form that each kind of caller expects.</summary>
internal sealed class CheckRun(string casesPath, string answersPath, BatchOptions options)
{
    private readonly string _casesName = InputFile.NameOf(casesPath);

    public int ForPerson() => Messages.Guard(_casesName, cancellation =>
        CheckAsync(StandardStreams.OpenText, cancellation));

    public int ForKattis(string feedback) => Kattis.ExitCodeFor(Messages.Guard(_casesName, cancellation => CheckAsync(
        () => new StreamWriter(Path.Combine(feedback, "judgemessage.txt")) { NewLine = "\n" }, cancellation)));

    /// <summary>The jury's answers are held to the optimum too, and a fault in them leaves no verdict.</summary>
    public int ForTestlib(string juryPath, string? report, bool asXml)
    {
        using var message = new StringWriter { NewLine = "\n" };
        var code = Messages.Guard(_casesName, CheckBothAsync, message.WriteLine);
        return code >= ExitCodes.Interrupted ? code : Testlib.Quit(code, message.ToString().TrimEnd(), report, asXml);

        async Task<int> CheckBothAsync(CancellationToken cancellation)
        {
            // A solution that leaves no output file has answered nothing.
            var isAbsent = !InputFile.IsStandardInput(answersPath) && !File.Exists(answersPath);
            using var cases = InputFile.Open(casesPath);
            using var juryFile = InputFile.Open(juryPath);
            using var answers = isAbsent ? Stream.Null : InputFile.Open(answersPath);
            using StringWriter juryLines = new() { NewLine = "\n" }, lines = new() { NewLine = "\n" };
            using var jury = new Checker(juryFile, juryPath, juryLines, options);
            using var checker = new Checker(answers, InputFile.NameOf(answersPath), lines, options);
            await SolveAsync(cases, ResultSinks.All(jury, checker), cancellation);
            if (await jury.SumUpAsync() == ExitCodes.Wrong)
            {
                message.Write($"The jury's answer is at fault.\n{juryLines}");
                return Testlib.Fail;
            }

            var verdict = await checker.SumUpAsync();
            message.Write(isAbsent ? $"{answersPath}: no such file." : lines.ToString());
            return isAbsent ? ExitCodes.Wrong : verdict;
        }
    }

    private async Task<int> CheckAsync(Func<StreamWriter> openVerdicts, CancellationToken cancellation)
    {
        using var cases = InputFile.Open(casesPath);
        using var answers = InputFile.Open(answersPath);
        using var verdicts = openVerdicts();
        verdicts.AutoFlush = !StandardStreams.IsOutputRedirected;
        using var checker = new Checker(answers, InputFile.NameOf(answersPath), verdicts, options);
        Messages.Warn(_casesName, (await SolveAsync(cases, checker, cancellation)).Warnings);
        return await checker.SumUpAsync();
    }

    private async Task<BatchResult> SolveAsync(Stream cases, IResultSink sink, CancellationToken cancellation)
    {
        using var source = Inputs.Open(cases, TableOptions.None);
        var progress = ProgressLine.Start("cases", casesPath == "-" || answersPath == "-");
        var result = await BatchRunner.RunAsync(source, sink, options with { Progress = progress }, cancellation);
        ProgressLine.Stop();
        return result;
    }
}
