namespace AllYouCanEat.Tables.Tests;

public class WorkbookTests
{
    private static readonly byte[] Quarters = Workbook.Of(
        (".old", "amount\n1"), ("Notes", "Read me"), ("Q1", "amount\n2"), ("Q2", "amount\n3"));

    [Theory]
    [InlineData("List\n\n|Target|70\n|name|value|weight\n|rope|40|9\n|lamp|35|13\n\n|stove|90|50", "", "22")]
    [InlineData("amount\n0.30000000000000004\n12.989999999999998", "--target 13", "13.29")]
    [InlineData("amount\n1.234\n3.456", "--target 1", "1.234")]
    [InlineData("amount\n1.234\n3.456", "--target 1 --decimal-mark comma", "1.234")]
    [InlineData("amount\n1.2345678901234568E+17", "--target 1", "123456789012346000")]
    [InlineData("amount\n2.5E-7", "--budget 1", "0.00000025")]
    [InlineData("amount\n€1.200,5\n2.25", "--budget 1300", "1202.75")]
    [InlineData("day|amount\n@45000|2\n@45001|3", "--target 4", "5")]
    [InlineData("name|amount\na|1000.1\nb|2000.2\nTotal|3000.30000000001", "--target 3001", "Impossible")]
    [InlineData("name|amount\na|1\nb|2\nTotal|=SUM(B2:B3)", "--target 4", "Impossible")]
    [InlineData("amount\n=1000000.1-999999.9→0.19999999995343387", "--budget 1", "0.2")]
    [InlineData("amount\n=0.1+0.2-0.3→5.5511151231257827E-17\n1", "--budget 9", "1")]
    [InlineData("amount\n12.5~#,##0.00 USD\n2~0 USD", "--budget 99", "14.5")]
    [InlineData("amount\n=1/3→0.33333333333333331", "--budget 1", "0.333333333333333")]
    [InlineData("amount\n=1+1E-7→1.0000001", "--budget 2", "1.0000001")]
    public async Task Numbers_count_to_the_digits_that_a_spreadsheet_shows(
        string rows, string options, string answer) =>
        Assert.Equal(answer, (await Run.OfAsync(Workbook.Of(("Sheet1", rows)), options)).Outcome);

