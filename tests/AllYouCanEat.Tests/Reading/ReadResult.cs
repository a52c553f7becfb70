using System.Text;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading;
using AllYouCanEat.Reading.Json;
using AllYouCanEat.Reading.Judge;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tests.Reading;

/// <summary>What a reader made of an input: its cases, as in <c>7: 4 2, 4 3 | 4: 1 1</c>, or an error.</summary>
internal sealed record ReadResult(string? Cases, InputException? Error, IReadOnlyList<InputWarning> Warnings)
{
    public const string Sample = "2\n3 7\n4 2\n4 3\n3 2\n1 4\n1 1\n";

    /// <summary>The cases, or the place and message of the error, so that a failed comparison shows why.</summary>
    public string Outcome => Cases ?? $"{Error?.Line}:{Error?.Column}: {Error?.Message}";

    public static ReadResult Of(string text, InputFormat format = InputFormat.Judge) =>
        Of(Encoding.UTF8.GetBytes(text), format);

    public static ReadResult Of(byte[] bytes, InputFormat format = InputFormat.Judge) =>
        Of(new MemoryStream(bytes), format);

    public static ReadResult Of(Stream stream, InputFormat format = InputFormat.Judge)
    {
        using var input = new TextInput(stream);
        using var block = new CaseBlock();
        ICaseReader reader = format == InputFormat.Json ? new JsonCaseReader(input) : new JudgeReader(input);
        List<string> cases = [];
        try
        {
            while (!reader.HasEnded)
            {
                block.Clear();
                while (!reader.TryRead(block))
                {
                    input.FillAsync(CancellationToken.None).AsTask().GetAwaiter().GetResult();
                }

                cases.AddRange(
                    Enumerable.Range(0, block.Count).Select(i => Show(block.TargetOf(i), block.DishesOf(i).ToArray())));
            }
        }
        catch (InputException error)
        {
            return new ReadResult(null, error, reader.Warnings);
        }

        return new ReadResult(string.Join(" | ", cases), null, reader.Warnings);
    }

    public static string Show(long target, IEnumerable<Dish> dishes) =>
        $"{target}: {string.Join(", ", dishes.Select(dish => $"{dish.Happiness} {dish.Weight}"))}";

    public InputException AssertRefused(long line, long column, string cause)
    {
        Assert.StartsWith($"{line}:{column}: ", Outcome, StringComparison.Ordinal);
        Assert.Contains(cause, Error!.Message, StringComparison.Ordinal);
        return Error;
    }
}
