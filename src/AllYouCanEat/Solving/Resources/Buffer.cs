using System.Runtime.CompilerServices;

namespace AllYouCanEat.Solving.Resources;

/// <summary>
/// A growing array. While small it is managed and kept from case to case. Past that it is native and charged to the
/// budget, so that it leaves no garbage as it grows and is truly free when the case ends.
/// </summary>
internal sealed unsafe class Buffer<T>(Workspace workspace) : Workspace.INative
    where T : unmanaged
{
    private const int SmallBytes = 32 * 1024;

    private T[] _small = [];
    private NativeBlock _large;
    private int _capacity;

    /// <summary>The first elements, with whatever they held. Growing makes earlier spans invalid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> First(int length)
    {
        if (length > _capacity)
        {
            Grow(length, keepsContents: true);
        }

        return _large.Bytes == 0 ? _small.AsSpan(0, length) : new Span<T>(_large.Start, length);
    }

    /// <summary>The first elements, to be overwritten, so growing need not copy what they held.</summary>
    public Span<T> Blank(int length)
    {
        if (length > _capacity)
        {
            Grow(length, keepsContents: false);
        }

        return First(length);
    }

    public void Free()
    {
        _large.Free();
        (_large, _capacity) = (default, _small.Length);
    }

    private void Grow(int length, bool keepsContents)
    {
        var bytes = NativeBlock.SizeFor((long)length * sizeof(T));
        var capacity = bytes / sizeof(T);
        if (bytes <= SmallBytes)
        {
            Array.Resize(ref _small, (int)capacity);
            _capacity = _small.Length;
            return;
        }

        var wasSmall = _large.Bytes == 0;
        workspace.Charge(bytes - _large.Bytes);
        try
        {
            // Below 2^30, twice any length is still an int.
            _large = capacity < 1 << 30 ? _large.GrowTo(bytes, keepsContents) : throw new InsufficientMemoryException();
        }
        catch (OutOfMemoryException)
        {
            throw new LimitReachedException(StopReason.MemoryLimit);
        }

        _capacity = (int)capacity;
        if (wasSmall)
        {
            _small.CopyTo(First(_capacity));
            workspace.Track(this);
        }
    }
}
