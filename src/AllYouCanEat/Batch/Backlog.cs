using System.Runtime.CompilerServices;

namespace AllYouCanEat.Batch;

/// <summary>
/// The blocks that have been read and not yet written, oldest first. Reading stops while it is full, and until the
/// input ends, writing starts only then. So a fault is found before the cases shortly before it are waited for, and
/// what has been written by then depends on the input and the options alone. Not thread-safe.
/// </summary>
internal sealed class Backlog(BatchOptions options, bool keepsDishes) : IDisposable
{
    /// <summary>How far, in dishes, reading runs ahead of writing.</summary>
    public const int MinSize = 400_000;

    private const int MaxSpares = 2;

    // Huge cases may fill it further, until each thread has one, in an eighth as much memory as the searches have.
    private readonly long _maxSize = options.Memory.Bytes / 8 / Unsafe.SizeOf<Dish>();

    private readonly Queue<WorkBlock> _blocks = new();
    private readonly Stack<WorkBlock> _spare = new();
    private long _size;
    private int _cases;

    public bool IsFull => _size >= MinSize && (_cases >= options.Threads || _size >= _maxSize);

    public WorkBlock? Oldest => _blocks.TryPeek(out var block) ? block : null;

    /// <summary>An empty block to read into.</summary>
    public WorkBlock TakeSpare() => _spare.TryPop(out var block) ? block : new WorkBlock(keepsDishes);

    public void Add(WorkBlock block)
    {
        _blocks.Enqueue(block);
        _size += block.Cases.Size;
        _cases += block.Cases.Count;
    }

    public void RemoveOldest()
    {
        var block = _blocks.Dequeue();
        _size -= block.Cases.Size;
        _cases -= block.Cases.Count;
    }

    public void Recycle(WorkBlock block)
    {
        // A huge case pushes many blocks out at once, and any of them could grow to take the next one.
        if (_spare.Count == MaxSpares)
        {
            block.Dispose();
            return;
        }

        block.Results.Clear();
        _spare.Push(block);
    }

    /// <summary>The oldest block with unclaimed cases, and if possible one that no other thread is in.</summary>
    public WorkBlock? FindWork()
    {
        WorkBlock? shared = null;
        foreach (var block in _blocks)
        {
            if (block.HasUnclaimed && block.Solvers == 0)
            {
                return block;
            }

            shared ??= block.HasUnclaimed ? block : null;
        }

        return shared;
    }

    public void Dispose()
    {
        while (_blocks.TryDequeue(out var block) || _spare.TryPop(out block))
        {
            block.Dispose();
        }
    }
}
