using AllYouCanEat.EndToEnd.Tests.Http;
using AllYouCanEat.Tables;

namespace AllYouCanEat.EndToEnd.Tests.Page;

/// <summary>Sums, conditions and alternatives, and the options that a warning or a refusal offers.</summary>
public class QuestionTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task A_sum_shows_its_other_matches_and_else_the_nearest_totals()
    {
        await PressAsync("Sample invoices");
        await Expect("#notes").ToContainTextAsync("This is not the only match");
        await Expect("#alternatives b").ToHaveTextAsync(["250.50", "250.50", "250.50"]);
        await Expect("#description").ToContainTextAsync("7 rows");
        await Tab.ClickAsync("#alternatives button:has-text('CN-7')");
        await Expect("#dishes .chosen .name").ToHaveTextAsync(["INV-103", "INV-106", "CN-7"]);
        await Tab.ClickAsync("#alternatives button:has-text('INV-104')");
        await Expect("#dishes .chosen .name").ToHaveTextAsync(["INV-101", "INV-104"]);

        var sent = await Reply.ToAsync((await SharedApp.GetAsync()).Http, new(
            HttpMethod.Post, "api/solve?sum=250.50&alternatives=3")
        {
            Content = new StringContent(await Tab.InputValueAsync("#text")),
            Headers = { { "Accept", "text/csv" } },
        });
        Assert.Equal(("answers.rows.csv", sent.Body), await DownloadAsync("Download chosen rows"));

        await Tab.FillAsync("#goal", "199");
        await PressAsync("Solve");
        await Expect("#notes").ToContainTextAsync("The nearest totals are 175.25 and 200.50.");
        await Tab.FillAsync("#tolerance", "2");
        await PressAsync("Solve");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 200.50");
    }

    [Fact]
    public async Task Negative_amounts_are_exact_and_lie_within_the_plot()
    {
        await Tab.FillAsync("#goal", "-1");
        await SolveAsync("name,value,cost\na,5,-9007199254740993\nb,-2.50,-40000000000000\nc,-9,1\n");
        await Expect("#case-title").ToHaveTextAsync("Case #1: -9047199254740993");
        Assert.Equal(
            ["1 a 5.00 -9007199254740993 ✓", "2 b -2.50 -40000000000000 ✓", "3 c -9.00 1"], await RowsAsync());
        Assert.True(await Tab.EvaluateAsync<bool>(
            """
            () => {
              const box = kind => document.querySelector(`#plot .${kind}`).getBBox(), grid = box("grid");
              return [box("chosen"), box("left-out")].every(({ x, y, width, height }) => x >= grid.x && y >= grid.y
                && x + width <= grid.x + grid.width && y + height <= grid.y + grid.height);
            }
            """));
    }

    [Fact]
    public async Task A_refusal_and_a_warning_set_their_options_and_the_first_rows_follow()
    {
        await Tab.FillAsync("#goal", "20");
        await SolveAsync("item,Qty,Amount\nrope,2,10\nlamp,1,soon\nmap,1,15\n");
        await Tab.ClickAsync("#remedy button");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 20");
        await Expect("#first-rows-body td").ToHaveTextAsync(["2", "rope", "10", "2", "4", "map", "15", "1"]);

        await PressAsync("Quantity column: none");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 25");
        await Expect("#first-rows-body td").ToHaveTextAsync(["2", "rope", "10", "4", "map", "15"]);
        await Expect("#reading summary b").ToHaveTextAsync("2 set");

        await SolveAsync(Samples.Input);
        await Expect("#case-title").ToHaveTextAsync("Case #1: 4");
        await Expect("#warnings").ToBeHiddenAsync();
    }

    [Fact]
    public async Task Every_option_has_a_control_and_the_conditions_are_named_in_the_result()
    {
        var names = await Tab.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('#options [name]:not(#goal), #goal-kind *')].map(e => e.name ?? e.value)");
        Assert.Equal(TableOptions.From(name => name).Given.Select(option => option.Name).Order(), names.Order());

        await Tab.ClickAsync("#conditions summary");
        await Tab.FillAsync("#goal", "65");
        await Tab.FillAsync("#max-items", "2");
        await SolveAsync("name,value,weight,must\nrope,40,9,\nstove,90,50,\nmap,20,4,x\nflask,25,3,\n");
        await Tab.SelectOptionAsync("#required", "must");
        await Expect("#explanation").ToContainTextAsync("of 65, with at most 2 items and 1 required row, is 54,");
    }
}
