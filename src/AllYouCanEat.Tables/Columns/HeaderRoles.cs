namespace AllYouCanEat.Tables.Columns;

/// <summary>The roles that a table's headers give its columns, before any option chooses a column.</summary>
internal static class HeaderRoles
{
    public static Role[] Of(ColumnProfile[] columns, TableOptions options, bool hasGoalRow)
    {
        var exact = Array.ConvertAll(columns, column => Headers.RoleOf(column.Header));
        var roles = Array.ConvertAll(
            columns, column => exact[column.Index] is not Role.None and var role ? role : LooseRole(column));
        var hasCases = roles.Contains(Role.Case) ? !Headers.Matches("none", options.Case) : options.Case is not null;
        var hasOtherGoal = hasGoalRow || roles.Contains(Role.Target) || roles.Contains(Role.Budget);
        foreach (var column in columns.Where(column => roles[column.Index] is Role.Target or Role.Budget or Role.Sum))
        {
            // Each project's own budget is an amount like any other, and no goal. So is each invoice's sum.
            var isSum = roles[column.Index] == Role.Sum;
            var varies = !hasCases && column.DistinctCells > 1;
            if (varies && (options.HasGoal || isSum || (hasGoalRow && exact[column.Index] == Role.None)))
            {
                roles[column.Index] = isSum ? Role.None : Role.Amount;
            }
            else if (isSum && (hasOtherGoal || !column.MayHoldAmounts || !HasOtherAmounts(column)))
            {
                roles[column.Index] = Role.None;
            }
        }

        return roles;

        bool HasOtherAmounts(ColumnProfile column) => columns.Any(other => other != column && other.MayHoldAmounts
            && exact[other.Index] is Role.None or Role.Happiness or Role.Weight or Role.Amount);

        // A plural often heads a count, such as of cases or of items, so the cells must fit the role too.
        Role LooseRole(ColumnProfile column)
        {
            var role = Headers.LooseRoleOf(column.Header);
            var fits = role switch
            {
                Role.Happiness or Role.Weight or Role.Amount => column.MayHoldAmounts,
                Role.Name => !column.MayHoldAmounts,
                Role.Case => column.Content == ColumnContent.Text,
                Role.Quantity => column.MayHoldAmounts && HasOtherAmounts(column),
                _ => column.MayHoldAmounts && HasOtherAmounts(column) && !options.HasGoal && !hasGoalRow,
            };
            return fits && (role == Role.Amount || !exact.Contains(role)) ? role : Role.None;
        }
    }
}
