using System.Runtime.CompilerServices;
using System.Text;

namespace AllYouCanEat.Contracts;

/// <summary>Names as UTF-8, end to end in chunks, at four bytes' overhead each.</summary>
internal sealed class NameList(int capacity = 4)
{
    /// <summary>The most that the names of one table or JSON case may take. The reader checks it.</summary>
    public const int MaxBytes = 48 << 20;

    // A name never spans two chunks, and the longest is far shorter than one.
    private const int ChunkBits = 20;
    private const int ChunkBytes = 1 << ChunkBits;

    private readonly List<byte[]> _fullChunks = [];
    private byte[] _chunk = [];
    private int _used;
    private int[] _ends = GC.AllocateUninitializedArray<int>(capacity);

    public int Count { get; private set; }

    public int Bytes => (_fullChunks.Count << ChunkBits) + _used;

    public ReadOnlySpan<byte> this[int index]
    {
        get
        {
            var number = _ends[index] >> ChunkBits;
            var origin = number << ChunkBits;
            var start = Math.Max(index == 0 ? 0 : _ends[index - 1], origin);
            var chunk = number < _fullChunks.Count ? _fullChunks[number] : _chunk;
            return chunk.AsSpan(start - origin, _ends[index] - start);
        }
    }

    /// <summary>Null for an empty name.</summary>
    public string? TextOf(int index) => this[index].IsEmpty ? null : Encoding.UTF8.GetString(this[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<char> name)
    {
        if (_used + (3 * name.Length) >= _chunk.Length || Count == _ends.Length)
        {
            MakeRoom(3 * name.Length);
        }

        // Most names are short and in ASCII, and are copied sooner than the encoder is called.
        var room = _chunk.AsSpan(_used, name.Length);
        var all = 0;
        for (var i = 0; i < room.Length; i++)
        {
            all |= name[i];
            room[i] = (byte)name[i];
        }

        _used += all < 0x80 ? name.Length : Encoding.UTF8.GetBytes(name, _chunk.AsSpan(_used));
        _ends[Count++] = Bytes;
    }

    private void MakeRoom(int bytes)
    {
        if (Count == _ends.Length)
        {
            Array.Resize(ref _ends, Math.Max(4, 2 * Count));
        }

        if (_used + bytes >= ChunkBytes)
        {
            _fullChunks.Add(_chunk);
            (_chunk, _used) = (GC.AllocateUninitializedArray<byte>(ChunkBytes), 0);
        }
        else if (_used + bytes >= _chunk.Length)
        {
            Array.Resize(ref _chunk, Math.Min(2 * (_used + bytes + 1), ChunkBytes));
        }
    }
}
