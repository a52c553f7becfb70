using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>Limits the bytes of one XML node, which the XML reader would hold whatever its length.</summary>
/// <param name="part">It is disposed of with this.</param>
internal sealed class LimitedStream(Stream part) : Stream
{
    private int _left = TableLimits.MaxRowCharacters;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Starts the count again, for the next node.</summary>
    public void Renew() => _left = TableLimits.MaxRowCharacters;

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = part.Read(buffer, offset, count);
        return (_left -= read) >= 0
            ? read
            : throw TableError.OfInput("Expected at most 32,767 characters in a cell, but found far more.");
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        part.Dispose();
        base.Dispose(disposing);
    }
}
