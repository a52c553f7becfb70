using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;
using AllYouCanEat.Tables.Rows;

namespace AllYouCanEat.Tables.Cases;

/// <summary>The columns that have a role, gathered row by row. No other cell is kept.</summary>
internal sealed class TableRows
{
    private readonly ColumnRoles _roles;
    private readonly WarningList _warnings;

    public TableRows(
        TableLayout layout, ColumnRoles roles, Notation notation, bool readsGoals, int likelyRows, WarningList warnings)
    {
        (_roles, _warnings) = (roles, warnings);
        var capacity = Math.Min(likelyRows, TableLimits.MaxRows);
        Happiness = ColumnAt(roles.Happiness, capacity);
        Weight = roles.Weight == roles.Happiness ? Happiness : ColumnAt(roles.Weight, capacity);
        Quantities = roles.Quantity is { } quantity ? ColumnAt(quantity, capacity) : null;
        Names = roles.Name is null ? null : new NameList(capacity);
        Groups = roles.Case is null ? null : new CaseGroups();
        Goals = readsGoals && roles.Goal is { } goal
            ? new GoalColumn(ColumnAt(goal, 1), layout.RoleOf(goal) == Role.Budget)
            : null;

        AmountColumn ColumnAt(int column, int room)
        {
            var header = layout.Header is null ? [] : layout.Header[column];
            var label = header.IsEmpty ? $"{column + 1}" : Excerpt.Quote(header);
            return new AmountColumn(column, $"a number in column {label}", notation, room);
        }
    }

    public LineMap Lines { get; } = new();

    public AmountColumn Happiness { get; }

    /// <summary>It may be the same column as <see cref="Happiness"/>.</summary>
    public AmountColumn Weight { get; }

    public AmountColumn? Quantities { get; }

    public NameList? Names { get; }

    public CaseGroups? Groups { get; }

    public GoalColumn? Goals { get; }

    public void Add(Row row, ReadOnlySpan<char> name)
    {
        if (Lines.Count == TableLimits.MaxRows)
        {
            throw TableError.At(row.Line, 0, "Expected at most 1,000,000 rows, but found more.");
        }

        Happiness.Add(row);
        if (Weight != Happiness)
        {
            Weight.Add(row);
        }

        Quantities?.Add(row);
        Goals?.Add(row, Lines.Count);
        Names?.Add(name);
        if (Groups is not null)
        {
            AddToCase(Groups, row, _roles.Case!.Value);
        }

        Lines.Add(row.Line);
        if ((Names?.Bytes ?? 0) + (Groups?.Names.Bytes ?? 0) > NameList.MaxBytes)
        {
            throw TableError.At(row.Line, _roles.Name ?? 0, "Expected at most 48 MiB of names in all, but found more.");
        }
    }

    public void Settle()
    {
        Happiness.Settle(Lines.LineOf);
        Weight.Settle(Lines.LineOf);
        Quantities?.Settle(Lines.LineOf);
        Goals?.Settle(Lines);
    }

    /// <summary>A row's copies, once the columns are settled.</summary>
    public int QuantityOf(int row)
    {
        var amount = Quantities is null ? new Amount(1, 0) : new Amount(Quantities.Units[row], Quantities.Scale);
        return amount.Floor(0) is var whole && whole == amount.Ceiling(0) && whole <= Limits.MaxQuantity
            ? (int)whole
            : throw Quantities!.Refuse(Lines.LineOf(row), amount.ToString(), "which is no whole number from 0 to 10^9");
    }

    private void AddToCase(CaseGroups groups, Row row, int column)
    {
        if (row[column].IsEmpty)
        {
            throw TableError.At(row.Line, column, "Expected the row's case, but the cell is empty.");
        }

        if (groups.Add(row[column]) is { } alike)
        {
            _warnings.Add(row.Line, $"Read {Excerpt.Quote(row[column])} as another case than {Excerpt.Quote(alike)}.");
        }
    }
}
