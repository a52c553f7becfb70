using System.Runtime.CompilerServices;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Amounts;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>The columns that have a role, gathered row by row. No other cell is kept.</summary>
internal sealed class TableRows
{
    private static readonly WarningKind AlikeCases = new(
        "Read 1 case as a new one, although its name is nearly an earlier one's",
        "Read # cases as new ones, although their names are nearly earlier ones'");

    // Any other unit shows that a quantity is no number of copies.
    private static readonly string[] Pieces = ["pc", "piece", "x", "ea", "stk", "stück", "unit", "шт"];

    private readonly ColumnRoles _roles;
    private readonly WarningList _warnings;

    /// <param name="readsGoals">No option gives the goal, so its column is read.</param>
    public TableRows(
        RowReader reader,
        TableLayout layout,
        ColumnRoles roles,
        Notation notation,
        bool readsGoals,
        WarningList warnings)
    {
        (_roles, _warnings) = (roles, warnings);
        var capacity = Math.Min(reader.LikelyRows, TableLimits.MaxRows);
        Happiness = ColumnOf(roles.Happiness, capacity);
        Weight = roles.Weight == roles.Happiness ? Happiness : ColumnOf(roles.Weight, capacity);
        Quantities = roles.Quantity is { } quantity ? ColumnOf(quantity, capacity, isQuantity: true) : null;
        Names = roles.Name is null ? null : new NameList(capacity);
        Groups = roles.Case is null ? null : new CaseGroups();
        Required = roles.Required is null ? null : [];
        Goals = readsGoals && roles.Goal is { } goal
            ? new GoalColumn(ColumnOf(goal, 1), TableGoal.KindOf(roles.GoalRole))
            : null;

        AmountColumn ColumnOf(ColumnProfile column, int room, bool isQuantity = false)
        {
            var unit = !isQuantity || Pieces.Any(piece => Units.AreSame(piece, column.Unit)) ? column.Unit : "";
            var cells = new AmountReader(column.Index, $"a number in column {column.Quoted}", notation)
            {
                Unit = unit,
                IsQuantity = isQuantity,
                TakesPlain = unit == "" && reader.Sheet is null,
                HasPlaceholders = reader.Sheet is { IsUncalculated: true } && !layout.Body.Exists(row =>
                    row.InfoAt(column.Index).Formula != FormulaKind.None && row.NumeralAt(column.Index).Digits != 0),
            };
            return new AmountColumn(cells, room);
        }
    }

    public int Count => Lines.Count;

    public LineMap Lines { get; } = new();

    public AmountColumn Happiness { get; }

    /// <summary>It may be the same column as <see cref="Happiness"/>.</summary>
    public AmountColumn Weight { get; }

    /// <summary>Those two, or the one.</summary>
    public AmountColumn[] Amounts => Weight == Happiness ? [Weight] : [Happiness, Weight];

    public AmountColumn? Quantities { get; }

    public NameList? Names { get; }

    public CaseGroups? Groups { get; }

    public List<bool>? Required { get; }

    public GoalColumn? Goals { get; }

    /// <summary>The fast path. Adds a row if its numbers are plain and it has no fault.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAddPlain(Row row, ReadOnlySpan<char> name)
    {
        if (!Happiness.TryReadPlain(row) || (Weight != Happiness && !Weight.TryReadPlain(row))
            || Quantities?.TryReadPlain(row) == false
            || ((Groups is not null || Required is not null) && FindFaultInText(row) is not null))
        {
            return false;
        }

        Happiness.Commit();
        (Weight == Happiness ? null : Weight)?.Commit();
        Quantities?.Commit();
        AddText(row, name);
        return true;
    }

    public RowFault? FindFault(Row row, Numeral happiness, Numeral weight) =>
        FaultOf(Happiness.Reader, row, happiness) ?? FaultOf(Weight.Reader, row, weight)
        ?? (Quantities?.Reader is { } copies ? FaultOf(copies, row, copies.Read(row), "quantity") : null)
        ?? FindFaultInText(row);

    /// <summary>Adds a row that has no fault.</summary>
    public void Add(Row row, ReadOnlySpan<char> name, Numeral happiness, Numeral weight)
    {
        if (Count == TableLimits.MaxRows)
        {
            throw TableError.At(row.Line, 0, "Expected at most 1,000,000 rows, but found more.");
        }

        Happiness.Add(row, happiness);
        (Weight == Happiness ? null : Weight)?.Add(row, weight);
        Quantities?.Add(row, Quantities.Reader.Read(row));
        AddText(row, name);
    }

    /// <param name="maxDecimals">To how many the amounts are rounded.</param>
    public void Settle(int maxDecimals)
    {
        Array.ForEach(Amounts, column => column.Settle(maxDecimals));
        Quantities?.Settle();
        Goals?.Settle();
    }

    /// <summary>A row's copies, once the columns are settled, which may show 1.500 to be a fraction.</summary>
    public int QuantityOf(int row)
    {
        var copies = Quantities is null ? new Amount(1, 0) : new Amount(Quantities.Units[row], Quantities.Scale);
        return AmountReader.ProblemOfQuantity(copies) is not { } problem ? (int)copies.Floor(0) : throw TableError.At(
            Lines.LineOf(row),
            Quantities!.Reader.Column,
            $"{Quantities.Reader.Describe(copies.ToString(), problem)} --quantity none reads one copy of each row.",
            "quantity",
            "none");
    }

    private static RowFault? FaultOf(AmountReader reader, Row row, Numeral numeral, string? option = null) =>
        reader.FindFault(row, numeral) is { } message ? new RowFault(reader.Column, message, option) : null;

    private RowFault? FindFaultInText(Row row) =>
        _roles.Case?.Index is { } group && row[group].IsEmpty
            ? new RowFault(group, "Expected the row's case, but the cell is empty.", "case")
        : _roles.Required?.Index is { } mark && RequiredMarks.Read(row[mark]) is null
            ? new RowFault(mark, $"Expected x, yes, true or 1 for a required row, or else no, false, 0 or nothing, "
                + $"but found {Excerpt.Quote(row[mark])}.")
        : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddText(Row row, ReadOnlySpan<char> name)
    {
        Goals?.Add(row, Count);
        Names?.Add(name);
        Required?.Add(RequiredMarks.Read(row[_roles.Required!.Index]) == true);
        if (Groups is not null)
        {
            AddToCase(Groups, row);
        }

        Lines.Add(row.Line);
        if ((Names?.Bytes ?? 0) + (Groups?.Names.Bytes ?? 0) > NameList.MaxBytes)
        {
            throw TooManyNames(row);
        }
    }

    private void AddToCase(CaseGroups groups, Row row)
    {
        var name = row[_roles.Case!.Index];
        if (groups.Add(name) is { } alike)
        {
            _warnings.Count(AlikeCases, row.Line, $"{Excerpt.Quote(name)} after {Excerpt.Quote(alike)}");
        }
    }

    private InputException TooManyNames(Row row) => TableError.At(
        row.Line,
        _roles.Name?.Index ?? 0,
        "Expected at most 48 MiB of names in all, but found more. --name none reads the rows without names.",
        "name",
        "none");
}
