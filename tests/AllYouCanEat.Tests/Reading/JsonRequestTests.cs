using System.Text;

namespace AllYouCanEat.Tests.Reading;

public class JsonRequestTests
{
    private const string Request = """
        {"cases": [
          {"target": 7, "dishes": [{"happiness": 4, "weight": 2}, {"weight": 3, "happiness": 4.0}]},
          {"dishes": [], "target": 1000000000000000000}
        ]}
        """;

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Fields_come_in_any_order(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var reading = ReadResult.Of([.. encoding.Preamble, .. encoding.GetBytes(Request)], InputFormat.Json);
        Assert.Equal("7: 4 2, 4 3 | 1000000000000000000: ", reading.Outcome);
    }

    [Theory]
    [InlineData("", "$", "an empty text")]
    [InlineData("[]", "$", "found an array")]
    [InlineData("{}", "$.cases", "Expected the field \"cases\"")]
    [InlineData("""{"cases":[]} 1""", "$", "well-formed JSON")]
    [InlineData("""{"cases":[],"cases":[]}""", "$.cases", "repeated")]
    [InlineData("""{"Cases":[]}""", "$.Cases", "found \"Cases\"")]
    [InlineData("""{"a b":[]}""", "$[\"a b\"]", "found \"a b\"")]
    [InlineData("""{"cases\ud800":[]}""", "$[\"cases\\\\ud800\"]", "Expected the field \"cases\"")]
    [InlineData("""{"cases":null}""", "$.cases", "Expected an array")]
    [InlineData("""{"cases":[7]}""", "$.cases[0]", "an object with \"target\" and \"dishes\"")]
    [InlineData("""{"cases":[{"dishes":[]}]}""", "$.cases[0].target", "the end of the object")]
    [InlineData("""{"cases":[{"target":1}]}""", "$.cases[0].dishes", "the end of the object")]
    [InlineData("""{"cases":[{"target":1,"dishes":[""", "$.cases[0].dishes[0]", "the end of the text")]
    [InlineData("""{"cases":[{"target":1000000000000000001""" + "}", "$.cases[0].target", "above 10^18")]
    public void A_bad_request_is_refused_with_its_path(string json, string path, string cause)
    {
        var error = ReadResult.Of(json, InputFormat.Json).Error;
        Assert.Equal(path, error?.JsonPath);
        Assert.Contains(cause, error!.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"weight\": -1000000000000000001", "weight", 70, "below -10^18")]
    [InlineData("\"weight\": -999999999999999999", "weight", 70, "a total weight of at most 10^18")]
    [InlineData("\"weight\": 3.5", "weight", 70, "not plain digits")]
    [InlineData("\"weight\": \"3\"", "weight", 70, "the string \"3\"")]
    [InlineData("\"weight\": null", "weight", 70, "found \"null\"")]
    [InlineData("\"weight\": [3]", "weight", 70, "an array")]
    [InlineData("\"weight\": 03", "weight", 71, "well-formed")]
    [InlineData("\"weight\": 999999999999999999", "weight", 70, "a total weight of at most 10^18")]
    [InlineData("\"wieght\": 3", "wieght", 60, "\"happiness\" or \"weight\"")]
    [InlineData("\"weight\": 3, \"weight\": 3", "weight", 73, "repeated")]
    public void A_bad_dish_is_placed(string field, string name, int column, string cause)
    {
        var error = ReadResult.Of(Request.Replace("\"weight\": 3", field), InputFormat.Json)
            .AssertRefused(2, column, cause);
        Assert.Equal(($"$.cases[0].dishes[1].{name}", 1), (error.JsonPath, error.Case));
    }

    [Theory]
    [InlineData("{\"cases\":", '[', "found an array")]
    [InlineData("{\"", 'x', "64 KiB")]
    [InlineData("{\"cases\":[{\"target\":", '1', "64 KiB")]
    public void Deep_or_endless_text_is_refused_from_its_start(string start, char filler, string cause)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(start + new string(filler, 4_000_000)));
        Assert.Contains(cause, ReadResult.Of(stream, InputFormat.Json).Outcome, StringComparison.Ordinal);
        Assert.InRange(stream.Position, 0, 1_000_000);
    }
}
