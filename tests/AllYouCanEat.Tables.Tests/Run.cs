using System.Text;
using System.Text.Json;
using AllYouCanEat.Batch;
using AllYouCanEat.Tests.Batch;
using AllYouCanEat.Writing;

namespace AllYouCanEat.Tables.Tests;

/// <summary>What came of an input, which is read as a server reads one: asynchronously only.</summary>
internal sealed record Run(string Answers, string Report, string Rows, InputException? Error)
{
    /// <summary>The answers, as in <c>4 | Impossible</c>, or the place and message of the error.</summary>
    public string Outcome => Error is null
        ? string.Join(
            " | ", Answers.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ')[2]))
        : $"{Error.Line}:{Error.Column}: {Error.Message}";

    public JsonElement Json => JsonElement.Parse(Report);

    public JsonElement FirstCase => Json.GetProperty("cases")[0];

    public JsonElement Table => Json.GetProperty("table");

    /// <summary>The names of the first case's chosen rows, with spaces between them.</summary>
    public string ChosenNames =>
        string.Join(' ', FirstCase.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty("name")));

    public string[] Warnings =>
        [.. Json.GetProperty("warnings").EnumerateArray()
            .Select(w => $"{w.GetProperty("line")}: {w.GetProperty("message")}")];

    /// <summary>The options of arguments such as <c>--target 70</c>.</summary>
    public static TableOptions Options(string arguments) => TableOptions.From(arguments
        .Split("--", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(option => option.Split(' ', 2))
        .ToDictionary(option => option[0], option => option is [_, var value] ? value.Trim('"') : "true")
        .GetValueOrDefault);

    /// <summary>Runs a file of tests/samples, with the arguments that are beside it unless others are given.</summary>
    public static Task<Run> OfSampleAsync(string name, string? arguments = null) => OfAsync(
        File.ReadAllBytes(Repository.PathOf($"tests/samples/{name}")), arguments ?? Beside(name, "args") ?? "");

    /// <summary>The text of a sample's file with another extension, if there is one.</summary>
    public static string? Beside(string name, string extension) =>
        Path.ChangeExtension(Repository.PathOf($"tests/samples/{name}"), extension) is var path && File.Exists(path)
            ? File.ReadAllText(path)
            : null;

    public static Task<Run> OfAsync(string text, string arguments = "") =>
        OfAsync(Encoding.UTF8.GetBytes(text), arguments);

    public static async Task<Run> OfAsync(byte[] bytes, string arguments = "", BatchOptions? limits = null)
    {
        using TestStream input = new(bytes), answers = new(), report = new(), rows = new();
        using var source = Inputs.Open(input, Options(arguments));
        var sink = ResultSinks.All(ResultSinks.Answers(answers), ResultSinks.Report(report), new ChosenRowsCsv(rows));
        InputException? error = null;
        try
        {
            await BatchRunner.RunAsync(source, sink, limits ?? new(), TestContext.Current.CancellationToken);
        }
        catch (InputException refusal)
        {
            error = refusal;
        }

        return new Run(answers.Text, report.Text, rows.Text, error);
    }

    /// <param name="outcome">The answers.</param>
    /// <param name="warnings">Part of each warning, in order. There must be no others.</param>
    public void AssertAnswered(string outcome, params string[] warnings)
    {
        Assert.Equal(outcome, Outcome);
        Assert.True(
            Warnings.Length == warnings.Length && Warnings.Zip(warnings).All(pair => pair.First.Contains(pair.Second)),
            $"The warnings are: {string.Join('\n', Warnings)}");
    }

    /// <param name="place">The line and the cell, as in <c>3:2</c>, or <c>:</c> for none.</param>
    /// <param name="cause">Part of the message.</param>
    public void AssertRefused(string place, string cause)
    {
        Assert.Contains(cause, Outcome, StringComparison.Ordinal);
        Assert.StartsWith($"{place}: ", Outcome, StringComparison.Ordinal);
    }
}
