using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Columns;

/// <summary>Which column gives what. One that an option chooses has no role but happiness or weight.</summary>
internal sealed class ColumnRoles
{
    private const string HowToChoose = "Choose with the options happiness and weight";

    private readonly TableLayout _layout;
    private readonly Role[] _roles;

    /// <exception cref="InputException">A column is in doubt.</exception>
    public ColumnRoles(TableLayout layout, TableOptions options)
    {
        _layout = layout;
        _roles = [.. Enumerable.Range(0, layout.Width).Select(layout.RoleOf)];
        foreach (var column in With(Role.Target, Role.Budget).Where(column => options.HasGoal && Varies(column)))
        {
            _roles[column] = Role.Amount;
        }

        var (happiness, weight) = (Find("happiness", options.Happiness), Find("weight", options.Weight));
        foreach (var column in new[] { happiness, weight }.OfType<int>())
        {
            _roles[column] = _roles[column] is Role.Happiness or Role.Weight ? _roles[column] : Role.Amount;
        }

        var amounts = Amounts().Union(new[] { happiness, weight }.OfType<int>()).ToArray();
        Happiness = happiness ?? One(Role.Happiness) ?? Only(amounts, "happiness");
        Weight = weight ?? One(Role.Weight) ?? Only(amounts, "weight");
        (Quantity, Case, Goal) = (One(Role.Quantity), One(Role.Case), One(Role.Target, Role.Budget));
        Name = With(Role.Name).OrderBy(column => Headers.RankOf(layout.Header![column]))
            .Concat(With(Role.None).Except(amounts).Where(HasText)).Cast<int?>().FirstOrDefault();
    }

    public int Happiness { get; }

    public int Weight { get; }

    public int? Quantity { get; }

    public int? Name { get; }

    public int? Case { get; }

    /// <summary>The target or budget column.</summary>
    public int? Goal { get; }

    /// <summary>The columns that could give the happiness or the weight.</summary>
    public string[] Choices => [.. Amounts().Select(_layout.LabelOf)];

    private int[] With(params Role[] roles) =>
        [.. Enumerable.Range(0, _roles.Length).Where(column => roles.Contains(_roles[column]))];

    private IEnumerable<int> Amounts() => With(Role.Happiness, Role.Weight, Role.Amount, Role.None)
        .Where(column => _layout.Numbers.Contains(column)
            || _roles[column] is Role.Happiness or Role.Weight
            || (_roles[column] == Role.Amount && HasText(column)));

    private bool HasText(int column) => _layout.Body.Exists(row => !row[column].IsEmpty);

    // Each project's own budget is an amount like any other, and no goal.
    private bool Varies(int column) => With(Role.Case) is []
        && _layout.Body.Select(row => row[column].ToString()).Where(text => text != "").Distinct().Skip(1).Any();

    private int? Find(string option, string? choice)
    {
        if (choice is null)
        {
            return null;
        }

        var named = _layout.Header?.Filled.Where(column => Headers.Matches(_layout.Header[column], choice)).ToArray();
        return named switch
        {
            [var column] => column,
            null or [] when int.TryParse(choice, out var number) && number >= 1 && number <= _roles.Length =>
                number - 1,
            _ => throw Refuse($"Expected one column {Excerpt.Quote(choice)} for the {option}, "
                + $"but found {(named is [_, ..] ? "several" : "none")}"),
        };
    }

    private int? One(params Role[] roles) => With(roles) switch
    {
        [] => null,
        [var column] => column,
        var several => throw Refuse(
            $"Expected one {string.Join(" or ", roles).ToLowerInvariant()} column, but found "
                + TableError.List([.. several.Select(column => _layout.Header!.Cells[column])]),
            canChoose: roles is [Role.Happiness or Role.Weight]),
    };

    private int Only(int[] amounts, string role) => amounts is [var only]
        ? only
        : throw Refuse($"Expected one column for the {role}, but no header says which");

    private InputException Refuse(string problem, bool canChoose = true)
    {
        var choices = Choices;
        return !canChoose ? TableError.At(_layout.Line, 0, $"{problem}. Rename or remove all but one.")
            : choices is []
                ? TableError.At(
                    _layout.Line,
                    0,
                    "Expected a column of numbers, but found none. Cells are separated by commas, semicolons or tabs.")
            : TableError.OfColumns(
                _layout.Line,
                $"{problem}. The columns of numbers are {TableError.List(choices)}. {HowToChoose}, as in "
                    + $"--happiness {Excerpt.Quote(choices[0])} --weight {Excerpt.Quote(choices[^1])}."
                    + (choices is ["1", "2"] ? " If each line is one number, give the option decimal-mark." : ""),
                choices);
    }
}
