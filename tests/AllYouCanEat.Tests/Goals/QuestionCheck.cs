namespace AllYouCanEat.Tests.Goals;

/// <summary>Holds a solution to what its question asks, sharing nothing with the solver.</summary>
internal sealed class QuestionCheck(Question question)
{
    private readonly Dish[] _dishes = question.Dishes.ToArray();
    private readonly int[] _required = question.Required.ToArray();

    /// <summary>
    /// The answer of every selection that meets the conditions, best first. A sum's may be any distance away.
    /// The last dish may have very many copies. Then only enough of the first answers are given.
    /// </summary>
    public List<long> Enumerate()
    {
        var answers = new List<long>();
        Extend(0, 0, 0, 0);
        return [.. answers.OrderBy(answer => question.Goal switch
        {
            Goal.Target => (answer, 0),
            Goal.Budget => (-answer, 0L),
            _ => (Math.Abs(answer - question.Amount), answer),
        })];

        void Extend(int index, long happiness, long weight, long count)
        {
            if (index == _dishes.Length)
            {
                if (IsAllowed(happiness, weight, count))
                {
                    answers.Add(question.Goal == Goal.Budget ? happiness : weight);
                }

                return;
            }

            var most = Math.Min(QuantityOf(index), (question.MaxItems ?? long.MaxValue) - count);
            var (dish, least) = (_dishes[index], _required.Contains(index) ? 1 : 0);
            var skips = index == _dishes.Length - 1 && most > 1000;
            for (long n = least; n <= most; n = skips ? NextUseful(n, most, happiness, weight, count) : n + 1)
            {
                Extend(index + 1, happiness + (n * dish.Happiness), weight + (n * dish.Weight), count + n);
            }
        }

        // The answer is linear in the last dish's count, so the best counts lie near one at which a condition changes.
        long NextUseful(long n, long most, long happiness, long weight, long count)
        {
            var (dish, near) = (_dishes[^1], question.Alternatives + 3);
            var (total, each) = question.Goal == Goal.Budget ? (weight, dish.Weight) : (happiness, dish.Happiness);
            long[] changes = [0, most, question.MinItems - count, each == 0 ? 0 : (question.Amount - total) / each];
            return changes.Where(change => change + near > n).Min(change => Math.Max(change - near, n + 1));
        }
    }

    /// <summary>
    /// Asserts that all the solution claims is true, and that it has a reason exactly if it is not whole.
    /// </summary>
    /// <param name="solution">It may have been cut short.</param>
    /// <param name="answers">As <see cref="Enumerate"/> gives them, or enough of the first.</param>
    public void Check(Solution solution, List<long> answers)
    {
        var isSum = question.Goal == Goal.Sum;
        List<long> matches = [.. answers.Where(IsMatch).Take(2 + question.Alternatives)];
        var isWhole = solution.Status != SolutionStatus.Unknown && solution.AlternativesComplete;
        CheckSelections(solution);
        if (solution.Status == SolutionStatus.Unknown)
        {
            var (lower, upper) = (solution.LowerBound, solution.UpperBound);
            Expect(matches.Take(1).All(best => lower <= best && best <= upper), "true bounds");
            Expect(solution is { Alternatives: [], IsUnique: null }, "nothing proven");
            Expect(solution.AlternativesComplete == (question.Alternatives == 0), "incomplete alternatives");
        }
        else if (matches.Count == 0)
        {
            Expect(solution is { Status: SolutionStatus.Impossible, HasSelection: false, Alternatives: [] }, "none");
            var below = isSum ? answers.Where(total => total < question.Amount).Max(total => (long?)total) : null;
            var above = isSum ? answers.Where(total => total > question.Amount).Min(total => (long?)total) : null;
            var nearest = solution.StopReason == StopReason.None
                ? (solution.NearestBelow, solution.NearestAbove)
                : (solution.NearestBelow ?? below, solution.NearestAbove ?? above);
            Expect(nearest == (below, above), $"the nearest to be {below} and {above}");
            Expect(isSum || solution.StopReason == StopReason.None, "no reason");
            return;
        }
        else
        {
            List<long> given = [AnswerOf(solution), .. solution.Alternatives.Select(AnswerOf)];
            var expected = matches.Take(solution.AlternativesComplete ? 1 + question.Alternatives : given.Count);
            Expect(solution.Status == SolutionStatus.Optimal, $"{matches[0]}");
            Expect(given.SequenceEqual(expected), $"{string.Join(", ", expected)} and not {string.Join(", ", given)}");
            Expect(solution.LowerBound == matches[0] && solution.UpperBound == matches[0], "bounds that meet");
            bool? isUnique = isSum ? matches.Count == 1 || matches[1] != matches[0] : null;
            Expect((solution.IsUnique ?? isUnique) == isUnique, $"unique to be {isUnique}");
            isWhole &= solution.IsUnique == isUnique;
        }

        Expect(isWhole == (solution.StopReason == StopReason.None), "a reason exactly if a part is unanswered");
    }

    /// <summary>
    /// Asserts that the selections are distinct, meet every condition and have the totals that they give.
    /// </summary>
    public void CheckSelections(Solution solution)
    {
        Solution[] all = solution.HasSelection ? [solution, .. solution.Alternatives] : [];
        Expect(solution.HasSelection || solution.DishIndexes.Count == 0, "no dishes");
        Expect(all.Select(Describe).Distinct().Count() == all.Length, "distinct selections");
        foreach (var each in all)
        {
            var rows = each.DishIndexes.Zip(each.Counts, (index, count) => (Index: index, Count: count)).ToList();
            Expect(each.DishIndexes.SequenceEqual(each.DishIndexes.Distinct().Order()), "ascending dishes");
            Expect(rows.All(row => row.Count > 0 && row.Count <= QuantityOf(row.Index)), "copies that there are");
            Expect(!_required.Except(each.DishIndexes).Any(), "the required dishes");
            Expect(each.Happiness == rows.Sum(row => row.Count * _dishes[row.Index].Happiness), "its happiness");
            Expect(each.Weight == rows.Sum(row => row.Count * _dishes[row.Index].Weight), "its weight");
            Expect(IsAllowed(each.Happiness, each.Weight, rows.Sum(row => (long)row.Count)), "every condition met");
            Expect(IsMatch(each.Weight), "a total within the tolerance");
        }
    }

    public static string Describe(Solution solution) => string.Join(' ', solution.DishIndexes.Zip(solution.Counts));

    public void Expect(bool holds, string what)
    {
        if (!holds)
        {
            var dishes = _dishes.Take(40).Select((dish, i) => $"{QuantityOf(i)} of ({dish.Happiness}, {dish.Weight})");
            Assert.Fail(
                $"Expected {what}, for {question.Goal} {question.Amount} within {question.Tolerance}, "
                + $"{question.MinItems} to {question.MaxItems} items, {question.Alternatives} alternatives, "
                + $"required [{string.Join(", ", _required)}]: {string.Join(", ", dishes)}");
        }
    }

    private long AnswerOf(Solution solution) => question.Goal == Goal.Budget ? solution.Happiness : solution.Weight;

    private int QuantityOf(int index) => question.Quantities.IsEmpty ? 1 : question.Quantities.Span[index];

    private bool IsMatch(long total) =>
        question.Goal != Goal.Sum || Math.Abs(total - question.Amount) <= question.Tolerance;

    private bool IsAllowed(long happiness, long weight, long count) =>
        count >= question.MinItems && count <= (question.MaxItems ?? count) && question.Goal switch
        {
            Goal.Target => happiness >= question.Amount,
            Goal.Budget => weight <= question.Amount,
            _ => count > 0,
        };
}
