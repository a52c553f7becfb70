using static AllYouCanEat.Testing.JudgeText;

namespace AllYouCanEat.Tests.Reading;

/// <summary>Each limit at its value and one past it. The tool's tests repeat the large ones under a heap cap.</summary>
public class LimitTests
{
    [Theory]
    [InlineData("100000000\n", 2, "100,000,000 cases declared, 0 found")]
    [InlineData("100000001\n", 1, "above 100,000,000")]
    [InlineData("1\n1000000 5\n", 3, "1,000,000 dishes declared, 0 found")]
    [InlineData("1\n1000001 5\n", 2, "above 1,000,000")]
    public void A_declared_count_is_checked_and_allocates_nothing(string text, int line, string cause)
    {
        ReadResult.Of(text);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var reading = ReadResult.Of(text);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
        reading.AssertRefused(line, 1, cause);
    }

    [Fact]
    public void A_count_is_checked_on_clean_lines_too() =>
        ReadResult.Of($"9\n{Repeat("1 1\n", 8)}1000001 5\n{Repeat("1 1\n", 20)}")
            .AssertRefused(10, 1, "above 1,000,000");

    [Theory]
    [InlineData("{0} 1\n", 1, "total happiness above 10^18")]
    [InlineData("1 {0}\n", 3, "total weight above 10^18")]
    public void A_total_may_reach_the_limit_and_not_pass_it(string dish, int column, string cause)
    {
        var dishes = Repeat(dish.Replace("{0}", "1000000000000000"), 1000);
        var rest = $"20 1\n{Repeat("1 1\n", 20)}";
        Assert.Null(ReadResult.Of($"2\n1000 1\n{dishes}{rest}").Error);
        ReadResult.Of($"2\n1001 1\n{dishes}1 1\n{rest}").AssertRefused(1003, column, cause);
    }

    [Theory]
    [InlineData("1\n1 5\n5 ", '0', "\n", 3, 3)]
    [InlineData("", 't', "\n1\n1 5\n5 0\n", 1, 1)]
    [InlineData("1\n1 5\n5 0 ", '#', "", 3, 5)]
    public void A_token_or_skipped_line_may_have_64_KiB(string before, char filler, string after, int line, int column)
    {
        Assert.Equal("5: 5 0", ReadResult.Of(before + new string(filler, Limits.MaxTokenBytes) + after).Outcome);
        ReadResult.Of(before + new string(filler, Limits.MaxTokenBytes + 1) + after)
            .AssertRefused(line, column, "64 KiB");
    }

    [Fact]
    public void A_line_of_numbers_or_blanks_has_no_limit()
    {
        var line = $"1 200000 5 {Repeat("12 3 ", 200_000)}{new string(' ', 1_000_000)}";
        Assert.Equal(ReadResult.Show(5, Enumerable.Repeat(new Dish(12, 3), 200_000)), ReadResult.Of(line).Cases);
        ReadResult.Of(line + "x").AssertRefused(1, line.Length + 1, "data after the last case");
    }

    [SlowFact]
    public void A_json_case_may_have_a_million_dishes()
    {
        var start = """{"cases":[{"target":1,"dishes":[""" + Repeat("""{"happiness":1,"weight":1},""", 999_999);
        const string End = """{"happiness":1,"weight":1}]}]}""";
        Assert.Null(ReadResult.Of(start + End, InputFormat.Json).Error);
        var error = ReadResult.Of(start + """{"happiness":1,"weight":1},""" + End, InputFormat.Json).Error;
        Assert.Equal("$.cases[0].dishes[1000000]", error?.JsonPath);
    }
}
