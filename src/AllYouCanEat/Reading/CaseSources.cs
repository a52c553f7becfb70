using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Json;
using AllYouCanEat.Reading.Judge;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading;

/// <summary>The formats that the library reads. Each disposes of its input, and leaves the stream open.</summary>
internal static class CaseSources
{
    public static ICaseSource Judge(TextInput input) => new TextSource(input, new JudgeReader(input));

    public static ICaseSource Json(TextInput input) => new TextSource(input, new JsonCaseReader(input));
}
