namespace AllYouCanEat.Tables.Tests;

/// <summary>The budget is large, so each answer is the sum of the rows that were read.</summary>
public class TotalTests
{
    private const string All = "--budget 1e12";

    [Theory]
    [InlineData("a,1.5,2\nb,2,3\nTOTAL:,3.50,5", "3.5", "Skipped 1 total")]
    [InlineData("a,1.5,2\nb,2,3\nSum,,5\n,,", "3.5", "Skipped 1 total")]
    [InlineData("a,1.5,2\nb,2,3\nTotal,3.5,2.5", "3.5", "Skipped 1 total")]
    [InlineData("a,1.5,2\nb,2,3\n,3.5,5", "3.5", "Skipped 1 total")]
    [InlineData("a,1.5,2\nb,2,3\n,,5", "3.5", "Skipped 1 total")]
    [InlineData("a,1.5,2\nTotal,1.5,2\nb,2,3", "3.5", "Skipped 1 total")]
    [InlineData("a,1.5,2\nb,2,3\nTotal,4.25,4", "7.75", "named like a total")]
    [InlineData("a,1.5,2\nb,2,3\n,3.5,4", "7.0", "has no name")]
    [InlineData("a,1.5,2\nb,2,3\nc,3.5,5", "7.0")]
    [InlineData("a,1,2\nb,2,3\nc,1,1\nAll,4,6", "8", "holds the sum")]
    public async Task A_total_of_two_columns_needs_a_label_and_a_sum(
        string rows, string sum, params string[] warnings) =>
        (await Run.OfAsync($"name,value,weight\n{rows}", All)).AssertAnswered(sum, warnings);

    [Theory]
    [InlineData("a,1|b,2|Итого,3", "3", "Skipped 1 total")]
    [InlineData("a,1|b,2|人民币合计,3", "3", "Skipped 1 total")]
    [InlineData("a,1|b,2|Nettosumme,3|VAT,5|Total due,8", "8", "Skipped 2 totals")]
    [InlineData("Total,7|a,3|b,4", "7", "Skipped 1 total")]
    [InlineData("Total,17|Total A,7|a,3|b,4|Total B,10|c,1|d,9", "17", "Skipped 3 totals")]
    [InlineData("Total A,7|a,3|b,4|Total B,10|c,1|d,9|All in total,17", "17", "Skipped 3 totals")]
    [InlineData("a,3|A total,3|b,4|B total,4", "7", "Skipped 2 totals")]
    [InlineData("x,9||a,3|b,4|Subtotal,7", "16", "Skipped 1 total")]
    [InlineData("a,100.01|b,200.01|c,300.01|Total,600.04", "600.03", "Skipped 1 total")]
    [InlineData("a,3|b,-3|Total,0", "3", "as negative", "Skipped 1 total")]
    [InlineData("a,3|Colgate Total,3|b,5|Total,11", "11", "named like a total", "Skipped 1 total")]
    [InlineData("a,3|b,4|Dim sum,7|c,1", "15")]
    [InlineData("a,120|b,85|c,300||,3|,505", "1013", "at the end as dishes, although they have no names")]
    [InlineData("a,3|b,4|A total,7|c,1|d,9|B total,10|Total,34", "17", "Skipped 3 totals")]
    [InlineData("a,3|Total gym,3|b,5|Total wipes,4", "15", "named like totals")]
    [InlineData("Beginning balance as of 1 May,50|a,3|b,4", "57", "--skip-invalid skips")]
    [InlineData("a,3|b,4|Balance carried forward,7", "7", "Skipped 1 total")]
    [InlineData("2022,7|a,3|b,4|2023,10|c,1|d,9|Grand Total,17", "17", "Skipped 3 totals")]
    [InlineData("a,3|b,4|,7|c,1|d,9|,10|Total,17", "17", "Skipped 3 totals")]
    [InlineData("a,1|b,2|c,4|d,7|e,9000|f,5|g,8|h,6|Total,9033", "9033", "holds the sum", "Skipped 1 total")]
    [InlineData("a,3|b,4|,7|c,1|d,9|,10", "34", "Read 2 rows as dishes, although they hold the sums")]
    [InlineData("Food,7|a,3|b,4|Rent,10|c,1|d,9", "34", "Read 2 rows as dishes, although they hold the sums")]
    [InlineData("a,1|b,3|c,5|d,9|e,5|All,23", "46", "lines 5 (\"d\") and 7")]
    public async Task A_total_may_stand_anywhere(string rows, string sum, params string[] warnings) =>
        (await Run.OfAsync($"name,amount\n{rows.Replace('|', '\n')}", All)).AssertAnswered(sum, warnings);

    [Theory]
    [InlineData("a,3|b,5|Average,4", "8", "Skipped 1 total")]
    [InlineData("a,3|b,5|Average,9", "17", "named like a total")]
    [InlineData("a,3|b,5|c,9|Mean,5.67|Median,5|Count,3", "17", "Skipped 3 totals")]
    [InlineData("a,3|b,5|c,9|Min,3|Max,9|Total,17", "17", "Skipped 3 totals")]
    [InlineData("a,3|b,5|c,9|Total,17|Highest price,9", "17", "Skipped 2 totals")]
    [InlineData("a,3|b,5|Average,4|c,10|d,20|Average,15", "38", "Skipped 2 totals")]
    [InlineData("a,3|b,5|c,9|Max,9", "26", "holds the statistic that it is named after")]
    [InlineData("a,3|b,5|c,9|Max,9|Total,26", "26", "named after", "Skipped 1 total")]
    [InlineData("a,3|b,5|Max,8", "16")]
    [InlineData("a,3|Max,5|b,5|Min Lee,4", "17")]
    public async Task A_statistic_needs_its_name_and_its_value(string rows, string sum, params string[] warnings) =>
        (await Run.OfAsync($"name,amount\n{rows.Replace('|', '\n')}", All)).AssertAnswered(sum, warnings);

