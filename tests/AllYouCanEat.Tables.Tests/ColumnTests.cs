namespace AllYouCanEat.Tables.Tests;

public class ColumnTests
{
    [Theory]
    [InlineData("Cost , PROFIT,dish\n2,7,a\n1,1,b", "", "a,1,7,2")]
    [InlineData("id,name,value,weight\n17,a,7,2", "", "a,1,7,2")]
    [InlineData("id,value,weight\n17,7,2", "", "17,1,7,2")]
    [InlineData(",label,value,weight\n0,a,7,2", "", "a,1,7,2")]
    [InlineData("sku,note,Betrag\na,x,7\nb,y,1", "", "a,1,7,7")]
    [InlineData("name,weight\na,7", "", "a,1,7,7")]
    [InlineData("name,price,qty\na,3,5", "", "a,2,3,3")]
    [InlineData("item,7\nitem,1", "", "item,1,7,7")]
    [InlineData("a,7\nb,1", "", "a,1,7,7")]
    [InlineData("Open invoices\nBetrag\n7\n1", "", ",1,7,7")]
    [InlineData("Open invoices\nRechnung;Betrag\na;7", "", "a,1,7,7")]
    [InlineData("name,value,weight,price\na,7,2,3", "--weight PRICE", "a,1,7,3")]
    [InlineData("name,value,weight\na,7,9", "--happiness weight", "a,1,9,9")]
    [InlineData("name,x,y\na,7,9", "--happiness y --weight y", "a,1,9,9")]
    [InlineData("name,value,qty\na,7,2", "--weight qty", "a,1,7,2")]
    [InlineData("item,2025,2026\na,7,2", "--happiness 2025 --weight 2026", "a,1,7,2")]
    [InlineData("item,2025,2026\na,7,2", "--happiness 2 --weight 3", "a,1,7,2")]
    [InlineData("a,2,3\nb,7,9", "--happiness 2 --weight 3", "b,1,7,9")]
    [InlineData("project,value,budget\na,7,2\nb,1,3", "--weight budget", "a,1,7,2")]
    [InlineData("thing,worth\nValue,7\nb,1", "", "Value,1,7,7")]
    [InlineData("name,x,y\na,7,9", "--amount y", "a,1,9,9")]
    [InlineData("name,code,amount\na,17,7", "--name code", "17,1,7,7")]
    [InlineData("name,amount\na,7", "--name none", ",1,7,7")]
    [InlineData("name,stock,qty,amount\na,5,1,3", "--quantity stock", "a,2,3,3")]
    [InlineData("items,values,costs,quantities\na,3,2,4", "", "a,2,3,2")]
    [InlineData("name,value,weight,costs\na,7,2,9", "", "a,1,7,2")]
    [InlineData("Item,Value ($),Weight [kg]\na,7,2", "", "a,1,7,2")]
    [InlineData("country,cases\na,7\nb,1", "", "a,1,7,7")]
    [InlineData("name,size,price\na,330 ml,7\nb,500 ml,1", "", "a,1,7,7")]
    [InlineData("name,price,rebate\na,7,-\nb,1,-\nc,1,2", "", "a,1,7,7")]
    [InlineData("Gear list\nthing,mass\na,7 g\nb,1 g", "", "a,1,7,7")]
    [InlineData("No,Track,Size\n1,a,7\n2,b,1", "", "a,1,7,7")]
    [InlineData(",Track,Size\n0,a,7\n1,b,1", "", "a,1,7,7")]
    [InlineData("customer_id,Year,Size\n58,2024,7\n13,2025,1", "", "58,1,7,7")]
    [InlineData("Datum;Text;Betrag\n01.03.24;a;7\n02.03.24;b;1", "", "a,1,7,7")]
    [InlineData("Datum;Betrag\n1 May 2024;7\n2 May 2024;1", "", "1 May 2024,1,7,7")]
    [InlineData("name,No\na,7\nb,1", "", "a,1,7,7")]
    [InlineData("name,Invoice No\na,7\nb,1", "--amount Invoice No", "a,1,7,7")]
    [InlineData("Konto;12345\nStand;1,5\nText;Betrag;Art\na;7;x\nb;1;y", "", "a,1,7,7")]
    [InlineData("Name;Max\nText;Betrag;Art;Ort\na;7;x;z\nb;1;y;z", "", "a,1,7,7")]
    [InlineData("Teil,2024\na,7\nb,1", "--amount 2024", "a,1,7,7")]
    [InlineData("kind,thing,amount\nx,a,7\nx,b,1\ny,c,1\ny,d,1", "", "a,1,7,7")]
    [InlineData("thing,Konto,amount\na,0012,7\nb,0340,1", "", "a,1,7,7")]
    [InlineData("land,Happiness index\na,7\nb,1", "", "a,1,7,7")]
    [InlineData("name,Invoice No,Date,Size\na,1001.0,45352,7", "", "a,1,7,7")]
    [InlineData("id_shop,shop,Size\n58,a,7\n13,b,1", "--name shop", "a,1,7,7")]
    [InlineData("Rk,Player,Salary\n1,a,7\n2,b,1", "", "a,1,7,7")]
    [InlineData("name,amount\na,'7\nb,'-1\nc,1", "", "b,1,-1,-1")]
    [InlineData("name,code,amount\na,=\"0012\",=\"7\"", "", "a,1,7,7")]
    [InlineData("name,Per day\na,2000", "", "a,1,2000,2000")]
    public async Task Each_column_finds_its_role(string text, string more, string row)
    {
        var run = await Run.OfAsync(text, $"--target 5 {more}");
        Assert.EndsWith($",{row},optimal\n", run.Error?.Message ?? run.Rows, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("name,value,price\na,7,2", "", "value price")]
    [InlineData("name,value,profit,cost\na,7,2,1", "", "value profit cost")]
    [InlineData("name,x,y\na,7,2", "--happiness x", "x y")]
    [InlineData("name,x,y\na,7,2", "--happiness z --weight y", "x y")]
    [InlineData("name,x,x\na,7,2", "--happiness x --weight x", "2 3")]
    [InlineData("project,value,budget\na,7,2\nb,1,3", "", "value budget")]
    public async Task A_doubt_is_refused_with_the_columns(string text, string more, string choices)
    {
        var error = (await Run.OfAsync(text, $"--target 5 {more}")).Error;
        Assert.Equal((1, "columns", choices), (error?.Line, error?.Needs, string.Join(' ', error?.Choices ?? [])));
    }

    [Theory]
    [InlineData("name,amount,qty,quantity\na,7,1,1", "1:1", "one quantity column")]
    [InlineData("name,value,weight\na,7,\nb,1,", "2:3", "missing")]
    [InlineData("Rechnung,Betrag\na,offen\nb,5\nc,6", "2:2", "not a number")]
    [InlineData("a,n/a\nb,5\nc,6", "1:2", "not a number")]
    [InlineData("about 12.99\n5\n6", "1:1", "not a number")]
    [InlineData("12kg\n5\n6", "1:1", "not a number")]
    [InlineData("amount\n#N/A\n5", "2:1", "error value")]
    [InlineData("a,7,2\nname,value,weight\nb,1,1", "1:1", "only under the header on line 2")]
    [InlineData("name,amount,qty\na,7,1\nb,7,1.5", "3:3", "no whole number")]
    [InlineData("name,amount,qty\na,7,1000000001", "2:3", "0 to 10^9")]
    public async Task No_dish_is_lost_in_silence(string text, string place, string cause) =>
        (await Run.OfAsync(text, "--target 5")).AssertRefused(place, cause);

    [Theory]
    [InlineData("Player,Rank,Points,Salary\na,9,7,2", "", "--target 5 --happiness Points --weight Salary")]
    [InlineData("Dish,Fat,Protein,Price\na,3,7,2", "--happiness Fat", "--target 5 --happiness Fat --weight Price")]
    [InlineData("Text,Betrag,Saldo\na,7,2", "--skip-invalid", "--target 5 --skip-invalid --amount Betrag")]
    [InlineData("Part,Qty,Price,Line total\na,2,4,8", "", "--target 5 --amount \"Line total\" --quantity none")]
    [InlineData("Part,Qty,Each,Amount\na,2,4,8", "", "--target 5 --amount Amount --quantity none")]
    [InlineData("Part,Pins,Price ($)\na,4,8", "", "--target 5 --amount 3")]
    [InlineData("Dish,Calories,Protein,Price\na,3,7,2", "", null)]
    [InlineData("Text,Debit,Credit\na,7,\nb,,2", "", null)]
    [InlineData("Thing,x,y\na,7,2", "", null)]
    public async Task A_hint_runs_as_it_is_and_is_given_only_where_the_headers_support_it(
        string text, string more, string? hint)
    {
        var message = (await Run.OfAsync(text, $"--target 5 {more}")).Error!.Message;
        Assert.Equal(hint, message.Split(", as in: ").ElementAtOrDefault(1));
        Assert.Null(hint is null ? null : (await Run.OfAsync(text, hint)).Error);
    }

    [Theory]
    [InlineData("name,amount,qty\na,7,\nb,1,1", "quantity", "none")]
    [InlineData("name,amount,qty\na,7,500 g\nb,1,1 g", "quantity", "none")]
    [InlineData("name,amount,qty\na,7,-1", "quantity", "none")]
    [InlineData("name,amount,qty,quantity\na,7,1,1", "quantity", "none")]
    [InlineData("name,amount,case\na,7,\nb,1,x", "case", "none")]
    [InlineData("name,amount\na,7\nb,1,200", "skip-invalid", "true")]
    [InlineData("name,amount\na,$7\nb,€1", "skip-invalid", "true")]
    [InlineData("a,1,2\nname,value,weight\nb,7,7", "skip-invalid", "true")]
    [InlineData("name;amount\na;7.000", "decimal-mark", "point")]
    public async Task A_refusal_names_an_option_that_gets_past_it(string text, string option, string value)
    {
        var error = (await Run.OfAsync(text, "--target 5")).Error!;
        Assert.Equal((option, value), (error.Needs, error.Choices[0]));
        Assert.Contains($"--{option}", error.Message, StringComparison.Ordinal);
        Assert.StartsWith("7", (await Run.OfAsync(text, $"--target 5 --{option} {value}")).Outcome);
    }

    [Theory]
    [InlineData("Rechnung,Betrag\na,\nb,5\nc,$ -", "Skipped 2 rows that have no amount")]
    [InlineData("name,amount\na,5\nname,amount\nb,9", "repeats the header")]
    [InlineData("name,size,price\na,330 ml,5", "and not \"size\"")]
    [InlineData("Text,Betrag,Saldo\na,3 S 1,5", "and not \"Betrag\"")]
    [InlineData("Teil,Lauf\na,1\nb,2\nc,3", "may only number the rows")]
    [InlineData("5;a;x\n5;b;y\n8;c;z", "may only number the rows")]
    [InlineData("a,5\nb,6\nc,7", "may only number the rows")]
    [InlineData("name,value,weight,Anzahl\na,5,5,3", "give --quantity Anzahl")]
    [InlineData("name,amount,in\na,5,EUR\nb,9,USD", "as one currency")]
    [InlineData("name,amount,type\na,5,debit\nb,9,credit\nc,8,debit", "as positive")]
    [InlineData("Teil,2024\na,5", "give --amount 2024")]
    [InlineData("name,price,note\na,5,x\n,Total cost,", "has no amount: line 3")]
    [InlineData("name,value,each,cost,qty\na,5,2.5,5,2", "If \"cost\" is the total of its line")]
    [InlineData("name,value,weight\n,$,kg\na,5,5", "has no amount: line 2")]
    public async Task A_guess_is_said(string text, string warning) =>
        (await Run.OfAsync(text, "--target 5")).AssertAnswered("5", warning);

    [Theory]
    [InlineData("Text,Debit,Credit\na,7,\nb,,2", "one column for the amounts, but")]
    [InlineData("name,weight,x,y\na,7,2,1", "one column for the happiness, but")]
    [InlineData("Soup,Price,Cake,Price\na,7,b,2", "are \"2\" (headed \"Price\"), \"4\" (headed \"Price\").")]
    public async Task A_doubt_is_put_in_the_words_of_the_table(string text, string cause) =>
        (await Run.OfAsync(text, "--target 5")).AssertRefused("1:1", cause);

    [Fact]
    public async Task An_amount_of_one_two_three_is_an_amount() =>
        (await Run.OfAsync("name,amount\na,1\nb,2\nc,3", "--target 6")).AssertAnswered("6");

    [Fact]
    public async Task Warnings_of_one_kind_are_counted() =>
        (await Run.OfAsync("name,amount\na,5\n" + string.Concat(Enumerable.Repeat("b,\n", 1200)), "--target 5"))
            .AssertAnswered("5", "Skipped 1,200 rows that have no amount: lines 3 (\"b\"), 4, 5, 6, 7 and 1,195 more.");
}
