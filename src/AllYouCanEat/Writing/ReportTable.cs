using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>The report's account of how a table was read.</summary>
internal static class ReportTable
{
    public static void Append(ByteBuffer json, TableSummary table)
    {
        json.Field("  \"table\": {\"happiness\":"u8, table.Happiness).Field(",\"weight\":"u8, table.Weight)
            .Field(",\"columns\":"u8, table.Columns)
            .Field(",\"sheet\":"u8, table.Sheet).Field(",\"sheets\":"u8, table.Sheets)
            .Field(",\"name\":"u8, table.Name).Field(",\"quantity\":"u8, table.Quantity)
            .Field(",\"case\":"u8, table.Case).Field(",\"required\":"u8, table.Required)
            .Field(",\"goal\":"u8, table.Goal).Field(",\"headers\":"u8, table.Headers)
            .Field(",\"rowsRead\":"u8, table.RowsRead).Field(",\"rowsSkipped\":"u8, table.RowsSkipped)
            .Field(",\"description\":"u8, table.Description).Append(",\"firstRows\":["u8);
        for (var i = 0; i < table.FirstRows.Length; i++)
        {
            var row = table.FirstRows[i];
            json.Append(i == 0 ? "{\"line\":"u8 : ",{\"line\":"u8).Append(row.Line).Field(",\"name\":"u8, row.Name)
                .Field(",\"happiness\":"u8, row.Happiness).Field(",\"weight\":"u8, row.Weight)
                .Field(",\"quantity\":"u8, row.Quantity).Field(",\"case\":"u8, row.Case)
                .Field(",\"required\":"u8, row.IsRequired).Append("}"u8);
        }

        json.Append("]},\n"u8);
    }
}
