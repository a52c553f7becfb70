using System.Text;
using Microsoft.Playwright;

namespace AllYouCanEat.EndToEnd.Tests.Page;

public class AnswerTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task The_sample_is_solved_with_its_chosen_dishes_marked_and_plotted()
    {
        await PressAsync("Sample judge file");
        await Expect("#status").ToHaveTextAsync("2 cases: 1 optimal, 1 impossible.");
        await Expect("#text").ToHaveValueAsync(Samples.Input);
        Assert.Equal(["1 4 2 ✓", "2 4 3", "3 3 2 ✓"], await RowsAsync());
        Assert.Equal(("answers.out", Samples.Answers), await DownloadAsync());

        // Dish 1 is as happy as dish 2 and lighter, and as light as dish 3 and happier.
        var (chosen, leftOut) = (await DotsAsync("chosen"), Assert.Single(await DotsAsync("left-out")));
        Assert.Equal((2, chosen[0].Y, chosen[0].X), (chosen.Length, leftOut.Y, chosen[1].X));
        Assert.True(chosen[0].X < leftOut.X && chosen[0].Y < chosen[1].Y);
        await Tab.HoverAsync("#plot", new() { Position = new() { X = leftOut.X, Y = leftOut.Y } });
        await Expect("#readout").ToHaveTextAsync("Dish 2: Happiness 4, Weight 3");

        await PressAsync("Case #2");
        await Expect("#explanation").ToHaveTextAsync(
            "All the dishes together give happiness 1, short of the target of 4.");
        Assert.Equal(["1 1 1"], await RowsAsync());
    }

    [Fact]
    public async Task Numbers_that_a_double_would_round_are_exact()
    {
        await SolveAsync(
            "Week 12345678901234567\n2\n2 9007199254740993\n9007199254740993 999999999999999997\n1 1\n"
            + "2 999999999999999999\n9007199254740991 1\n2 1\n");
        Assert.Equal(["1 9007199254740993 999999999999999997 ✓", "2 1 1"], await RowsAsync());
        await Expect("#warning-list").ToContainTextAsync("Line 1: Skipped the title \"Week 12345678901234567\"");
        Assert.Equal("Case #1: 999999999999999997\nCase #2: Impossible\n", (await DownloadAsync()).Text);

        await PressAsync("Case #2");
        await Expect("#explanation").ToContainTextAsync("9007199254740993, short of the target of 999999999999999999.");
    }

    [Fact]
    public async Task An_unknown_case_shows_its_bounds_and_is_downloaded_as_unknown()
    {
        await Tab.RouteAsync(SolveUrl, route => route.FulfillAsync(new()
        {
            Body = """
                {"warnings":[],"cases":[{"case":1,"status":"unknown","reason":"memory-limit","lowerBound":90,
                "weight":93,"happiness":71,"dishes":[2],"target":70,"menu":[[1,1],[71,93]]}]}
                """,
        }));
        await PressAsync("Solve");
        await Expect("#explanation").ToContainTextAsync(
            "ran out of memory. The least weight that reaches the target of 70 lies from 90 to 93.");
        Assert.Equal("Case #1: Unknown\n", (await DownloadAsync()).Text);
    }

    [Theory]
    [InlineData("0\n", "No cases.")]
    [InlineData("1\n0 0\n", "1 case: 1 optimal.")]
    public async Task A_file_with_no_dishes_has_no_table(string text, string summary)
    {
        await SolveAsync(text);
        await Expect("#status").ToHaveTextAsync(summary);
        await Expect("#menu").ToBeHiddenAsync();
    }

    [SlowFact]
    public async Task Ten_thousand_pasted_cases_are_all_within_reach_but_few_are_in_the_document()
    {
        var numbers = Enumerable.Range(1, 10_000).ToList();
        var text = "10000\n" + string.Concat(numbers.Select(number => $"2 5\n5 {number}\n4 1\n"));
        await Tab.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Tab.PressAsync("#text", "ControlOrMeta+V");
        await Expect("#origin").ToContainTextAsync("All of it is sent.");
        await PressAsync("Solve");

        await GoToAsync("cases", "9999");
        await Expect("#case-title").ToHaveTextAsync("Case #9999: 9999");
        await PressAsync("Previous cases");
        await Expect("#case-pager span").ToHaveTextAsync("9,981–9,990 of 10,000");
        Assert.InRange(await Tab.Locator("*").CountAsync(), 0, 1000);
        Assert.Equal(string.Concat(numbers.Select(n => $"Case #{n}: {n}\n")), (await DownloadAsync()).Text);
    }

    [Fact]
    public async Task Ten_thousand_dishes_are_all_within_reach_but_few_are_in_the_document()
    {
        var dishes = Enumerable.Range(1, 10_000).Select(number => $"{number} {20_000 - number}\n");
        await DropAsync("many.in", Encoding.UTF8.GetBytes($"1\n10000 19999\n{string.Concat(dishes)}"));

        await GoToAsync("dishes", "7777");
        await Assertions.Expect(Tab.GetByRole(AriaRole.Row, new() { Name = "7777 7777 12223" })).ToBeInViewportAsync();
        Assert.InRange(await Tab.Locator("*").CountAsync(), 0, 1000);
        await Tab.CheckAsync("#only-chosen");
        Assert.Equal(["9999 9999 10001 ✓", "10000 10000 10000 ✓"], await RowsAsync());
    }

    private async Task GoToAsync(string noun, string number)
    {
        var field = Tab.GetByLabel($"Go to, among {noun}");
        await field.FillAsync(number);
        await field.PressAsync("Enter");
    }

    private async Task<(int X, int Y)[]> DotsAsync(string kind)
    {
        var dots = await Tab.Locator($"#plot .{kind}").EvaluateAsync<int[][]>(
            @"path => [...path.getAttribute('d').matchAll(/M(\d+) (\d+)/g)].map(([, x, y]) => [+x, +y])");
        return [.. dots.Select(dot => (dot[0], dot[1]))];
    }
}
