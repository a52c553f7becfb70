using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Bounded;

/// <summary>
/// Gomory's group relaxation (1965): the count of the break type may be any whole number. Its optimum is a lower
/// bound, and is the true optimum if that count is within the quantity, as it mostly is where quantities are large.
/// </summary>
/// <remarks>
/// Where most tied types have a common divisor, a first search takes that divisor for the period. This relaxes them
/// all, so it is a lower bound too, and its few residues show which counts of the other types are worth having. Where
/// the optimum has too many or too few of the break type, a last search holds it to its quantity.
/// </remarks>
internal sealed class GroupRelaxation(
    Aggregation problem, BoundedRelaxation relaxation, Incumbent incumbent, Workspace workspace, Deadline deadline)
{
    private const int Pairs = 32;
    private const int LeastPower = 1;
    private const int MostPower = 16;

    /// <summary>The search takes this many turns' work at once, if that is likely to end it.</summary>
    private const int FinishingTurns = 8;

    private readonly ResidueSearch _search = new(problem, relaxation, incumbent, workspace, deadline);

    /// <summary>The last complete search: the gap to its trial bound as a weight, its states and its work.</summary>
    private (double Gap, double States, long Work) _last;
    private int _power;
    private double _nextGap;
    private bool _hasEnded;

    private Dish BreakCopy => problem.Types[relaxation.BreakType].Copy;

    /// <summary>Comes after the relaxation is solved.</summary>
    public void Start()
    {
        (_search.Divisor, _hasEnded) = (1, false);
        StartWith(CommonDivisor() ?? BreakCopy);
    }

    /// <summary>Goes on with rising trial bounds, from where the last call ended.</summary>
    public void Run(long work)
    {
        var started = deadline.Work;
        while (!_hasEnded && !incumbent.IsOptimal)
        {
            var (before, trialBound) = (deadline.Work, NextTrialBound());
            var isNearEnd = _last.Work > 0 && WorkFor(incumbent.Cutoff) <= FinishingTurns * work;
            var untilWork = started + (isNearEnd ? 2 * FinishingTurns * work : work);
            if (before + WorkFor(trialBound) >= untilWork)
            {
                return;
            }

            var isComplete = _search.Run(trialBound, untilWork);
            var lightest = _search.Lightest ?? long.MaxValue;
            if (isComplete)
            {
                incumbent.Prove(Math.Min(lightest, trialBound + 1));
            }

            if (_search.Period == BreakCopy && _search.Lightest is not null)
            {
                Submit();
            }

            if (lightest <= incumbent.LowerBound)
            {
                RelaxLess();
            }
            else if (isComplete)
            {
                PlanNext(GapTo(trialBound), deadline.Work - before);
            }
            else
            {
                // Lists that were full will be so again.
                _hasEnded = deadline.Work < untilWork;
                return;
            }
        }
    }

    /// <summary>Unlike <see cref="Math.Pow"/>, this gives the same bits on every machine.</summary>
    private static double Power(double value, int power) => power == 0 ? 1 : value * Power(value, power - 1);

    private void StartWith(Dish period) =>
        (_search.Period, _search.IsLimited, _last, _nextGap) = (period, false, (0, 1, 0), 0);

    /// <summary>The gap as a weight. It is never 0, so that it can grow by a factor.</summary>
    private double GapTo(long trialBound) =>
        Math.Max(1.0 / 64, (double)relaxation.GapTo(trialBound) / relaxation.Multiplier.Happiness);

    /// <summary>The cutoff, which ends the search, is worth a step that is half as long again.</summary>
    private long NextTrialBound() => _nextGap + ((_nextGap - _last.Gap) / 2) >= GapTo(incumbent.Cutoff)
        ? incumbent.Cutoff
        : Math.Clamp(relaxation.LowerBound + (long)_nextGap, incumbent.LowerBound, incumbent.Cutoff);

    /// <summary>
    /// The states grow as some power of the gap. The next search is to have about three times as many.
    /// </summary>
    private void PlanNext(double gap, long work)
    {
        var growth = gap / _last.Gap;
        for (_power = LeastPower; _last.Work > 0 && _power < MostPower; _power++)
        {
            if (_last.States * Power(growth, _power) >= _search.States)
            {
                break;
            }
        }

        (_last, _nextGap) = ((gap, _search.States, work), gap * (1 + (1.4 / _power)));
    }

    /// <summary>The lists stop growing once they hold every residue.</summary>
    private double WorkFor(long trialBound) => _last.Work == 0 ? 0 : _last.Work * Math.Min(
        Power(GapTo(trialBound) / _last.Gap, _power), 1 + (2.0 * _search.Period.Happiness / _last.States));

    /// <summary>Comes when a search has found its optimum.</summary>
    private void RelaxLess()
    {
        if (_search.Period == BreakCopy)
        {
            _hasEnded = relaxation.GapTo(incumbent.Cutoff) >= relaxation.Multiplier.Cost(0, BreakCopy.Weight);
            _search.IsLimited = true;
            return;
        }

        foreach (var dish in relaxation.Tied)
        {
            relaxation.SetCount(dish.Index, _search.Counts[dish.Index]);
        }

        _search.Divisor = Centre(_search.Period.Happiness) ? _search.Period.Happiness : 1;
        StartWith(BreakCopy);
    }

    private void Submit()
    {
        var counts = _search.Counts;
        var shortfall = problem.Target;
        for (var type = 0; type < counts.Length; type++)
        {
            shortfall -= type == relaxation.BreakType ? 0 : counts[type] * problem.Types[type].Happiness;
        }

        var (happiness, _, quantity) = problem.Types[relaxation.BreakType];
        if ((counts[relaxation.BreakType] = Math.Max(0, (shortfall + happiness - 1) / happiness)) <= quantity)
        {
            problem.Submit(counts, incumbent);
        }
    }

    private bool Centre(long divisor)
    {
        var canReach = relaxation.Centre(divisor);
        if (!canReach)
        {
            relaxation.Centre(modulus: 1);
        }

        return canReach;
    }

    /// <summary>
    /// A dish of which several tied types are multiples. Of the common divisors of some pairs, it is the one that
    /// is least likely to divide so many by chance.
    /// </summary>
    private Dish? CommonDivisor()
    {
        var tied = relaxation.Tied;
        var (best, bestScore, random) = (default(Dish?), 0L, default(PseudoRandom));
        for (var i = 0; i < Pairs && tied.Length > 2; i++)
        {
            deadline.Spend(8 + tied.Length);
            var (first, second) = (tied[random.Below(tied.Length)], tied[random.Below(tied.Length)]);
            var divisor = Divisibility.Gcd(first.Happiness, second.Happiness);
            var multiples = 0;
            foreach (var dish in tied)
            {
                multiples += dish.Happiness % divisor == 0 ? 1 : 0;
            }

            if ((multiples - 1) * long.Log2(divisor) is var score && score > bestScore && 2 * multiples > tied.Length)
            {
                (best, bestScore) = (new Dish(divisor, Divisibility.Gcd(first.Weight, second.Weight)), score);
            }
        }

        return best;
    }
}
