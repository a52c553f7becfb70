using AllYouCanEat.Tables;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace AllYouCanEat.Functions.Http;

/// <summary>What a request's head says of its body, and of the response that it wants.</summary>
/// <param name="Format">Json if the body is labelled so. Otherwise its content tells.</param>
/// <param name="Boundary">What separates the parts of a multipart body, or null when the body is the input.</param>
/// <param name="Table">The query's options.</param>
internal sealed record RequestOptions(InputFormat Format, string? Boundary, TableOptions Table, ResponseFormat Response)
{
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>RFC 2046, section 5.1.1.</summary>
    private const int LongestBoundary = 70;

    /// <exception cref="ProblemException">A parameter is wrong, or the body is of a kind that is not read.</exception>
    public static RequestOptions Of(HttpRequest request)
    {
        var wantsInput = (string?)request.Query["echo"] switch
        {
            null or "false" => false,
            "true" => true,
            _ => throw ProblemException.BadRequest("The parameter echo must be true or false."),
        };
        if (request.Headers.ContentEncoding.Any(name => !"identity".Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw ProblemException.Unsupported("A body with a Content-Encoding is not read. Send it uncompressed.");
        }

        // Joined by a comma, two values would read as one decimal.
        var table = TableOptions.From(name => request.Query[name] is { Count: <= 1 } value
            ? value.ToString()
            : throw ProblemException.BadRequest($"The parameter {name} is given more than once."));
        var headers = request.GetTypedHeaders();
        var type = string.IsNullOrEmpty(request.ContentType) ? new("text/plain") : headers.ContentType;
        var (format, boundary) = BodyOf(type);
        var response = wantsInput
            ? ResponseFormat.ReportWithInput
            : ResponseFormat.For(headers.Accept, format == InputFormat.Json);
        return new RequestOptions(format, boundary, table, response);
    }

    private static (InputFormat Format, string? Boundary) BodyOf(MediaTypeHeaderValue? type) =>
        type?.MediaType.Value?.ToLowerInvariant() switch
        {
            "application/json" => (InputFormat.Json, null),
            "multipart/form-data" => (InputFormat.Judge, BoundaryOf(type)),

            // curl labels any body as a form, and Windows labels a .csv file as Excel's.
            "application/x-www-form-urlencoded" or "application/octet-stream" or "application/vnd.ms-excel"
                or "application/csv" or WorkbookType or ['t', 'e', 'x', 't', '/', ..] => (InputFormat.Judge, null),
            _ => throw ProblemException.Unsupported(
                "This Content-Type is not read. Send a judge file or a table as text/plain, application/octet-stream "
                + "or multipart/form-data, or cases as application/json."),
        };

    private static string BoundaryOf(MediaTypeHeaderValue type) =>
        HeaderUtilities.RemoveQuotes(type.Boundary) is { Length: > 0 and <= LongestBoundary } boundary
            ? boundary.ToString()
            : throw ProblemException.BadRequest(
                $"A multipart Content-Type needs a boundary of 1 to {LongestBoundary} characters.");
}
