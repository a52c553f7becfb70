namespace AllYouCanEat.Tests.Solving;

/// <summary>The shapes of case that trouble different parts of the solver.</summary>
public enum Shape
{
    Uniform,
    Weak,
    Strong,
    InverseStrong,
    AlmostStrong,
    SubsetSum,
    NearlyEqual,
    FewKinds,
    Divisible,
    Clustered,
    WithZeros,
    Round,
    Endings,
    RoundWeights,
    Rate,
    Fees,
    Lots,
    Concave,
    Convex,
    Capped,
    Tiered,
}

internal static class RandomCases
{
    /// <summary>Values stay within the range, so the case is legal if range * count is at most 10^18.</summary>
    public static Case Draw(Random random, Shape shape, int count, long range)
    {
        long Upto(long most) => 1 + random.NextInt64(Math.Max(1, most));
        long Near(long most) => Math.Max(1, most - random.Next(4));
        var kinds = new Dish[] { new(Upto(range / 4), Upto(range / 4)), new(Upto(range / 4), Upto(range / 4)) };
        var (step, extra, noise) = (Upto(6), Upto(range / 10), Math.Min(range / 2, 20));
        var (modulus, rate) = (Upto(Math.Min(range / 4, 200)), random.NextDouble() / 3);
        long[] endings = [Upto(modulus), Upto(modulus), Upto(modulus)];
        var dishes = new Dish[count];
        for (var i = 0; i < count; i++)
        {
            var value = Upto(range - (range / 4));
            var (kind, times) = (kinds[random.Next(2)], Upto(4));
            var cluster = random.Next(4) == 0 ? 0 : (range / 2) >> random.Next(4);
            var multiple = Upto(range / 2 / modulus) * modulus;
            var round = multiple + (random.Next(8) == 0 ? Upto(modulus) : 0);
            var ending = multiple - modulus + endings[random.Next(8) == 0 ? 2 : random.Next(step > 3 ? 2 : 1)];
            var lot = (times * (range / 8)) + Upto(range / 200);
            var skewed = 1 + ((value / 2) >> (i % 6));
            dishes[i] = shape switch
            {
                Shape.Uniform => new(Upto(range), Upto(range)),
                Shape.Weak => new(value, value + Upto(range / 5)),
                Shape.Strong => new(value, value + extra),
                Shape.InverseStrong => new(value + extra, value),
                Shape.AlmostStrong when step > 3 => new(value, value + extra + Upto(range / 100)),
                Shape.AlmostStrong => new(value + extra, value + Upto(range / 100)),
                Shape.SubsetSum => new(value, value),
                Shape.NearlyEqual => new(Near(range), Near(range)),
                Shape.FewKinds => new(times * kind.Happiness, times * kind.Weight),
                Shape.Divisible => new(Upto(range / step) * (i == 0 ? 1 : step), Upto(range / 3) * 3),
                Shape.Clustered => new(cluster + Upto(noise), cluster + Upto(noise)),
                Shape.Round => new(round, round + (step % 2 * random.Next(3))),
                Shape.Endings => new(ending, ending + (step % 2 * (long)(ending * rate))),
                Shape.RoundWeights when step > 3 => new(round - (long)(round * rate), round),
                Shape.RoundWeights => new(1 + ending - Upto(Math.Min(ending, 3)), ending),
                Shape.Rate => new(value - (value / 4), value - (value / 4) + (long)(value * rate) + (step % 2)),
                Shape.Fees => new(value, value + (times * Math.Max(1, extra / 2))),
                Shape.Lots => new(lot, lot + Upto(range / 500)),
                Shape.Concave => new(value, (long)Math.Sqrt((double)value * range)),
                Shape.Convex => new(value, 1 + (long)((double)value * value / range)),
                Shape.Capped => new(skewed, skewed + Math.Min((long)(skewed * rate), extra / 8)),
                Shape.Tiered => new(skewed, skewed + (long)(skewed * rate / (skewed > extra ? step : 1)) + (step / 3)),
                _ => new(random.Next(3) == 0 ? 0 : value, random.Next(3) == 0 ? 0 : Upto(range)),
            };
        }

        var total = dishes.Sum(dish => dish.Happiness);
        var target = random.Next(10) switch
        {
            < 3 => dishes.Where(_ => random.Next(2) == 0).Sum(dish => dish.Happiness) + random.Next(2),
            3 => Math.Max(0, total + 1 - Upto(2 * range)),
            4 => Upto(2 * range) - 1,
            _ => random.NextInt64(total + 2),
        };
        return new Case(dishes, Math.Min(target, Limits.MaxValue));
    }

    /// <summary>
    /// Dishes of a shape with quantities, in bundles of 1, 2, 4 and the rest. Some cases are shuffled. Each type takes
    /// at most so many bundles, and a copy's values stay within the range.
    /// </summary>
    public static Case Stocked(Random random, Shape shape, int types, int bundles, long range)
    {
        List<Dish> dishes = [];
        foreach (var (happiness, weight) in Draw(random, shape, types, range).Dishes)
        {
            var quantity = random.NextInt64(1, 1L << (random.Next(3) == 0 ? random.Next(1, bundles + 1) : bundles));
            for (long size = 1; quantity > 0; quantity -= size, size *= 2)
            {
                dishes.Add(new Dish(Math.Min(size, quantity) * happiness, Math.Min(size, quantity) * weight));
            }
        }

        Dish[] all = [.. dishes];
        random.Shuffle(random.Next(4) == 0 ? all : []);
        return new Case(all, random.NextInt64(all.Sum(dish => dish.Happiness) + 2));
    }

    /// <summary>Weight equals happiness and every value is huge, so no bound prunes and no two totals meet.</summary>
    public static Case Hard(int count)
    {
        var random = new Random(count);
        var values = Enumerable.Range(0, count).Select(_ => 1 + random.NextInt64(Limits.MaxValue / count)).ToArray();
        return new Case([.. values.Select(value => new Dish(value, value))], values.Sum() / 2);
    }
}
