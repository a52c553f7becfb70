using System.Text;

namespace AllYouCanEat.EndToEnd.Tests.Page;

public class InputTests(Chromium chromium) : PageTest(chromium)
{
    [SlowFact]
    public async Task A_dropped_file_is_sent_unchanged_and_shown_as_the_server_read_it()
    {
        (string Encoding, string Mark)[] forms =
        [
            ("utf-8", "\uFEFF"), ("utf-16", "\uFEFF"), ("utf-16", ""), ("utf-16BE", ""), ("utf-32", "\uFEFF"),
            ("utf-32BE", ""), ("latin1", ""),
        ];
        byte[]? sent = null;
        await Tab.RouteAsync(SolveUrl, route =>
        {
            sent = route.Request.PostDataBuffer;
            return route.ContinueAsync();
        });
        foreach (var (weight, (encoding, mark)) in forms.Index())
        {
            var bytes = Encoding.GetEncoding(encoding)
                .GetBytes($"{mark}Café 2\r\n1;\r\n2;5\r\n1E+09;\"00{weight}\"\r\n4.0;+2\r\n");
            await DropAsync("week.1.csv", bytes);

            await Expect("#dishes td").ToHaveTextAsync(["1", "1000000000", $"{weight}", "✓", "2", "4", "2", ""]);
            Assert.Equal(bytes, sent);
            Assert.Matches("^Café 2\n1;\n2;5\n", await Tab.InputValueAsync("#text"));
        }

        Assert.Equal(("week.1.out", "Case #1: 6\n"), await DownloadAsync());
    }

    [SlowFact]
    public async Task Editing_an_opened_file_takes_its_answers_away_and_the_new_text_is_sent()
    {
        var chooser = await Tab.RunAndWaitForFileChooserAsync(() => PressAsync("Open"));
        await chooser.SetFilesAsync(Samples.InputPath);
        await Expect("#case-title").ToHaveTextAsync("Case #1: 4");

        await Tab.FillAsync("#text", "1\n1 1\n1 9\n");
        await Expect("#results").ToBeHiddenAsync();
        await PressAsync("Solve");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 9");
    }

    [SlowTheory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-8", "\u2028")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-32", "\v")]
    public async Task An_error_points_at_its_word_which_stays_text(string encoding, string lineEnd)
    {
        var text = "\uFEFFMenu 🍜\n1\n2 7\n4 2\n3 <b>x</b> # why\n".Replace("\n", lineEnd);
        await DropAsync("<i>.in", Encoding.GetEncoding(encoding).GetBytes(text));

        await Expect("#problem-text").ToContainTextAsync("Line 5, column 3: Case 1, dish 2: expected W");
        await Expect("#excerpt").ToHaveTextAsync("5 │ 3 <b>x</b> # why");
        await Expect("#origin").ToContainTextAsync("<i>.in");
        await PressAsync("Go to line 5");
        await Expect("#text").ToBeFocusedAsync();
        Assert.Equal("<b>x</b>", await Tab.Locator("#text").EvaluateAsync<string>(
            "area => area.value.slice(area.selectionStart, area.selectionEnd)"));
    }

    [SlowFact]
    public async Task An_error_past_the_part_that_is_shown_is_still_quoted()
    {
        var dishes = string.Concat(Enumerable.Repeat("1 1\n", 49_999));
        await DropAsync("long.in", Encoding.UTF8.GetBytes($"1\n50000 1\n{dishes}1 -2\n"));
        await Expect("#excerpt").ToHaveTextAsync("50002 │ 1 -2");
        await Expect("#locate").ToBeHiddenAsync();
    }

    [SlowFact]
    public async Task Several_files_or_one_past_the_limit_are_refused()
    {
        await DropAsync("a.in", [], []);
        await Expect("#problem-text").ToContainTextAsync("Drop one file at a time.");

        using var folder = new TestFolder();
        var path = folder.Write("big.in", new string(' ', Functions.Http.RequestBody.MaxBytes + 1));
        await Tab.SetInputFilesAsync("#file", path);
        await Expect("#problem-text").ToContainTextAsync("big.in is over 25,000,000 bytes.");
    }
}
