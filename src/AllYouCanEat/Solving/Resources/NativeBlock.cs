using System.Numerics;
using System.Runtime.InteropServices;

namespace AllYouCanEat.Solving.Resources;

/// <summary>
/// A block of native memory, or none. The first touch of a fresh page costs more than a search then does with it,
/// so the process keeps the last freed blocks in a pool, unless they are huge.
/// </summary>
internal readonly unsafe struct NativeBlock
{
    private const long MaxPooledBytes = 32 << 20;

    /// <summary>Enough for an easy case of a million dishes.</summary>
    private const long PoolBytesPerCore = 128 << 20;

    private static readonly List<NativeBlock> Pool = [];
    private static long s_poolBytesLeft = Math.Min(
        PoolBytesPerCore * Math.Min(Environment.ProcessorCount, 4),
        GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 16);

    private NativeBlock(void* start, long bytes)
    {
        Start = start;
        Bytes = bytes;
    }

    public void* Start { get; }

    public long Bytes { get; }

    /// <summary>Pooled blocks double. Huge ones grow by an eighth: they are remapped, not copied.</summary>
    public static long SizeFor(long bytes) =>
        bytes <= MaxPooledBytes ? (long)BitOperations.RoundUpToPowerOf2((ulong)bytes) : bytes + (bytes / 8);

    /// <summary>Moves the contents to a block of a size from <see cref="SizeFor"/>. This one is then invalid.</summary>
    /// <exception cref="OutOfMemoryException">There is no such block, and this one is still valid.</exception>
    public NativeBlock GrowTo(long bytes, bool keepsContents)
    {
        if (Bytes > MaxPooledBytes)
        {
            return new NativeBlock(NativeMemory.Realloc(Start, (nuint)bytes), bytes);
        }

        var larger = TakeFromPool(bytes) ?? new NativeBlock(NativeMemory.Alloc((nuint)bytes), bytes);
        NativeMemory.Copy(Start, larger.Start, keepsContents ? (nuint)Bytes : 0);
        Free();
        return larger;
    }

    public void Free()
    {
        if (Bytes is 0 or > MaxPooledBytes)
        {
            NativeMemory.Free(Start);
            return;
        }

        lock (Pool)
        {
            Pool.Add(this);
            for (s_poolBytesLeft -= Bytes; s_poolBytesLeft < 0; Pool.RemoveAt(0))
            {
                s_poolBytesLeft += Pool[0].Bytes;
                NativeMemory.Free(Pool[0].Start);
            }
        }
    }

    private static NativeBlock? TakeFromPool(long bytes)
    {
        lock (Pool)
        {
            for (var i = Pool.Count - 1; i >= 0; i--)
            {
                if (Pool[i] is var block && block.Bytes == bytes)
                {
                    Pool.RemoveAt(i);
                    s_poolBytesLeft += bytes;
                    return block;
                }
            }
        }

        return null;
    }
}
