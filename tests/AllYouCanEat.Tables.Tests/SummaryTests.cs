namespace AllYouCanEat.Tables.Tests;

public class SummaryTests
{
    [Fact]
    public async Task The_report_names_the_case_its_rows_and_how_the_table_was_read()
    {
        var run = await Run.OfAsync(
            "Week 1\ncase,target,item,value,cost,qty,must\nmon,7,\"a,b\",4,0.50,3,x\n,,note\ntue,9,,1,1,1\n",
            "--required must");

        Assert.Equal(
            """
            {"case":1,"name":"mon","status":"optimal","weight":1.00,"happiness":8,"dishes":[1],"rows":[
            {"dish":1,"line":3,"name":"a,b","count":2,"happiness":4,"weight":0.50}]}
            """.Replace("\n", ""),
            run.FirstCase.GetRawText());
        Assert.Equal(
            """
            {"happiness":"value","weight":"cost","columns":["value","cost"],"name":"item","quantity":"qty",
            "case":"case","required":"must","goal":"target",
            "headers":["case","target","item","value","cost","qty","must"],"rowsRead":2,"rowsSkipped":2,
            "description":"Read 2 rows and skipped 2: name from \"item\", happiness from \"value\",
             weight from \"cost\", quantity from \"qty\", case from \"case\", required from \"must\",
             target from \"target\".","firstRows":[
            {"line":3,"name":"a,b","happiness":4,"weight":0.50,"quantity":3,"case":"mon","required":true},
            {"line":5,"happiness":1,"weight":1.00,"quantity":1,"case":"tue","required":false}]}
            """.Replace("\n", ""),
            run.Table.GetRawText().Replace("\\u0022", "\\\""));
    }

    [Fact]
    public async Task The_line_gives_the_sheet_and_the_unit()
    {
        var run = await Run.OfAsync(Workbook.Of(("Gear", "tent| 5 kg")), "--budget 9");
        Assert.Equal(
            "Read 1 row of the sheet \"Gear\" and skipped none: name from column 1, amount from column 2 in kg.",
            run.Table.GetProperty("description").GetString());
    }
}
