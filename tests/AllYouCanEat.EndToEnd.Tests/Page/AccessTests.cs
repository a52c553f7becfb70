using Microsoft.Playwright;

namespace AllYouCanEat.EndToEnd.Tests.Page;

public class AccessTests(Chromium chromium) : PageTest(chromium)
{
    [SlowFact]
    public async Task The_keyboard_alone_solves_a_file_and_chooses_a_case()
    {
        await Tab.FocusAsync("#clear");
        await Tab.Keyboard.PressAsync("Tab");
        await Tab.Keyboard.TypeAsync(Samples.Input);
        await Tab.Keyboard.PressAsync("Control+Enter");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 4");

        string[] order =
        [
            "#judge-sample", "#table-sample", "#sum-sample", "#goal-kind", "#goal", "#conditions summary",
            "#reading summary", "#key", "#solve", "#download", "#download-rows", "#cases .optimal",
            "#cases .impossible",
        ];
        foreach (var next in order)
        {
            await Tab.Keyboard.PressAsync("Tab");
            await Expect(next).ToBeFocusedAsync();
        }

        await Tab.Keyboard.PressAsync("Space");
        await Expect("#case-title").ToHaveTextAsync("Case #2: Impossible");
        await Expect("#cases [aria-current=true]").ToBeFocusedAsync();
    }

    [SlowTheory]
    [InlineData("1\n1 999999999999999999\n999999999999999999 999999999999999999\n")]
    [InlineData("budget,9\nname,value,weight,another_column_with_a_long_name\nAnUnbrokenNameThatIsVeryLong,1.5,2,3\n")]
    public async Task On_a_phone_the_answers_come_into_view_and_nothing_sticks_out(string text)
    {
        await Tab.SetViewportSizeAsync(320, 560);
        await SolveAsync(text);
        await Expect("#case-title").ToBeInViewportAsync();
        Assert.InRange(await Tab.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 320);
    }

    [SlowTheory]
    [InlineData(ColorScheme.Light, false)]
    [InlineData(ColorScheme.Dark, true)]
    public async Task The_colours_follow_the_system(ColorScheme scheme, bool isDark)
    {
        await Tab.EmulateMediaAsync(new() { ColorScheme = scheme });
        var brightness = await Tab.EvaluateAsync<int[]>(
            @"['color', 'backgroundColor'].map(part => +getComputedStyle(document.body)[part].match(/\d+/g)[1])");
        Assert.Equal((isDark, !isDark), (brightness[0] > 200, brightness[1] > 200));
    }
}
