using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using AllYouCanEat.Contracts;

namespace AllYouCanEat.Storage.Parts;

/// <summary>
/// A case that has been handed on, in no input's format. It is stored as pairs of little-endian 64-bit numbers: its
/// number and its count of dishes, its goal's amount and its form, then each dish's happiness and weight. A 0/1 case
/// has form 0 and ends there. Form 1 goes on with the goal and the tolerance, the least and the most items (-1 for any
/// number), the alternatives and whether there are quantities, then each dish's quantity and whether it is required.
/// </summary>
internal sealed record StoredCase(int Number, Question Question, bool IsZeroOne)
{
    private const int PairBytes = 2 * sizeof(long);
    private const int HeadPairs = 2;
    private const int ConditionPairs = 3;

    public long Bytes => (HeadPairs + Count + (IsZeroOne ? 0L : ConditionPairs + Count)) * PairBytes;

    private int Count => Question.Dishes.Length;

    public static StoredCase Of(SolvedCase solved) =>
        new(solved.Number, solved.ToQuestion(), IsZeroOne: solved.Details is null);

    public static async Task<StoredCase> ReadAsync(Stream stream, CancellationToken cancellation)
    {
        var head = await ReadPairsAsync(stream, HeadPairs, cancellation);
        var ((number, count), (amount, form)) = (head[0], head[1]);
        var dishes = await ReadPairsAsync(stream, (int)count, cancellation);
        if (form == 0)
        {
            return new StoredCase((int)number, new Question(dishes, Goal.Target, amount), IsZeroOne: true);
        }

        var conditions = await ReadPairsAsync(stream, ConditionPairs, cancellation);
        var ((goal, tolerance), (least, most), (alternatives, hasQuantities)) =
            (conditions[0], conditions[1], conditions[2]);
        var marks = await ReadPairsAsync(stream, (int)count, cancellation);
        var question = new Question(dishes, (Goal)goal, amount)
        {
            Quantities = hasQuantities == 0 ? [] : Array.ConvertAll(marks, mark => (int)mark.Happiness),
            Required = Enumerable.Range(0, marks.Length).Where(i => marks[i].Weight != 0).ToArray(),
            Tolerance = tolerance,
            MinItems = least,
            MaxItems = most < 0 ? null : most,
            Alternatives = (int)alternatives,
        };
        return new StoredCase((int)number, question, IsZeroOne: false);
    }

    public async Task WriteAsync(Stream stream, CancellationToken cancellation)
    {
        foreach (var pairs in Sections())
        {
            await WritePairsAsync(stream, pairs, cancellation);
        }
    }

    /// <summary>Of all that is stored. Results keep it, so how it is computed must not change.</summary>
    public ulong ComputeChecksum()
    {
        var hash = new XxHash64();
        foreach (var pairs in Sections())
        {
            hash.Append(MemoryMarshal.AsBytes(pairs.Span));
        }

        return hash.GetCurrentHashAsUInt64();
    }

    private ReadOnlyMemory<Dish>[] Sections()
    {
        Dish[] head = [new(Number, Count), new(Question.Amount, IsZeroOne ? 0 : 1)];
        return IsZeroOne ? [head, Question.Dishes] : [head, Question.Dishes, Conditions()];
    }

    private Dish[] Conditions()
    {
        var quantities = Question.Quantities.Span;
        var pairs = new Dish[ConditionPairs + Count];
        pairs[0] = new((long)Question.Goal, Question.Tolerance);
        pairs[1] = new(Question.MinItems, Question.MaxItems ?? -1);
        pairs[2] = new(Question.Alternatives, quantities.IsEmpty ? 0 : 1);
        for (var i = 0; i < quantities.Length; i++)
        {
            pairs[ConditionPairs + i] = new(quantities[i], 0);
        }

        foreach (var i in Question.Required.Span)
        {
            pairs[ConditionPairs + i] = pairs[ConditionPairs + i] with { Weight = 1 };
        }

        return pairs;
    }

    private static async Task<Dish[]> ReadPairsAsync(Stream stream, int count, CancellationToken cancellation)
    {
        using var rented = MemoryPool<byte>.Shared.Rent(count * PairBytes);
        await stream.ReadExactlyAsync(rented.Memory[..(count * PairBytes)], cancellation);
        var pairs = new Dish[count];
        for (var i = 0; i < count; i++)
        {
            var pair = rented.Memory.Span[(i * PairBytes)..];
            pairs[i] = new Dish(
                BinaryPrimitives.ReadInt64LittleEndian(pair),
                BinaryPrimitives.ReadInt64LittleEndian(pair[sizeof(long)..]));
        }

        return pairs;
    }

    private static async Task WritePairsAsync(Stream stream, ReadOnlyMemory<Dish> pairs, CancellationToken cancellation)
    {
        using var rented = MemoryPool<byte>.Shared.Rent(pairs.Length * PairBytes);
        for (var i = 0; i < pairs.Length; i++)
        {
            var pair = rented.Memory.Span[(i * PairBytes)..];
            BinaryPrimitives.WriteInt64LittleEndian(pair, pairs.Span[i].Happiness);
            BinaryPrimitives.WriteInt64LittleEndian(pair[sizeof(long)..], pairs.Span[i].Weight);
        }

        await stream.WriteAsync(rented.Memory[..(pairs.Length * PairBytes)], cancellation);
    }
}
