using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Columns;

/// <summary>Which column gives what. Options win over headers, and headers over what a column holds.</summary>
internal sealed class ColumnRoles
{
    private readonly TableOptions _options;
    private readonly TableLayout _layout;
    private readonly long _line;
    private readonly Role[] _roles;

    /// <exception cref="InputException">A column is in doubt.</exception>
    public ColumnRoles(TableLayout layout, TableOptions options)
    {
        (_options, _layout, _line) = (options, layout, layout.Line);
        All = [.. Enumerable.Range(0, layout.Width).Select(column => new ColumnProfile(layout, column))];
        _roles = HeaderRoles.Of(All, options, hasGoalRow: layout.GoalRows.Any());
        var amount = Find("amount", options.Amount);
        var (happiness, weight) = (Find("happiness", options.Happiness), Find("weight", options.Weight));
        var name = Assign(Role.Name, "name", options.Name);
        var quantity = Assign(Role.Quantity, "quantity", options.Quantity);
        var group = Assign(Role.Case, "case", options.Case);
        Required = Assign(Role.Required, "required", options.Required);
        ColumnProfile[] chosen = [.. new[] { amount, happiness, weight }.OfType<ColumnProfile>().Distinct()];
        foreach (var column in chosen.Where(column => RoleOf(column) is not (Role.Happiness or Role.Weight)))
        {
            _roles[column.Index] = Role.Amount;
        }

        (Quantity, Case) = (quantity ?? One("quantity", Role.Quantity), group ?? One("case", Role.Case));
        Goal = One("target or budget", Role.Target, Role.Budget, Role.Sum);
        GoalRole = Goal is null ? Role.None : RoleOf(Goal);
        if (!options.HasGoal && Goal is null && !layout.GoalRows.Any())
        {
            throw TableError.NoGoal(_line);
        }

        IsSum = options.HasGoal ? options.Sum is not null
            : Goal is not null ? GoalRole == Role.Sum
            : layout.GoalRows.All(row => Headers.GoalOf(row) == Role.Sum);

        ColumnProfile[] likely = [.. Choices.Where(IsLikelyAmount).Union(chosen)];
        likely = likely is [] ? Choices : likely;
        amount ??= IsSum ? AmountOfSum(chosen, likely) : null;
        if (amount is null && chosen is [] && !With(Role.Happiness, Role.Weight).Any())
        {
            amount = Only(likely, "the amounts");
        }

        Happiness = amount ?? happiness ?? One("happiness", Role.Happiness) ?? Only(likely, "the happiness");
        Weight = amount ?? weight ?? One("weight", Role.Weight) ?? Only(likely, "the weight");
        Name = options.Name is null ? NameColumn.Choose([.. With(Role.Name)], Spare, Weight.Cells.Length) : name;
    }

    public ColumnProfile[] All { get; }

    public ColumnProfile Happiness { get; }

    /// <summary>It may be the same column as <see cref="Happiness"/>.</summary>
    public ColumnProfile Weight { get; }

    public ColumnProfile? Quantity { get; }

    public ColumnProfile? Name { get; }

    /// <summary>With no name column, it is past every row's end, where cells are empty.</summary>
    public int NameIndex => Name?.Index ?? int.MaxValue;

    public ColumnProfile? Case { get; }

    public ColumnProfile? Required { get; }

    /// <summary>The target, budget or sum column.</summary>
    public ColumnProfile? Goal { get; }

    public Role GoalRole { get; }

    public bool IsSum { get; }

    /// <summary>The columns that could give the happiness or the weight.</summary>
    public ColumnProfile[] Choices =>
    [
        .. With(Role.Happiness, Role.Weight, Role.Amount, Role.None)
            .Where(column => column.MayHoldAmounts || IsLikelyAmount(column)),
    ];

    /// <summary>The columns that have no role.</summary>
    public ColumnProfile[] Spare => [.. With(Role.None).Where(column => column != Happiness && column != Weight)];

