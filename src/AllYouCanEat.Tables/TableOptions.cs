using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Workbooks;

namespace AllYouCanEat.Tables;

/// <summary>
/// What a caller says about a table, as text. Command-line options, query parameters and blob metadata all use these
/// names. The values are checked when the table is read.
/// </summary>
internal sealed record TableOptions(
    string? Target = null,
    string? Budget = null,
    string? Happiness = null,
    string? Weight = null,
    string? Sheet = null,
    string? DecimalMark = null)
{
    /// <summary>The options that are on or off, whose value is "true" when they are on.</summary>
    public static IReadOnlyList<string> Switches { get; } = ["skip-invalid", "skip-hidden"];

    public static TableOptions None { get; } = new();

    public string? Sum { get; init; }

    public string? Tolerance { get; init; }

    public string? MinItems { get; init; }

    public string? MaxItems { get; init; }

    public string? Alternatives { get; init; }

    public string? Amount { get; init; }

    public string? Name { get; init; }

    public string? Quantity { get; init; }

    public string? Case { get; init; }

    public string? Required { get; init; }

    public string? Decimals { get; init; }

    public string? SkipInvalid { get; init; }

    public string? SkipHidden { get; init; }

    public bool HasGoal => (Target ?? Budget ?? Sum) is not null;

    /// <summary>The columns that are chosen to give amounts.</summary>
    public IEnumerable<string> AmountColumns => new[] { Happiness, Weight, Amount }.OfType<string>();

    /// <summary>A column after the first is chosen by its number, so there must be several.</summary>
    public bool ChoosesByNumber => AmountColumns.Any(column => column is [> '1' and <= '9']);

    /// <summary>The options that are set.</summary>
    public IEnumerable<(string Name, string Value)> Given
    {
        get
        {
            (string Name, string? Value)[] all =
            [
                ("target", Target), ("budget", Budget), ("sum", Sum), ("tolerance", Tolerance),
                ("min-items", MinItems), ("max-items", MaxItems), ("alternatives", Alternatives),
                ("happiness", Happiness), ("weight", Weight), ("amount", Amount), ("name", Name),
                ("quantity", Quantity), ("case", Case), ("required", Required), ("sheet", Sheet),
                ("decimal-mark", DecimalMark), ("decimals", Decimals),
                ("skip-invalid", SkipInvalid), ("skip-hidden", SkipHidden),
            ];
            return all.Where(option => option.Value is not null).Select(option => (option.Name, option.Value!));
        }
    }

    /// <summary>Asks for each option by its name. A blank value, which a form sends, is none.</summary>
    public static TableOptions From(Func<string, string?> valueOf)
    {
        return new(Get("target"), Get("budget"), Get("happiness"), Get("weight"), Get("sheet"), Get("decimal-mark"))
        {
            Sum = Get("sum"),
            Tolerance = Get("tolerance"),
            MinItems = Get("min-items"),
            MaxItems = Get("max-items"),
            Alternatives = Get("alternatives"),
            Amount = Get("amount"),
            Name = Get("name"),
            Quantity = Get("quantity"),
            Case = Get("case"),
            Required = Get("required"),
            Decimals = Get("decimals"),
            SkipInvalid = Get("skip-invalid"),
            SkipHidden = Get("skip-hidden"),
        };

        string? Get(string name) => valueOf(name) is { } value && !string.IsNullOrWhiteSpace(value) ? value : null;
    }
}