    [Fact]
    public async Task A_strict_workbook_is_read_like_any_other()
    {
        var parts = Workbook.PartsOf(("A", "day|amount\n@1|2.5\n@2|3\nx|=SUM(B2:B3)→5.5")).ToDictionary(
            part => part.Key,
            part => part.Value.Replace(Workbook.Main, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .Replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")
                .Replace("<c s='1'><v>", "<c s='1' t='d'><v>2024-03-0"));
        var run = await Run.OfAsync(Workbook.Zip(parts), "--target 3");
        run.AssertAnswered("3.0", "Skipped 1 total");
        Assert.Equal("2024-03-02", run.ChosenNames);
        (await Run.OfAsync(Workbook.Zip(parts), "--target 3 --amount day")).AssertRefused("2:1", "is a date");
    }

    [Theory]
    [InlineData("name|value|weight\na|1|1\n\nb||2", "4:2", "missing")]
    [InlineData("name|amount\na|0.5~hh:mm:00", "2:2", "duration")]
    [InlineData("name|value|weight\na|1|#N/A", "2:3", "error")]
    [InlineData("amount\n1\n\n#DIV/0!\n2", "4:1", "\"#DIV/0!\"")]
    [InlineData("amount\n1\n=A2*2\n2", "3:1", "\"=A2*2\", which is a formula")]
    [InlineData("name|value|weight\na|1|@45000", "2:3", "\"2023-03-15\"")]
    [InlineData("name|value|weight\na|1|1E+300", "2:3", "10^18")]
    [InlineData("name|value|weight\na|1|1.5~[h]:mm:ss", "2:3", "\"36:00:00\", which is a duration")]
    [InlineData("name|value|weight\na|1|0.0025~mm:ss", "2:3", "which is a duration")]
    [InlineData("name|value|weight\na|1|45000~[$-409]mmm\\-yy;@", "2:3", "which is a date")]
    public async Task A_bad_cell_is_refused_with_its_row(string rows, string place, string cause) =>
        (await Run.OfAsync(Workbook.Of(("Sheet1", rows)), "--target 1")).AssertRefused(place, cause);

    [Theory]
    [InlineData("", "2", 1)]
    [InlineData("--sheet q2", "3", 0)]
    [InlineData("--sheet .old", "1", 0)]
    public async Task The_sheet_is_the_chosen_or_the_first_with_numbers(string more, string answer, int warnings)
    {
        var run = await Run.OfAsync(Quarters, $"--target 1 {more}");
        Assert.Equal((answer, warnings), (run.Outcome, run.Warnings.Length));
    }

    [Fact]
    public async Task A_missing_sheet_or_goal_says_what_is_needed()
    {
        var error = (await Run.OfAsync(Quarters, "--target 1 --sheet Q3")).Error;
        Assert.Equal(("sheet", "Notes Q1 Q2"), (error?.Needs, string.Join(' ', error!.Choices)));
        Assert.Equal("goal", (await Run.OfAsync(Quarters)).Error?.Needs);
    }

    [Theory]
    [InlineData("<c r='XFD1048576' s='1'/>", "2")]
    [InlineData("<c r='XFD1048576'><v>1</v></c>", "1048576:16384: Expected at most 1,000 columns, but found more.")]
    public async Task A_cell_in_the_far_corner_counts_only_if_it_is_filled(string cell, string outcome)
    {
        const string Sheet = "xl/worksheets/sheet0.xml";
        var parts = Workbook.PartsOf(("A", "amount\n2"));
        parts[Sheet] = parts[Sheet].Replace("</sheetData>", $"<row r='1048576'>{cell}</row></sheetData>");
        Assert.Equal(outcome, (await Run.OfAsync(Workbook.Zip(parts), "--target 1")).Outcome);
    }

    [Theory]
    [InlineData("2.5~#,##0.00 \"days\"", "2.5")]
    [InlineData("2.5~[Red]0.0\\h;\\-0", "2.5")]
    [InlineData("2.125~General", "2.125")]
    [InlineData("2.125~0.0E+00", "2.125")]
    [InlineData("2.125~_(\"$\"* #,##0.00_)", "2.125", "give --decimals 2")]
    [InlineData("2.5~0", "2.5", "give --decimals 0")]
    [InlineData("0.25~0%", "0.25", "as fractions")]
    [InlineData("2~0 \"kg\"\n450~0 \"g\"", "452", "shown in \"kg\" and in \"g\"")]
    [InlineData("2~[$€-407] 0\n3~[$$-409]0", "5", "as one unit")]
    [InlineData("2\n.3", "5", "Read 1 hidden row: line 3")]
    [InlineData("2\n=C3*D3→0", "2", "saved value 0")]
    [InlineData("=C2*D2→2\n=C3*D3→0", "2")]
    public async Task What_a_sheet_shows_otherwise_than_it_holds_is_said(
        string cells, string sum, params string[] warnings) =>
        (await Run.OfAsync(Workbook.Of(("A", $"amount\n{cells}")), "--budget 999")).AssertAnswered(sum, warnings);

    [Theory]
    [InlineData("<calcPr fullCalcOnLoad='1'/>")]
    [InlineData("")]
    public async Task A_zero_is_a_placeholder_where_no_formula_of_its_column_was_worked_out(string calculation)
    {
        (await RunAsync("amount\n2\n=C3→0")).AssertRefused("3:1", "in A3, which is a placeholder");
        (await RunAsync("amount\n=C2→0\n=C3→2")).AssertAnswered("2", "saved value 0");

        Task<Run> RunAsync(string rows)
        {
            var parts = Workbook.PartsOf(("A", rows));
            parts["xl/workbook.xml"] = parts["xl/workbook.xml"].Replace("<calcPr calcId='1'/>", calculation);
            return Run.OfAsync(Workbook.Zip(parts), "--budget 9");
        }
    }

    [Fact]
    public async Task Shared_text_shared_formulas_prefixes_and_hidden_columns_are_understood()
    {
        var parts = Workbook.PartsOf(("A", ""));
        parts["xl/sharedStrings.xml"] = "<sst><si/><si><t>cost</t></si><si><r><t xml:space='preserve'>a </t></r>"
            + "<r><t>b_x0021_</t></r><rPh><t>guide</t></rPh></si></sst>";
        parts["xl/worksheets/sheet0.xml"] = $"""
            <x:worksheet xmlns:x='{Workbook.Main}'><x:cols><x:col min='3' max='16384' hidden='true'/></x:cols>
            <x:sheetData>
              <x:row><x:c r='C1' t='s'><x:v>1</x:v></x:c></x:row>
              <x:row/>
              <x:row><x:c t='s'><x:v>2</x:v></x:c><x:c t='s'><x:v>0</x:v></x:c><x:c><x:v>2</x:v></x:c></x:row>
              <x:row><x:c r='B4' t='str'><x:f t='shared' si='0'>SUM(B1:B3)</x:f><x:v></x:v></x:c>
                <x:c><x:f t='shared' si='0'/><x:v>7</x:v></x:c></x:row>
            </x:sheetData></x:worksheet>
            """;
        var run = await Run.OfAsync(Workbook.Zip(parts), "--budget 9");
        run.AssertAnswered("2", "although it is hidden", "Skipped 1 total");
        Assert.Equal("a b!", run.ChosenNames);
    }

    [Fact]
    public async Task A_damaged_workbook_is_refused()
    {
        (await Run.OfAsync(Quarters[..^30], "--target 1")).AssertRefused(":", "damaged");
        var parts = Workbook.PartsOf(("Sheet1", "amount\n1\n2"));
        parts["xl/worksheets/sheet0.xml"] = parts["xl/worksheets/sheet0.xml"][..^30];
        (await Run.OfAsync(Workbook.Zip(parts), "--target 1")).AssertRefused(":", "damaged");
    }
}
