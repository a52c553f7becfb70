using System.Text.Json;
using AllYouCanEat.Tables;
using AllYouCanEat.Tables.Tests;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Parts know no format, so names, decimals, copies and budgets must come from the second reading.</summary>
public sealed class PartFormatTests : InProcessTest
{
    private static readonly (Dish[] Dishes, long Target) Case = SearchedCases.Make(0);

    [Fact]
    public Task A_table_with_its_goal_and_columns_in_the_metadata()
    {
        var rows = Case.Dishes.Select((dish, i) => $"dish {i};{Cents(dish.Weight)};{i};{(i == 0 ? 2 : 1)}\n");
        var options = new TableOptions(Budget: Cents(Case.Target), Happiness: "2", Weight: "Größe", DecimalMark: ",");

        return ExpectInPartsAsync(
            new BinaryData($"name;Größe;other;qty\n{string.Concat(rows)}"),
            options,
            ("Budget", options.Budget!), ("happiness", "Gr%C3%B6%C3%9Fe"), ("weight", "2"), ("decimal_mark", ","));

        static string Cents(long amount) => $"{amount / 100},{amount % 100:00}";
    }

    [Fact]
    public Task The_JSON_form()
    {
        var dishes = Case.Dishes
            .Select((dish, i) => new { name = $"#{i}", happiness = dish.Happiness, weight = dish.Weight });
        object[] cases =
            [new { budget = Case.Target, dishes }, new { target = 1, dishes }, new { target = Case.Target, dishes }];

        return ExpectInPartsAsync(new BinaryData(JsonSerializer.Serialize(new { cases })), TableOptions.None);
    }

    [Fact]
    public Task A_workbook()
    {
        var rows = Case.Dishes.Select(dish => $"{dish.Weight / 100}\n");
        var target = $"{Case.Target / 100}";

        return ExpectInPartsAsync(
            new BinaryData(Workbook.Of(("Menu", string.Concat(rows)))), new TableOptions(target), ("target", target));
    }

    private async Task ExpectInPartsAsync(BinaryData bytes, TableOptions options, params (string, string)[] metadata)
    {
        var version = await Storage.UploadAsync(Name, bytes, metadata);

        await Worker.DeliverAsync(Message);
        await Worker.DrainAsync();

        Assert.Equal(1, Worker.Count("Split "));
        await Storage.ExpectAsOneBatchAsync(version, options);
    }
}
