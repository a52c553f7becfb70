using AllYouCanEat.Solving.Bounds;
using AllYouCanEat.Solving.Lagrangian;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Branching;

/// <summary>
/// Splits a branch by the subsets of one counted group, where few are within the cutoff. Unlike the state lists, this
/// keeps to the count, and it tests each subset at several multipliers. So it suits a small count of many dishes on
/// one line, and a few large dishes that leave a gap for small ones on another line to fill.
/// </summary>
internal sealed class GroupEnumeration(Branch branch, Workspace workspace, Deadline deadline)
{
    private const int MaxGroups = 3;
    private const int MaxSubsets = 256;

    /// <summary>Each multiplier, with the least Lagrangian cost of all but the group.</summary>
    private readonly List<(Multiplier Multiplier, Int128 Others)> _tests = [];

    /// <summary>The group's chosen dishes and then its others, each by ascending reduced cost.</summary>
    private readonly BufferList<OpenDish> _dishes = new(workspace);
    private readonly SubsetEstimate _estimate = new(workspace, deadline);
    private readonly BufferList<int> _path = new(workspace);
    private readonly BufferList<int> _places = new(workspace);
    private readonly List<(long Bound, int Start, int End)> _subsets = [];
    private (int Number, int Chosen, bool IsLast) _group;
    private Multiplier _multiplier;
    private long _cutoff;
    private long _untilWork;

    public int Count => _subsets.Count;

    /// <summary>They are in ascending order.</summary>
    public long BoundOf(int subset) => _subsets[subset].Bound;

    /// <summary>Lists the subsets, unless they are too many. It leaves the branch at any multiplier.</summary>
    public bool TryList(IReadOnlyList<Multiplier> tried, long cutoff, long work)
    {
        (_cutoff, _untilWork) = (cutoff, deadline.Work + work);
        if (!TryPlan(tried, work))
        {
            return false;
        }

        branch.Choose(_multiplier);
        _dishes.Count = branch.Groups[_group.Number].Length;
        branch.Groups[_group.Number].Of(branch.Dishes).CopyTo(_dishes.Items);
        Partition.Sort(_dishes.Items[.._group.Chosen], new ByCost(_multiplier, -1), deadline);
        Partition.Sort(_dishes.Items[_group.Chosen..], new ByCost(_multiplier, 1), deadline);
        _path.Clear();
        _places.Clear();
        _subsets.Clear();
        var (happiness, weight) = TotalsOf(_dishes.Items[.._group.Chosen]);
        var isComplete = Visit(0, _group.Chosen, happiness, weight, branch.GapTo(cutoff));
        _subsets.Sort();
        return isComplete;
    }

    /// <summary>Makes the part of the branch that takes one of the subsets.</summary>
    public void Fill(int subset, Branch part)
    {
        part.Clear();
        var traded = _places.Items[_subsets[subset].Start.._subsets[subset].End];
        for (var place = 0; place < _dishes.Count; place++)
        {
            if (place < _group.Chosen != traded.Contains(place))
            {
                part.Take(_dishes.Items[place]);
            }
        }

        for (var number = 0; number < branch.Groups.Length; number++)
        {
            if (number != _group.Number && branch.Groups[number] is var group)
            {
                part.AddGroup(group.Of(branch.Dishes), group.IsCounted ? group.Chosen : null);
            }
        }
    }

    private static (long Happiness, long Weight) TotalsOf(ReadOnlySpan<OpenDish> dishes)
    {
        long happiness = 0, weight = 0;
        foreach (ref readonly var dish in dishes)
        {
            (happiness, weight) = (happiness + dish.Happiness, weight + dish.Weight);
        }

        return (happiness, weight);
    }