    [Theory]
    [InlineData("Total,5", "Skipped 1 total")]
    [InlineData("Closing balance,7", "named like a total")]
    public async Task A_long_ledger_has_its_small_total_found(string last, string warning)
    {
        var text = $"name,amount\na,5\n{string.Concat(Enumerable.Repeat("a,9\na,-9\n", 1500))}{last}";
        var run = await Run.OfAsync(text, All);
        Assert.Contains(warning, run.Warnings[^1], StringComparison.Ordinal);
        Assert.Equal("13505", (await Run.OfAsync(text, $"{All} --skip-invalid")).Outcome);
    }

    [Theory]
    [InlineData("name,amount\na,3\nb,9\nMax,9", "--skip-invalid", "12")]
    [InlineData("name,value,weight\na,3,1\nb,9,2\nMax,9,1", "--skip-invalid", "21")]
    [InlineData("name,amount,qty\na,1,2\nb,3,1\nTotal,5,", "", "5")]
    [InlineData("name;amount\na;1,200\nb;1,300\nTotal;2,5", "", "2.500")]
    [InlineData("region,note,amount\nN,x,3\nN,y,4\nN,Total,7", "", "7")]
    [InlineData("case,amount\nx,1\nx,2\nx total,3\ny,4\ny total,4\nTotal,7", "", "3 | 4")]
    [InlineData("name,value,weight\na,1,2\nb,5,?\nc,2,1\nTotal,8,", "--skip-invalid", "3")]
    [InlineData("name,amount\na,1\nb,2\nTotal,9\nTotal gym,4", "--skip-invalid", "7")]
    [InlineData("day,name,amount\nmo,a,1\ntu,b,2\nWeek total,,9", "--skip-invalid", "3")]
    [InlineData("1\n2\n3", "", "6")]
    public async Task A_total_leaves_no_trace(string text, string more, string sum) =>
        Assert.Equal(sum, (await Run.OfAsync(text, $"{All} {more}")).Outcome);

    [Theory]
    [InlineData("Total,,")]
    [InlineData("All,in total,")]
    [InlineData(",,")]
    public async Task A_long_table_has_its_total_found_too(string start)
    {
        var text = $"name,note,amount\n{string.Concat(Enumerable.Repeat("a,x,2\na,x,9\n", 1500))}{start}16500";
        (await Run.OfAsync(text, All)).AssertAnswered("16500", "Skipped 1 total");
    }

    [Theory]
    [InlineData("x|=AVERAGE(B2:B3)→3.5", "7")]
    [InlineData("x|=B2+$B$3→7", "7")]
    [InlineData("x|=ROUND(SUM($B2:B3),0)→7", "7")]
    [InlineData("x|=SUBTOTAL(109,Sales[amount])→7", "7")]
    [InlineData("Total with tax|=B3*1.5→6", "7")]
    [InlineData("Total|=SUMPRODUCT(C2:C3,D2:D3)→20", "7")]
    [InlineData("Total paid|=SUM(D2,E3)→20", "7")]
    [InlineData("Tax|=B3*0.5→2", "9")]
    [InlineData("x|=SUM(Other!B2:B3)→20", "27")]
    [InlineData("x|=SUM('A b'!B2:B3)→20", "27")]
    [InlineData("x|=SUM(B4:D4)→20", "27")]
    [InlineData("x|=SUM(Food[cost])→20", "27")]
    [InlineData("x|=VLOOKUP(\"SUM(B2:B3)\",A8:C9,2)→20", "27")]
    public async Task A_formula_over_its_own_column_shows_a_total(string row, string sum) =>
        Assert.Equal(sum, (await Run.OfAsync(Workbook.Of(("A", $"name|amount\na|3\nb|4\n{row}")), All)).Outcome);

    [Fact]
    public async Task A_word_that_many_names_have_makes_no_total_of_a_chance_match()
    {
        var others = string.Concat(Enumerable.Range(1, 12).Select(i => $"shop,{i}000\nTotal Access,{i}1\n"));
        (await Run.OfAsync($"name,amount\n{others}shop,50\nTotal Access,50\n", All))
            .AssertAnswered("78892", "Read 13 rows as dishes that are named like totals");
    }

    [Fact]
    public async Task Totals_are_listed_in_order_however_they_were_found() =>
        (await Run.OfAsync(Workbook.Of(("A", "name|amount\na|3\nSum|3\nb|4\nx|=SUM(B4)→4")), All))
            .AssertAnswered("7", "lines 3 (\"Sum, 3\") and 5.");

    [Fact]
    public async Task A_total_may_count_the_hidden_rows_that_are_skipped() =>
        (await Run.OfAsync(Workbook.Of(("A", "name|amount\na|3\n.b|4\nc|1\nTotal|8")), $"{All} --skip-hidden"))
            .AssertAnswered("4", "1 hidden row", "Skipped 1 total");
}
