using System.Text;
using AllYouCanEat.EndToEnd.Tests.Http;
using AllYouCanEat.Tables.Tests;

namespace AllYouCanEat.EndToEnd.Tests.Page;

public class TableTests(Chromium chromium) : PageTest(chromium)
{
    private const string Foods =
        "food,kcal,protein,price\nBeans,340,21.5,$1.20\nOats,370,13,$0.85\nTuna,130,28,$2.40\n";

    [Fact]
    public async Task The_sample_names_its_rows_and_leaves_no_goal_behind()
    {
        await PressAsync("Sample table");
        await Expect("#explanation").ToHaveTextAsync(
            "The least cost that reaches the target of 150 is 6.55, from 4 of 9 rows with value 150.");
        Assert.Equal(["2 Tuna 26 1.40 2 of 2", "3 Eggs 38 2.10 0 of 1"], (await RowsAsync())[1..3]);
        await Expect("#plot .name").ToHaveTextAsync(["Lentils", "Tuna", "Oats", "Yoghurt"]);

        await SolveAsync(Samples.Input);
        await Expect("#status").ToHaveTextAsync("2 cases: 1 optimal, 1 impossible.");
        await Expect("#goal").ToBeEmptyAsync();
        await Expect("#weight option").ToHaveTextAsync(["Auto", "Type a name…"]);
        await Expect("#first-rows").ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_dropped_table_is_led_through_its_goal_and_its_columns()
    {
        await DropAsync("foods.csv", Encoding.UTF8.GetBytes(Foods));
        await Expect("#ask").ToContainTextAsync("Type a target, a budget or a sum");
        await Expect("#goal").ToBeFocusedAsync();
        await Tab.Keyboard.TypeAsync("40.5\n");

        await Expect("#happiness").ToBeFocusedAsync();
        await Expect("#problem").ToBeHiddenAsync();
        await Tab.SelectOptionAsync("#happiness", "protein");
        await Tab.SelectOptionAsync("#weight", "price");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 3.25");
        await Expect("#headings th").ToHaveTextAsync(["#", "Name", "protein", "price", "Chosen"]);

        await Tab.FillAsync("#goal", "2.10");
        await Expect("#results").ToBeHiddenAsync();
        await Tab.SelectOptionAsync("#goal-kind", "budget");
        await Expect("#explanation").ToHaveTextAsync(
            "The highest protein within the budget of 2.10 is 34.5, from 2 of 3 rows with price 2.05.");
        Assert.Equal(("foods.out", "Case #1: 34.5\n"), await DownloadAsync());

        // The same file, mended, keeps its options.
        await DropAsync("foods.csv", Encoding.UTF8.GetBytes(Foods.Replace("21.5", "22.5")));
        await Expect("#case-title").ToHaveTextAsync("Case #1: 35.5");
    }

    [Fact]
    public async Task A_decimal_mark_is_asked_for_and_the_line_at_fault_is_marked()
    {
        await Tab.FillAsync("#goal", "9000");
        await DropAsync("open.csv", "item;amount\na;1.200\nb;3.450\n"u8.ToArray());
        await Expect("#excerpt mark").ToHaveTextAsync("a;1.200");

        await Tab.SelectOptionAsync("#remedy select", "comma");
        await Expect("#explanation").ToHaveTextAsync(
            "All the rows together give amount 4650, short of the target of 9000.");
        await Tab.ClickAsync("#reading summary");
        await Tab.SelectOptionAsync("#decimal-mark", "point");
        await Expect("#explanation").ToContainTextAsync("give amount 4.650,");
    }

    [Fact]
    public async Task A_long_table_starts_with_its_chosen_rows_alone()
    {
        await SolveAsync("budget,7\nitem,amount\n" + string.Concat(Enumerable.Range(7, 30).Select(n => $"i{n},{n}\n")));
        Assert.Equal(["1 i7 7 ✓"], await RowsAsync());

        await Tab.UncheckAsync("#only-chosen");
        Assert.Equal(30, (await RowsAsync()).Length);
    }

    [Fact]
    public async Task A_workbook_is_solved_on_the_sheet_that_is_chosen()
    {
        await Tab.FillAsync("#goal", "5");
        await DropAsync("year.xlsx", Workbook.Of(("Q1", "item|amount\nRope|7"), ("Q2", "item|amount\nLamp|8")));
        await Tab.ClickAsync("#reading summary");
        await Tab.SelectOptionAsync("#sheet", "Q2");

        await Expect("#dishes .name").ToHaveTextAsync("Lamp");
        await Expect("#text").ToBeHiddenAsync();

        await DropAsync("year.xlsx", Workbook.Of(("Q2", "item|amount\nLamp|8\nMap|#N/A")));
        await Expect("#problem-text").ToContainTextAsync("Row 3, column 2: ");
        await PressAsync("Clear");
        await Expect("#text").ToBeEditableAsync();
        await Expect("#sheet option").ToHaveTextAsync(["Auto", "Type a name…"]);
    }

    [Fact]
    public async Task A_sheet_can_be_typed_when_the_first_is_refused()
    {
        await Tab.FillAsync("#goal", "5");
        await DropAsync("year.xlsx", Workbook.Of(("Q1", "item|amount\nRope|7\nMap|#N/A"), ("Q2", "amount\n8")));
        await Expect("#problem").ToBeVisibleAsync();
        await Tab.EvaluateAsync("() => { window.prompt = () => ' Q2 '; }");
        await Tab.ClickAsync("#reading summary");
        await Tab.SelectOptionAsync("#sheet", "Type a name…");
        await Expect("#case-title").ToHaveTextAsync("Case #1: 8");
    }

    [Fact]
    public async Task Names_stay_text_and_are_saved_as_the_service_would_send_them()
    {
        string[] names =
        [
            "<img src=x>", "=1+1", "a;=b", "a; \"\"@c", "-x", "＝1", "007", "12", "1-2", "1e5", "e5", "(5)", "a,b",
            "a\nb", "1234567890123456", "9.50", "a\u0001b", "寿司 🍣", "",
        ];
        var rows = names.Select(name => $"<b>=mon</b>,19,\"{name}\",1,0.50\n");
        var text = $"case,target,name,value,weight\n{string.Concat(rows)}@tue,5,x,1,1\n";
        await DropAsync("week.csv", Encoding.UTF8.GetBytes(text));

        await Expect("#dishes .name >> nth=0").ToHaveTextAsync("<img src=x>");
        await Expect("#cases span").ToHaveTextAsync(["<b>=mon</b>", "@tue"]);
        var sent = await Reply.ToSolveAsync((await SharedApp.GetAsync()).Http, text, ("Accept", "text/csv"));
        Assert.Equal(("week.csv.rows.csv", sent.Body), await DownloadAsync("Download chosen rows"));
    }
}