    /// <summary>Takes the counted group and the multiplier with the fewest subsets, and makes the tests.</summary>
    private bool TryPlan(IReadOnlyList<Multiplier> tried, double mostSubsets)
    {
        int[] open = [.. Enumerable.Range(0, branch.Groups.Length).Where(i => branch.Groups[i].HasChoice)];
        if (open.Length > MaxGroups)
        {
            return false;
        }

        Multiplier[] multipliers =
            [.. tried.Prepend(Multiplier.Infinite).Concat(open.Select(SlopeOf).OfType<Multiplier>()).Distinct()];
        _group.Number = -1;
        foreach (var number in open.Where(i => branch.Groups[i].IsCounted))
        {
            _estimate.Start(branch.Groups[number].Of(branch.Dishes));
            foreach (var multiplier in multipliers)
            {
                branch.Choose(multiplier);
                if (_estimate.Of(branch, branch.Groups[number], _cutoff) is var subsets && subsets < mostSubsets)
                {
                    (mostSubsets, _multiplier) = (subsets, multiplier);
                    _group = (number, branch.Groups[number].Chosen, IsLast: open.Length == 1);
                }
            }
        }

        _tests.Clear();
        foreach (var multiplier in _group.Number < 0 ? [] : multipliers)
        {
            branch.Choose(multiplier);
            var (group, all) = (branch.Groups[_group.Number], branch.Chosen);
            var (happiness, weight) = TotalsOf(branch.Dishes[group.Start..group.Border]);
            _tests.Add((multiplier, multiplier.Cost(all.Happiness - happiness, all.Weight - weight)));
        }

        return _group.Number >= 0;
    }

    /// <summary>The multiplier at which a group on one line fills any gap for nothing.</summary>
    private Multiplier? SlopeOf(int number)
    {
        var group = branch.Groups[number];
        OpenDish least = branch.Dishes[group.Start], most = least;
        foreach (var dish in group.Of(branch.Dishes))
        {
            least = dish.Happiness < least.Happiness ? dish : least;
            most = dish.Happiness > most.Happiness ? dish : most;
        }

        least = group.IsCounted ? least : default;
        var slope = new Multiplier(most.Weight - least.Weight, most.Happiness - least.Happiness);
        return slope is { Weight: > 0, Happiness: > 0 } ? slope : null;
    }

    /// <summary>
    /// Tests a subset, and then each further trade of a later chosen dish for a later other one. Of equal dishes, it
    /// trades the first ones only. False if it gives up.
    /// </summary>
    private bool Visit(int firstDrop, int firstAdd, long happiness, long weight, Int128 gap)
    {
        deadline.Spend(2);
        Test(happiness, weight);
        if (_subsets.Count > MaxSubsets || _path.Count > 2 * SubsetEstimate.MaxTrades || deadline.Work > _untilWork)
        {
            return false;
        }

        var dishes = _dishes.Items;
        for (var drop = firstDrop; drop < _group.Chosen; drop = After(dishes[.._group.Chosen], drop))
        {
            var add = firstAdd;
            for (; add < dishes.Length; add = After(dishes, add))
            {
                var gained = dishes[add].Happiness - dishes[drop].Happiness;
                var added = dishes[add].Weight - dishes[drop].Weight;
                var left = gap - _multiplier.Cost(gained, added);
                if (left < 0)
                {
                    break;
                }

                _path.Add(drop);
                _path.Add(add);
                if (!Visit(drop + 1, add + 1, happiness + gained, weight + added, left))
                {
                    return false;
                }

                _path.Count -= 2;
            }

            if (add == firstAdd)
            {
                break;
            }
        }

        return true;
    }

    private static int After(ReadOnlySpan<OpenDish> dishes, int place)
    {
        var (happiness, weight, _, _) = dishes[place];
        while (++place < dishes.Length && dishes[place].Happiness == happiness && dishes[place].Weight == weight)
        {
        }

        return place;
    }

    /// <summary>Keeps a subset that no multiplier rules out. In the last group, only the lightest is needed.</summary>
    private void Test(long happiness, long weight)
    {
        foreach (var (multiplier, rest) in _tests)
        {
            if (rest + multiplier.Cost(happiness - branch.Target, weight - _cutoff) > 0)
            {
                return;
            }
        }

        long bound = 0;
        foreach (var (multiplier, rest) in _tests)
        {
            bound = Math.Max(bound, multiplier.Bound(rest + multiplier.Cost(happiness, weight), branch.Target));
        }

        if (_group.IsLast)
        {
            _subsets.Clear();
            _places.Clear();
            _cutoff = bound - 1;
        }

        _subsets.Add((bound, _places.Count, _places.Count + _path.Count));
        _places.Count += _path.Count;
        _path.Items.CopyTo(_places.Items[^_path.Count..]);
    }

    /// <summary>By Lagrangian cost, ascending or descending, with equal dishes side by side.</summary>
    private readonly struct ByCost(Multiplier multiplier, int sign) : IDishOrder
    {
        public bool Precedes(in OpenDish first, in OpenDish second)
        {
            var (happiness, weight) = (first.Happiness - second.Happiness, first.Weight - second.Weight);
            return (sign * Int128.Sign(multiplier.Cost(happiness, weight)), happiness, weight).CompareTo(default) < 0;
        }
    }
}
