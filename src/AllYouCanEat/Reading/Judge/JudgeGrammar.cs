using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Judge;

/// <summary>Gives each number of a judge file its meaning, holds it to its limit, and builds the cases.</summary>
internal sealed class JudgeGrammar
{
    private Field _next;
    private int _cases;
    private int _dishCount;
    private long _target;
    private long _happiness;

    private enum Field
    {
        CaseCount,
        DishCount,
        Target,
        Happiness,
        Weight,
        Nothing,
    }

    public int? DeclaredCases { get; private set; }

    public bool IsComplete => _next == Field.Nothing;

    /// <summary>The case that the next number belongs to.</summary>
    public int? Case => _next is Field.CaseCount or Field.Nothing ? null : _cases + 1;

    /// <summary>N, from the moment it is read until the case's first H, and otherwise 0.</summary>
    public int DishesAhead(CaseBlock block) =>
        _next is Field.Target or Field.Happiness && block.OpenDishCount == 0 ? _dishCount : 0;

    /// <summary>Takes the next number, or says why it cannot, in words that follow a quotation of it.</summary>
    public string? Accept(long value, CaseBlock block)
    {
        switch (_next)
        {
            case Field.CaseCount when value > Limits.MaxCases:
                return "which is above 100,000,000";
            case Field.DishCount when value > Limits.MaxDishes:
                return "which is above 1,000,000";
            case Field.Happiness when value > Limits.MaxValue - block.OpenTotal.Happiness:
                return "which takes the case's total happiness above 10^18";
            case Field.Weight when value > Limits.MaxValue - block.OpenTotal.Weight:
                return "which takes the case's total weight above 10^18";
            case Field.CaseCount:
                DeclaredCases = (int)value;
                _next = value == 0 ? Field.Nothing : Field.DishCount;
                break;
            case Field.DishCount:
                (_dishCount, _next) = ((int)value, Field.Target);
                break;
            case Field.Target:
                _target = value;
                EndPair(block);
                break;
            case Field.Happiness:
                (_happiness, _next) = (value, Field.Weight);
                break;
            case Field.Weight:
                block.Add(new Dish(_happiness, value));
                EndPair(block);
                break;
        }

        return null;
    }

    /// <summary>Takes clean lines while the block has room and no limit is near, and says how many.</summary>
    public int AcceptCleanLines(TextInput input, byte separator, CaseBlock block)
    {
        var text = input.Text;
        int position = input.Position, lines = 0;
        while (!block.IsFull)
        {
            var start = position;
            if (_next == Field.DishCount)
            {
                var header = default(Dish);
                if (FastLineParser.Read(text, ref position, separator, new Span<Dish>(ref header)) == 0
                    || header.Happiness > Limits.MaxDishes)
                {
                    position = start;
                    break;
                }

                (_dishCount, _target) = ((int)header.Happiness, header.Weight);
                lines++;
            }
            else if (_next == Field.Happiness)
            {
                // So many dishes cannot take a total past its limit, and so few are no allocation to speak of.
                var total = Math.Max(block.OpenTotal.Happiness, block.OpenTotal.Weight);
                var safe = (int)((Limits.MaxValue - total) / FastLineParser.ValueBound);
                var room = block.Reserve(Math.Min(safe, _dishCount - block.OpenDishCount));
                var count = FastLineParser.Read(text, ref position, separator, room);
                block.Commit(count);
                lines += count;
            }

            if (position == start)
            {
                break;
            }

            EndPair(block);
        }

        input.Position = position;
        return lines;
    }

    /// <summary>The start of a message: where the reader is, and what it needs.</summary>
    public string Expectation(CaseBlock block, bool asPair = false)
    {
        var dish = $"Case {Case}, dish {block.OpenDishCount + 1}";
        return _next switch
        {
            Field.CaseCount => "Expected T, the number of cases",
            Field.DishCount when asPair => $"Case {Case}: expected two numbers, N and M",
            Field.DishCount => $"Case {Case}: expected N, the number of dishes",
            Field.Target => $"Case {Case}: expected M, the target",
            Field.Happiness when asPair => $"{dish}: expected two numbers, H and W",
            Field.Happiness => $"{dish}: expected H, the happiness",
            Field.Weight => $"{dish}: expected W, the weight",
            _ => $"Expected the end of the file, as T is {DeclaredCases}",
        };
    }

    /// <summary>What is missing if the file ends here, in words that follow "the end of the file".</summary>
    public string Shortfall(CaseBlock block) => _next switch
    {
        Field.DishCount => $": {Excerpt.Count(DeclaredCases ?? 0, "case", "cases")} declared, {_cases} found",
        Field.Happiness or Field.Weight =>
            $": {Excerpt.Count(_dishCount, "dish", "dishes")} declared, {block.OpenDishCount} found",
        _ => "",
    };

    private void EndPair(CaseBlock block)
    {
        if (block.OpenDishCount < _dishCount)
        {
            _next = Field.Happiness;
            return;
        }

        block.CloseCase(_target);
        _next = ++_cases == DeclaredCases ? Field.Nothing : Field.DishCount;
    }
}
