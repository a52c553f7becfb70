using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounded;

/// <summary>
/// Meets in the middle beside a period: a dish as efficient as the break type, of which any whole number may be added
/// or dropped. Only the residue of a selection's happiness then matters, so the period's own counts take no states.
/// </summary>
internal sealed class ResidueSearch(
    Aggregation problem, BoundedRelaxation relaxation, Incumbent incumbent, Workspace workspace, Deadline deadline)
{
    private readonly ResidueList[] _lists = [new(workspace, deadline), new(workspace, deadline)];
    private readonly StepList _steps = new(problem, relaxation, workspace, deadline);
    private readonly BufferList<int> _places = new(workspace);
    private readonly Buffer<long> _counts = new(workspace);

    public Dish Period { get; set; }

    /// <summary>
    /// Whether the period is a copy of the break type that must keep within its quantity, which relaxes nothing. The
    /// gap must then be less than its weight, so that no selection has a whole period to spare.
    /// </summary>
    public bool IsLimited { get; set; }

    /// <summary>Types whose happiness is no multiple of this are changed last: their counts are good already.</summary>
    public long Divisor { get; set; }

    /// <summary>The weight of the lightest selection found, if it is within the cutoff.</summary>
    public long? Lightest { get; private set; }

    /// <summary>That selection, but for the periods.</summary>
    public Span<long> Counts => _counts.First(problem.Types.Length);

    /// <summary>How many states the last search made.</summary>
    public int States => _lists[0].Count + _lists[1].Count;

    /// <summary>
    /// Gives whether every selection within the trial bound was tried. It ends sooner if it finds one that meets the
    /// lower bound, if the lists are full, or if the work passes the mark.
    /// </summary>
    public bool Run(long trialBound, long untilWork)
    {
        _steps.List(trialBound, Period, IsLimited, Divisor);
        foreach (var list in _lists)
        {
            list.Start(Period, IsLimited, -relaxation.Surplus, relaxation.Weight);
        }

        // One list takes the steps of least reduced cost, and the other the many of which only a few fit together.
        var origin = _lists[0].States[0];
        var steps = _steps.Items;
        var (first, last, started, nextMatch) = (0, steps.Length - 1, deadline.Work, (long)problem.Types.Length);
        while (first <= last && States < workspace.MaxStates && deadline.Work < untilWork)
        {
            var side = _lists[0].Count < _lists[1].Count ? 0 : 1;
            var place = side == 0 || steps[last].ReducedCost == 0 ? first++ : last--;
            var (type, copies) = (problem.Types[steps[place].Type], steps[place].Copies);
            _lists[side].Extend(place, copies * type.Happiness, copies * type.Weight, trialBound);
            if (trialBound == incumbent.LowerBound && first <= last && deadline.Work - started >= nextMatch)
            {
                Match(origin, untilWork);
                if (Lightest <= trialBound)
                {
                    return false;
                }

                nextMatch = 2 * (deadline.Work - started);
            }
        }

        return Match(origin, untilWork) && first > last;
    }

    /// <summary>Each of the two states counts the origin once, and together they may need two more periods.</summary>
    private bool Match(State origin, long untilWork)
    {
        Span<State> firsts = _lists[0].States, seconds = _lists[1].States;
        deadline.Spend(States + problem.Types.Length);
        _places.Clear();
        Lightest = null;
        for (var periods = 0; periods <= 2; periods++)
        {
            var slack = origin.Shortfall + (periods * Period.Happiness);
            var rest = (periods * Period.Weight) - origin.Weight;
            var below = (Lightest ?? incumbent.Cutoff + 1) - rest;
            var (first, second, weight) = IsLimited
                ? LightestWithinQuantity(slack, below, periods - origin.BoundTerm, untilWork)
                : StateList.LightestPair(firsts, seconds, slack, below);
            if (first >= 0)
            {
                Lightest = weight + rest;
                _places.Clear();
                _lists[0].Traces.Recover(firsts[first].Trace, _places);
                _lists[1].Traces.Recover(seconds[second].Trace, _places);
            }
        }

        relaxation.Counts.CopyTo(Counts);
        foreach (var place in _places.Items)
        {
            Counts[_steps.Items[place].Type] += _steps.Items[place].Copies;
        }

        return !IsLimited || deadline.Work < untilWork;
    }

    /// <summary>
    /// Tries each state of one list with those of the other in order of rising surplus. No reduced cost is negative,
    /// so a state weighs at least Dantzig's bound less what its shortfall is worth, and that ends each scan.
    /// </summary>
    private (int First, int Second, long Weight) LightestWithinQuantity(
        long slack, long below, long periods, long untilWork)
    {
        Span<State> firsts = _lists[0].States, seconds = _lists[1].States;
        var count = relaxation.Counts[relaxation.BreakType] + periods;
        var quantity = (ulong)problem.Types[relaxation.BreakType].Quantity;
        var slope = (double)Period.Weight / Period.Happiness;
        var (bound, least) = (new StateBound(slope, slope), relaxation.LowerBound - 1);
        var best = (First: -1, Second: -1, Weight: below);
        for (int i = 0, top = seconds.Length - 1; i < firsts.Length && deadline.Work < untilWork; i++)
        {
            var first = firsts[i];
            while (top >= 0 && first.Shortfall + seconds[top].Shortfall > slack)
            {
                top--;
            }

            var j = top;
            for (; j >= 0 && !bound.RuleOut(-seconds[j].Shortfall, best.Weight - first.Weight - least); j--)
            {
                var weight = first.Weight + seconds[j].Weight;
                if (weight < best.Weight && (ulong)(count + first.BoundTerm + seconds[j].BoundTerm) <= quantity)
                {
                    best = (i, j, weight);
                }
            }

            deadline.Spend((top - j) / 2);
        }

        return best;
    }
}
