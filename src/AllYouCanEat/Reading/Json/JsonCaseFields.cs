using System.Text.Json;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Reading.Json;

/// <summary>The values of one case's fields. A method that returns text says what was expected and found.</summary>
internal sealed class JsonCaseFields
{
    // Of the dishes' happiness and weight, without their signs.
    private Dish _total;

    /// <summary>Nothing has been given that a judge's case lacks.</summary>
    public bool IsPlain { get; set; } = true;

    public Goal Goal { get; set; }

    public Amount GoalAmount { get; private set; }

    public string? Name { get; private set; }

    public Amount? Tolerance { get; private set; }

    public long MinItems { get; private set; }

    public long? MaxItems { get; private set; }

    public int Alternatives { get; private set; }

    /// <summary>The dish that is being read.</summary>
    public Dish Dish { get; private set; }

    public NameList? Names { get; private set; }

    public List<int>? Quantities { get; private set; }

    /// <summary>How many decimals each dish's units stand for.</summary>
    public List<int>? Scales { get; private set; }

    public List<int>? Required { get; private set; }

    /// <summary>Fields with no values. After a judge's case that takes no allocation.</summary>
    public JsonCaseFields ForNextCase()
    {
        _total = default;
        return IsPlain ? this : new JsonCaseFields();
    }

    /// <summary>Reads the value of a field of the case itself.</summary>
    public string? Read(string field, ref Utf8JsonReader json)
    {
        string? problem;
        switch (field)
        {
            case "name":
                problem = JsonValues.ReadName(ref json, out var name);
                Name = name;
                return problem;
            case "sum":
                problem = JsonValues.ReadDecimal(ref json, out var sum);
                GoalAmount = sum;
                return problem;
            case "tolerance":
                problem = JsonValues.ReadDecimal(ref json, out var within);
                Tolerance = within;
                return within.Units < 0 ? $"Expected a tolerance of 0 or more, but found {within}." : problem;
            case "minItems" or "maxItems":
                problem = JsonValues.ReadCount(ref json, "a whole number of items", Limits.MaxValue, out var items);
                (MinItems, MaxItems) = field is "minItems" ? (items, MaxItems) : (MinItems, items);
                return problem;
            case "alternatives":
                problem = JsonValues.ReadCount(ref json, "0 to 100 alternatives", Limits.MaxAlternatives, out var more);
                Alternatives = (int)more;
                return problem;
            default:
                problem = JsonValues.ReadWhole(ref json, out var goal);
                GoalAmount = new Amount(goal, 0);
                IsPlain &= goal >= 0;
                return problem;
        }
    }

    /// <summary>Reads the value of a field of the dish at an index.</summary>
    public string? ReadOfDish(string field, ref Utf8JsonReader json, int index)
    {
        string? problem;
        switch (field)
        {
            case "happiness" or "weight":
                return JsonValues.ReadWhole(ref json, out var value) ?? SetNumber(field, value, ref json);
            case "amount":
                problem = JsonValues.ReadDecimal(ref json, out var amount);
                Dish = new Dish(amount.Units, amount.Units);
                (Scales ??= []).PadTo(index, 0).Add(amount.Scale);
                return problem;
            case "quantity":
                problem = JsonValues.ReadCount(ref json, "a quantity from 0 to 10^9", Limits.MaxQuantity, out value);
                (Quantities ??= []).PadTo(index, 1).Add((int)value);
                return problem;
            case "name":
                problem = JsonValues.ReadName(ref json, out var name);
                (Names ??= new NameList()).PadTo(index).Add(name);
                return Names.Bytes > NameList.MaxBytes
                    ? "Expected at most 48 MiB of names in a case, but found more."
                    : problem;
            case "required" when json.TokenType == JsonTokenType.True:
                (Required ??= []).Add(index);
                return null;
            default:
                return json.TokenType == JsonTokenType.False
                    ? null
                    : $"Expected true or false, but found {JsonValues.Describe(ref json)}.";
        }
    }

    private string? SetNumber(string field, long value, ref Utf8JsonReader json)
    {
        (Dish, _total) = field is "weight"
            ? (Dish with { Weight = value }, _total with { Weight = _total.Weight + Math.Abs(value) })
            : (Dish with { Happiness = value }, _total with { Happiness = _total.Happiness + Math.Abs(value) });
        IsPlain &= value >= 0;
        return Math.Max(_total.Happiness, _total.Weight) <= Limits.MaxValue
            ? null
            : $"Expected a total {field} of at most 10^18, but found {JsonValues.Describe(ref json)}, "
                + "which takes it above.";
    }
}
