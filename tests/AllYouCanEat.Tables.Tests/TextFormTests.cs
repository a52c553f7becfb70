using System.Text;

namespace AllYouCanEat.Tables.Tests;

public class TextFormTests
{
    private const string Packing = "name,value,weight\nrope,40,9\nlämp,35,13\nstove,90,50\nmap,20,4\n";

    [Theory]
    [InlineData(",", ";")]
    [InlineData(",", "\t")]
    [InlineData(",", "|")]
    [InlineData(",", " , ")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\n\n")]
    [InlineData("\n", ",,\n,,\n")]
    [InlineData("9\n", "9\r")]
    [InlineData("4\n", "4")]
    [InlineData("4\n", "4\n\x1A")]
    [InlineData("name,", "sep=,\nname,")]
    [InlineData("name,", "\n\nPacking, week 1\n\nname,")]
    [InlineData("name,", "Year,2024\nname,")]
    [InlineData("name,", "# exported\n\uFEFF NAME\u00A0,")]
    [InlineData("rope", "#1 rope")]
    [InlineData("rope", "12\" rope")]
    [InlineData("rope", "\"rope; long, \"\"thin\"\"\nand red\"")]
    [InlineData("rope", "\"Long\" rope")]
    [InlineData("40", "\"40\"\t")]
    [InlineData("40", "\"40\"")]
    [InlineData("40", "\u200B40\u202F")]
    public async Task A_form_with_one_reading_gives_that_reading(string plain, string saved) =>
        Assert.Equal("22", (await Run.OfAsync(Packing.Replace(plain, saved), "--target 70")).Outcome);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public async Task Names_survive_any_usual_encoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var run = await Run.OfAsync(
            [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes("Target,70\n" + Packing)]);
        Assert.Contains("1,2,lämp,1,35,13,optimal", run.Rows, StringComparison.Ordinal);
        Assert.Equal(name == "latin1" ? 1 : 0, run.Warnings.Length);
    }

    [Fact]
    public async Task A_lax_quote_far_into_the_text_loses_no_row()
    {
        var text = $"sep=,\nname,amount\n\n{string.Concat(Enumerable.Repeat("\"a\nb\",2\n\n", 9000))}\"c\" d,1\ne,3\n";
        var run = await Run.OfAsync(text, "--target 1");
        Assert.Equal(9002, run.Table.GetProperty("rowsRead").GetInt32());
        Assert.Equal("c d", run.ChosenNames);
        Assert.Equal(27_004, run.FirstCase.GetProperty("rows")[0].GetProperty("line").GetInt32());
    }

    [Fact]
    public async Task A_legacy_byte_far_into_the_text_is_read_too()
    {
        var text = $"name,amount\n{string.Concat(Enumerable.Repeat("a,2\n", 100_000))}é,1\n";
        var run = await Run.OfAsync(Encoding.Latin1.GetBytes(text), "--target 1");
        Assert.EndsWith("1,100001,é,1,1,1,optimal\n", run.Rows, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sep=;\na,b;1,5\nc,d;2,25\n", "", "2.25")]
    [InlineData("a;1,5\nb;2,25\n", "", "2.25")]
    [InlineData("a\t1,234,567\nb\t1\n", "", "1234567")]
    [InlineData("a,1,x;y\nb,3,x;y\n", "", "3")]
    [InlineData("Betrag\n1,5\n2,25\n", "", "2.25")]
    [InlineData("1,5\n2,25\n7\n", "", "2.25")]
    [InlineData("1,5\n2,25\n", "--decimal-mark comma", "2.25")]
    [InlineData("1,5\n2,25\n", "--happiness 1 --weight 2", "25")]
    [InlineData("\"1,5\"\n\"2,25\"\n", "", "2.25")]
    [InlineData("1.295,39 €\n1,50 €\n", "--decimal-mark ,", "1295.39")]
    [InlineData("3,\n1,\n", "", "3")]
    [InlineData("1 200\n1\n", "--decimal-mark ,", "1200")]
    public async Task A_comma_may_be_inside_the_numbers(string text, string more, string answer) =>
        Assert.Equal(answer, (await Run.OfAsync(text, $"--target 2 {more}")).Outcome);

    [Theory]
    [InlineData("1,5\n2,25\n", "1:1", "The columns of numbers are \"1\", \"2\"")]
    [InlineData("100 200\n300 400\n", "1:1", "commas, semicolons or tabs")]
    [InlineData("rope 40 9\nlamp 35 13\n", "1:1", "Expected a column of numbers")]
    [InlineData("name,amount\na,5\nb,1,200\n", "3:3", "must be in quotes")]
    [InlineData("amount,note\n5,\"open\n6,b\n7,c\n", "2:2", "closing quote")]
    [InlineData("name,amount\n\"a\nb\",5\n\n\"c,6\n\"d\",7\n", "5:1", "closing quote")]
    [InlineData("name,amount\na,5\nb,\"12", "3:2", "closing quote")]
    [InlineData("name,amount\r\n\"a\r\nb\",5\r\n\r\nc,x\r\n", "5:2", "not a number")]
    [InlineData("name,value,weight\n", "1:1", "no dishes")]
    [InlineData("name,value,weightrope,40,9lamp,35,13", "1:1", "--data-binary")]
    [InlineData("", "1:1", "no dishes")]
    public async Task A_fault_is_refused_with_its_line_and_cell(string text, string place, string cause) =>
        (await Run.OfAsync(text, "--target 2")).AssertRefused(place, cause);

    [Fact]
    public async Task A_stray_control_character_leaves_a_table_a_table()
    {
        (await Run.OfAsync("name,amount\na\0b,7\nc,2", "--target 8")).AssertAnswered("9");
        (await Run.OfAsync("name,amount\na,7\0\nc,2", "--target 8")).AssertRefused("2:2", "--skip-invalid");
    }
}
