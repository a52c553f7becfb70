using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables;

/// <summary>Gives a table a stream that can seek and be read without waiting, as its readers need.</summary>
internal static class SeekableStream
{
    /// <summary>The input itself if it is a file, and otherwise a copy, for the caller to dispose of.</summary>
    /// <param name="head">What has been read of the input.</param>
    /// <param name="input">The rest.</param>
    /// <exception cref="InputException">It is too large for a table.</exception>
    public static async Task<Stream> OpenAsync(ReadOnlyMemory<byte> head, Stream input, CancellationToken cancellation)
    {
        if (head.Length < TextInput.BufferSize)
        {
            return new MemoryStream(head.ToArray());
        }

        CheckSize(input.CanSeek ? input.Length - input.Position + head.Length : 0);
        if ((input is FileStream { CanSeek: true } || input.GetType() == typeof(MemoryStream))
            && input.Position == head.Length)
        {
            return input;
        }

        var whenClosed = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, default, 0, whenClosed);
        try
        {
            // A file without a name goes with the process, however that ends.
            if (!OperatingSystem.IsWindows())
            {
                File.Delete(copy.Name);
            }

            var buffer = new byte[64 * 1024];
            for (var piece = head; !piece.IsEmpty;)
            {
                CheckSize(copy.Position + piece.Length);
                copy.Write(piece.Span);
                piece = buffer.AsMemory(0, await input.ReadAsync(buffer, cancellation));
            }

            return copy;
        }
        catch
        {
            await copy.DisposeAsync();
            throw;
        }
    }

    private static void CheckSize(long bytes)
    {
        if (bytes > TableLimits.MaxFileBytes)
        {
            throw TableError.OfInput("Expected at most 128 MiB in a table, but found more. Remove some columns.");
        }
    }
}
