using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace AllYouCanEat.Contracts;

/// <summary>UTF-8 text on its way to a stream.</summary>
internal sealed class ByteBuffer(Stream stream) : IDisposable
{
    private const int MaxDigits = 20;
    private const int SpillBytes = 128 * 1024;

    private readonly PooledArray<byte> _bytes = new();
    private int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteBuffer Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Reserve(text.Length));
        _length += text.Length;
        return this;
    }

    public ByteBuffer Append(long number)
    {
        Utf8Formatter.TryFormat(number, Reserve(MaxDigits), out var written);
        _length += written;
        return this;
    }

    public ByteBuffer Append(Amount amount) => amount.Scale == 0 ? Append(amount.Units) : Append(amount.ToString());

    public ByteBuffer Append(string text)
    {
        _length += Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetMaxByteCount(text.Length)));
        return this;
    }

    /// <summary>Going by way of UTF-8 replaces a lone surrogate, on which the encoder would throw.</summary>
    public ByteBuffer AppendJson(string text) => AppendJson(Encoding.UTF8.GetBytes(text));

    /// <summary>Appends a JSON string. It is never HTML, so JSON's own escapes are enough.</summary>
    public ByteBuffer AppendJson(ReadOnlySpan<byte> text) => Append("\""u8)
        .Append(JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).EncodedUtf8Bytes)
        .Append("\""u8);

    /// <summary>Writes the text if there is much of it, so that a huge case needs no huge buffer.</summary>
    public ValueTask SpillAsync(CancellationToken cancellation) =>
        _length < SpillBytes ? ValueTask.CompletedTask : WriteAsync(cancellation);

    /// <summary>Writes the text and empties the buffer.</summary>
    public ValueTask WriteAsync(CancellationToken cancellation)
    {
        var text = _bytes.Items.AsMemory(0, _length);
        _length = 0;
        return text.IsEmpty ? ValueTask.CompletedTask : StreamAccess.WriteAsync(stream, text, cancellation);
    }

    public void Dispose() => _bytes.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int count)
    {
        _bytes.EnsureLength(_length + count, _length);
        return _bytes.Items.AsSpan(_length);
    }
}
