using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>The outputs that the library writes. Each flushes its stream at the end, and leaves it open.</summary>
internal static class ResultSinks
{
    public static IResultSink Answers(Stream stream) => new AnswerWriter(stream);

    /// <summary>Ending it at once, with an error, gives a whole report that has no cases.</summary>
    /// <param name="stream">Takes the JSON.</param>
    /// <param name="input">The fields of the report's <c>input</c>, if it is to have one.</param>
    /// <param name="moreFields">Adds to each case.</param>
    public static IResultSink Report(
        Stream stream, (string Name, string Value)[]? input = null, CaseFields? moreFields = null) =>
        new ReportWriter(stream, input, moreFields);

    /// <summary>Gives everything to each of the sinks that is not null, in turn.</summary>
    public static IResultSink All(params IResultSink?[] sinks) =>
        new CompositeSink(Array.FindAll(sinks, static sink => sink is not null)!);
}
