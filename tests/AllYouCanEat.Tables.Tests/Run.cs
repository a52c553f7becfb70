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

    public string[] Warnings =>
        [.. Json.GetProperty("warnings").EnumerateArray()
            .Select(w => $"{w.GetProperty("line")}: {w.GetProperty("message")}")];

    /// <summary>The options of arguments such as <c>--target 70</c>.</summary>
    public static TableOptions Options(string arguments) => TableOptions.From(arguments
        .Split("--", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(option => option.Split(' ', 2))
        .ToDictionary(option => option[0], option => option[1])
        .GetValueOrDefault);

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

    /// <param name="place">The line and the cell, as in <c>3:2</c>, or <c>:</c> for none.</param>
    /// <param name="cause">Part of the message.</param>
    public void AssertRefused(string place, string cause)
    {
        Assert.Contains(cause, Outcome, StringComparison.Ordinal);
        Assert.StartsWith($"{place}: ", Outcome, StringComparison.Ordinal);
    }
}
