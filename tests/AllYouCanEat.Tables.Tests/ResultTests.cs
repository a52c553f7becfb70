using System.Text;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Tables.Tests;

public class ResultTests
{
    private const string Week =
        "case,target,item,value,cost,qty\nmon,7,\"a,b\",4,0.50,3\ntue,9,,1,1,1\nmon,7,c,1,9,1\n";

    [Theory]
    [InlineData(Week, "mon,1,\"a,b\",2,4,0.50,optimal\ntue,,,,,,impossible\n")]
    [InlineData("1\n2 7\n4 2\n4 3\n", "1,1,,1,4,2,optimal\n1,2,,1,4,3,optimal\n")]
    [InlineData("0", "")]
    public async Task The_csv_lists_the_chosen_rows(string text, string rows) =>
        Assert.Equal($"\uFEFFcase,dish,name,count,happiness,weight,status\n{rows}", (await Run.OfAsync(text)).Rows);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+x", "'+x")]
    [InlineData("-1", "'-1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" \t=1", "\" \t'=1\"")]
    [InlineData("a;=1\n\"=2", "\"a;'=1\n\"\"'=2\"")]
    [InlineData("007", "'007")]
    [InlineData("1E5", "'1E5")]
    [InlineData("3/4", "'3/4")]
    [InlineData("4000123412341234", "'4000123412341234")]
    [InlineData("a\x1B[2J", "a\uFFFD[2J")]
    [InlineData("A-1", "A-1")]
    [InlineData("1001", "1001")]
    public void A_name_stays_text_in_a_spreadsheet(string name, string cell) =>
        Assert.Equal(cell, ChosenRowsCsv.CellOf(name));

    [Fact]
    public async Task A_name_stays_text_in_the_report()
    {
        const string Name = "</script>\"\\\u001B[2J\n\U0001F370.";
        var run = await Run.OfAsync($"name,amount\n\"{Name.Replace("\"", "\"\"")}\",1", "--target 1");
        Assert.Equal(Name, run.Json.GetProperty("cases")[0].GetProperty("rows")[0].GetProperty("name").GetString());
        Assert.DoesNotContain('\u001B', run.Report);
    }

    [Theory]
    [InlineData("target", "lowerBound", "upperBound")]
    [InlineData("budget", "upperBound", "lowerBound")]
    public async Task An_unknown_case_has_the_bound_of_its_goal(string goal, string bound, string other)
    {
        var (dishes, target) = HardCase.Make();
        var text = Encoding.UTF8.GetBytes(string.Concat(dishes.Select(dish => $"{new Amount(dish.Weight, 2)}\n")));
        var run = await Run.OfAsync(text, $"--{goal} {new Amount(target, 2)}", new() { CaseTimeLimit = TimeSpan.Zero });

        var result = run.Json.GetProperty("cases")[0];
        var (found, limit) = (result.GetProperty("weight").GetDecimal(), result.GetProperty(bound).GetDecimal());
        Assert.Equal("Unknown", run.Outcome);
        Assert.InRange(limit, Math.Min(found, target / 100m), Math.Max(found, target / 100m));
        Assert.False(result.TryGetProperty(other, out _));
    }

    [Fact]
    public async Task Json_has_budgets_names_and_quantities_too()
    {
        var run = await Run.OfAsync("""
            {"cases":[
              {"dishes":[{"happiness":5,"weight":5},{"quantity":9,"happiness":3,"weight":2,"name":"t\u00E9a"},
                {"happiness":1,"weight":1}],"name":"mon","budget":7},
              {"target":1,"dishes":[{"happiness":4,"weight":2}]}]}
            """);

        Assert.Equal("10 | 2", run.Outcome);
        Assert.Contains("mon,2,téa,3,3,2,optimal\nmon,3,,1,1,1,optimal\n", run.Rows, StringComparison.Ordinal);
        Assert.Equal(
            """{"case":2,"status":"optimal","weight":2,"happiness":4,"dishes":[1]}""",
            run.Json.GetProperty("cases")[1].GetRawText());
    }

    [Theory]
    [InlineData("""{"target":1,"budget":1}""", "budget", "found both")]
    [InlineData("""{"budget":1,"target":1}""", "target", "found both")]
    [InlineData("""{"budget":1,"budget":1}""", "budget", "repeated")]
    [InlineData("""{"dishes":[]}""", "target", "\"target\" or \"budget\"")]
    [InlineData("""{"name":7}""", "name", "Expected a string")]
    [InlineData("""{"name":"\ud800"}""", "name", "Unicode")]
    [InlineData("""{"dishes":[{"quantity":1000000001}]}""", "dishes[0].quantity", "10^9")]
    [InlineData("""{"target":99,"dishes":[{"happiness":1,"weight":1e17,"quantity":99}]}""", "dishes[0]", "above 10^18")]
    public async Task A_bad_json_field_is_refused_with_its_path(string json, string path, string cause)
    {
        var error = (await Run.OfAsync($$"""{"cases":[{{json}}]}""")).Error;
        Assert.Equal($"$.cases[0].{path}", error?.JsonPath);
        Assert.Contains(cause, error!.Message, StringComparison.Ordinal);
    }
}
