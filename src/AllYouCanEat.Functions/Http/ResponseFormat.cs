using AllYouCanEat.Contracts;
using AllYouCanEat.Tables;
using AllYouCanEat.Writing;
using Microsoft.Net.Http.Headers;

namespace AllYouCanEat.Functions.Http;

/// <summary>A form that the results can take in a response.</summary>
internal sealed record ResponseFormat(string MediaType, Func<Stream, IResultSink> Open)
{
    private static readonly ResponseFormat Answers = new("text/plain", ResultSinks.Answers);
    private static readonly ResponseFormat Report = new("application/json", stream => ResultSinks.Report(stream));
    private static readonly ResponseFormat Rows = new("text/csv", stream => new ChosenRowsCsv(stream));

    /// <summary>The report, with each case as it was read.</summary>
    public static ResponseFormat ReportWithInput { get; } =
        Report with { Open = stream => ResultSinks.Report(stream, moreFields: CaseInputFields.AppendAsync) };

    /// <summary>The form that is accepted best. A body that is labelled as JSON never gets bare answers.</summary>
    public static ResponseFormat For(IList<MediaTypeHeaderValue> accepted, bool isJson)
    {
        ResponseFormat[] forms = [Answers, Report, Rows];
        var best = forms.MaxBy(form => Rank(accepted, form.MediaType))!;
        best = Rank(accepted, best.MediaType).Quality > 0 ? best : Answers;
        return isJson && best == Answers ? Report : best;
    }

    /// <summary>The most specific range that matches decides. Of two equal types, the one named first wins.</summary>
    private static (double Quality, int Precedence) Rank(IList<MediaTypeHeaderValue> accepted, string type) => accepted
        .Index()
        .Where(range => new MediaTypeHeaderValue(type).IsSubsetOf(new(range.Item.MediaType)))
        .OrderBy(range => (range.Item.MatchesAllTypes, range.Item.MatchesAllSubTypes))
        .Select(range => (range.Item.Quality ?? 1, -range.Index))
        .FirstOrDefault();
}
