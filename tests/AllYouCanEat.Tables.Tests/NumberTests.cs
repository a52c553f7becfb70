namespace AllYouCanEat.Tables.Tests;

public class NumberTests
{
    [Theory]
    [InlineData(".0|2", "2.0")]
    [InlineData("0.1|0.2", "0.3")]
    [InlineData("$1,234.50|$ 2", "1236.50")]
    [InlineData("1.234,5 €|2.000", "3234.5")]
    [InlineData("1,200|3.5", "1203.5")]
    [InlineData("1,200|3,5", "4.700")]
    [InlineData("1.200|0.125", "1.325")]
    [InlineData("1.200|1.000.000", "1001200")]
    [InlineData("1\u202F200,5|1 000", "2200.5")]
    [InlineData("CHF 1'200.05|CHF 1\u2019000", "2200.05")]
    [InlineData("₹12,34,567|₹1", "1234568")]
    [InlineData("R$ 5,50|R$1", "6.50")]
    [InlineData("5 zł|+1|-0|007|.5|1.", "14.5")]
    [InlineData("1E+09|2.5e-3|1.25E2", "1000000125.0025")]
    [InlineData("999999999999999999|1", "1000000000000000000")]
    [InlineData("0.000000000000000001|0.5000000000000000000000", "0.500000000000000001")]
    public async Task A_column_with_one_reading_is_added_up_exactly(string cells, string sum) =>
        Assert.Equal(sum, (await Run.OfAsync(Column(cells), $"--target {sum} --happiness x")).Outcome);

    [Theory]
    [InlineData("item;x\na;1.200\nb;3.450", "--decimal-mark point", "1.200")]
    [InlineData("item;x\na;1.200\nb;3.450", "--decimal-mark ,", "1200")]
    [InlineData("item,x\na,1.200\nb,3.450", "", "1.200")]
    [InlineData("item,x\na,1.200\nb,3.450", "--decimal-mark comma", "1200")]
    [InlineData("item,x\na,\"1,200\"\nb,3450", "--decimal-mark .", "1200")]
    public async Task The_option_or_a_comma_separator_settles_two_readings(string text, string more, string least) =>
        Assert.Equal(least, (await Run.OfAsync(text, $"--target 1 {more}")).Outcome);

    [Theory]
    [InlineData("5|1,200", "may be a fraction (1.200) or digit grouping (1200)")]
    [InlineData("1.5|2,5", "is a comma, while line 2 has the other")]
    [InlineData("$5|€5", "another currency")]
    [InlineData("5|#DIV/0!", "error value")]
    [InlineData("5|1.23457E+11", "rounded")]
    [InlineData("5|12%", "not a number")]
    [InlineData("5|1,23,4", "not a number")]
    [InlineData("5|01.02.2024", "not a number")]
    [InlineData("5|1\u200B2", "not a number")]
    [InlineData("5|1000000000000000001", "more than 10^18")]
    [InlineData("5|18446744073709551621", "more than 10^18")]
    [InlineData("1|1000000000000000000", "takes the total")]
    public async Task Any_other_cell_is_refused(string cells, string cause) =>
        (await Run.OfAsync(Column(cells), "--target 1 --happiness x")).AssertRefused("3:2", cause);

    [Theory]
    [InlineData("-2", "3")]
    [InlineData("($2.00)", "3.00")]
    [InlineData("$(2)", "3")]
    [InlineData("$-2", "3")]
    [InlineData("-2 €", "3")]
    [InlineData("\u22122", "3")]
    [InlineData("2,5-", "2.5")]
    public async Task A_negative_amount_is_read_with_a_warning(string cell, string least) =>
        (await Run.OfAsync(Column($"5|{cell}"), "--target 1")).AssertAnswered(least, "as negative: line 3");

    [Theory]
    [InlineData("1200 g|450g|0", "1650")]
    [InlineData("1,5 kg|2,25 Kg", "3.75")]
    [InlineData("1 hour|2 hours", "3")]
    [InlineData("8 fl oz|12 fl oz", "20")]
    [InlineData("Rp 1.500.000|Rp 15.000", "1515000")]
    [InlineData("120 руб.|80 руб.", "200")]
    [InlineData("12,-|3,50", "15.50")]
    public async Task One_unit_on_every_cell_is_read(string cells, string sum) =>
        (await Run.OfAsync(Column(cells), "--budget 1e9")).AssertAnswered(sum);

    [Theory]
    [InlineData("5 m|5 ms", "two units")]
    [InlineData("5 kg|450", "lacks the unit \"kg\"")]
    [InlineData("5|3 kg", "no unit")]
    [InlineData("5|3:45", "duration")]
    [InlineData("5|2024-03-01", "is a date")]
    [InlineData("5|12.5%", "percentage")]
    public async Task A_cell_of_another_kind_is_refused_by_name_or_else_skipped(string cells, string cause)
    {
        (await Run.OfAsync(Column(cells), "--budget 999")).AssertRefused("3:2", cause);
        (await Run.OfAsync(Column(cells), "--budget 999 --skip-invalid")).AssertAnswered("5", "cannot be read: line 3");
    }

    [Theory]
    [InlineData("0.125|0.135", "2", "0.27")]
    [InlineData("2.5|0.49", "0", "3")]
    [InlineData("1.5|2", "4", "3.5")]
    [InlineData("0.12345678901234567890123|1", "3", "1.123")]
    public async Task The_option_rounds_each_amount(string cells, string decimals, string sum) =>
        (await Run.OfAsync(Column(cells), $"--budget 9 --decimals {decimals}")).AssertAnswered(sum);

    [Fact]
    public async Task A_negative_half_is_rounded_away_from_zero() =>
        Assert.Equal("-3", (await Run.OfAsync(Column("-2.5|1"), "--target -9 --decimals 0")).Outcome);

    [Theory]
    [InlineData("0.000000000000001|5000", "--target 1", "5000.00000000000000", "14 decimals")]
    [InlineData("0.6666666666666666666666", "--target 0.5", "0.666666666666666667", "18 decimals")]
    [InlineData("600.000000000000005|700", "--target 601", "700.00000000000000", "14 decimals")]
    [InlineData("0.123456789012345678", "--budget 1000", "0.123456789012346", "15 decimals")]
    public async Task Decimals_that_do_not_fit_are_rounded_with_a_warning(
        string cells, string goal, string answer, string warning) =>
        (await Run.OfAsync(Column(cells), goal)).AssertAnswered(answer, warning);

    [Fact]
    public async Task Decimals_that_fit_each_case_are_kept() =>
        (await Run.OfAsync("case,x\na,600.000000000000005\na,1\nb,700\n", "--target 2"))
            .AssertAnswered("600.000000000000005 | 700.000000000000000");

    private static string Column(string cells) =>
        "name;x\n" + string.Concat(cells.Split('|').Select(cell => $"a;{cell}\n"));
}