    /// <summary>Refuses the table, and says how to choose its columns.</summary>
    public InputException Refuse(long line, int column, string problem)
    {
        var numbers = Array.FindAll(Choices, choice => choice.MayHoldAmounts);
        if (numbers is [])
        {
            numbers = Array.FindAll(All, choice => choice.MayHoldAmounts);
        }

        return TableError.At(
            line,
            column,
            $"{problem} {ColumnHint.For(numbers, All, _options, IsSum, IsLineTotal)}",
            "columns",
            [.. (numbers is [] ? All.Where(other => other.IsNumeric) : numbers).Select(choice => choice.Label)]);
    }

    private bool IsLineTotal(ColumnProfile column) =>
        Quantity is not null && LineTotals.Holds(column, Quantity, All, _layout);

    private Role RoleOf(ColumnProfile column) => _roles[column.Index];

    private IEnumerable<ColumnProfile> With(params Role[] roles) => All.Where(column => roles.Contains(RoleOf(column)));

    private bool IsLikelyAmount(ColumnProfile column) => column.Content == ColumnContent.Amounts
        || RoleOf(column) is Role.Happiness or Role.Weight
        || (RoleOf(column) == Role.Amount && column.Content != ColumnContent.Nothing);

    /// <summary>Gives a role to the column that an option names, if any, and takes it from the others.</summary>
    private ColumnProfile? Assign(Role role, string option, string? choice)
    {
        if (choice is null)
        {
            return null;
        }

        var chosen = Headers.Matches("none", choice) ? null : Find(option, choice);
        _roles.AsSpan().Replace(role, Role.Unused);
        if (chosen is not null && (role != Role.Name || RoleOf(chosen) == Role.None))
        {
            _roles[chosen.Index] = Role.Unused;
        }

        return chosen;
    }

    private ColumnProfile? Find(string option, string? choice)
    {
        var named = Array.FindAll(All, column => Headers.Matches(column.Header, choice));
        if (choice is null || named is [_])
        {
            return named.FirstOrDefault();
        }

        if (named is [] && int.TryParse(choice, out var number) && number >= 1 && number <= All.Length)
        {
            return All[number - 1];
        }

        var found = named is [] ? "none" : "several";
        var problem = $"Expected one column {Excerpt.Quote(choice)} for --{option}, but found {found}.";
        string[] labels = [.. All.Select(column => column.Label)];
        throw option is "happiness" or "weight" or "amount"
            ? Refuse(_line, 0, problem)
            : TableError.At(_line, 0, $"{problem} The columns are {TableError.List(labels)}.", option, labels);
    }

    private ColumnProfile? One(string option, params Role[] roles)
    {
        ColumnProfile[] found = [.. With(roles)];
        if (found.Length <= 1 || (roles.Contains(Role.Target) && _options.HasGoal))
        {
            return found.FirstOrDefault();
        }

        string[] labels = [.. found.Select(column => column.Label)];
        var problem = $"Expected one {option} column, but found {TableError.List(labels)}.";
        throw roles[0] switch
        {
            Role.Happiness or Role.Weight => Refuse(_line, 0, problem),
            Role.Target => TableError.At(_line, 0, $"{problem} Keep one, or give --target X or --budget X.", "goal"),
            _ => TableError.At(
                _line, 0, $"{problem} Choose with --{option} COLUMN or --{option} none.", option, ["none", .. labels]),
        };
    }

    private ColumnProfile AmountOfSum(ColumnProfile[] chosen, ColumnProfile[] likely) => chosen switch
    {
        [var only] => only,
        [] => likely.Where(column => Headers.Matches(column.Header, "amount")).ToArray() is [var headed]
            ? headed
            : Only(likely, "the amounts to add up"),
        _ => throw Refuse(_line, 0, "A sum adds up one column, but --happiness and --weight choose two."),
    };

    private ColumnProfile Only(ColumnProfile[] likely, string purpose) => likely switch
    {
        [var only] => only,
        [] => throw Refuse(_line, 0, "Expected a column of numbers to take as amounts, but "
            + (All.Any(column => column.MayHoldAmounts) ? "each has another role." : "found none.")),
        _ => throw Refuse(_line, 0, $"Expected one column for {purpose}, but no header says which."),
    };
}
