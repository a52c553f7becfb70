using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Rows;
using AllYouCanEat.Tables.Totals;

namespace AllYouCanEat.Tables.Body;

/// <summary>The rows above the header: titles, totals, and perhaps the goal.</summary>
internal static class Preamble
{
    private static readonly WarningKind IgnoredGoal = new(
        "Ignored 1 goal above the header, as another comes first",
        "Ignored # goals above the header, as another comes first");

    /// <summary>Warns of all that is passed over, and gives the goal's row if it counts.</summary>
    /// <param name="hasGoal">An option or a column gives the goal.</param>
    /// <exception cref="InputException">It holds two goals, or what seems to be a dish.</exception>
    public static SavedRow? Read(
        TableLayout layout, bool hasGoal, ReadingOptions options, SkippedRows skipped, WarningList warnings)
    {
        // Beside a target or a budget, a row that says "sum" is a total.
        var hasOtherGoal = layout.GoalRows.Any(row => Headers.GoalOf(row) != Role.Sum);
        SavedRow? goalRow = null;
        foreach (var row in layout.Above)
        {
            var role = Headers.GoalOf(row);
            if (role == Role.None)
            {
                var isTitle = options.SkipsInvalid || !IsDishLike(row, layout);
                skipped.Add(isTitle ? SkippedRows.Title : throw Misplaced(row, layout), row);
            }
            else if (hasGoal || (role == Role.Sum && hasOtherGoal))
            {
                warnings.Count(IgnoredGoal, row.Line, row.Quote());
            }
            else
            {
                goalRow = goalRow is null ? row : throw TableError.At(
                    row.Line,
                    row.Filled[0],
                    $"Expected one goal, but found {row.Quote()} after line {goalRow.Line}. "
                        + "--target X, --budget X or --sum X takes the place of both.",
                    "goal");
            }
        }

        return goalRow;
    }

    private static bool IsDishLike(SavedRow row, TableLayout layout) => layout.Numbers is not [] && layout.IsFull(row)
        && layout.Body.Exists(dish => layout.IsFull(dish) && dish.Filled.Length <= row.Filled.Length)
        && TotalLabels.Of(row, int.MaxValue) < TotalLabel.Aside;

    private static InputException Misplaced(SavedRow row, TableLayout layout) => TableError.At(
        row.Line,
        0,
        $"Expected dishes only under the header on line {layout.Line}, but found {row.Quote()}. "
            + "--skip-invalid skips all that is above the header.",
        "skip-invalid",
        "true");
}
