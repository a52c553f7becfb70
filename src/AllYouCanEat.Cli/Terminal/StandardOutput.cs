using System.Runtime.InteropServices;

namespace AllYouCanEat.Cli.Terminal;

/// <summary>
/// Standard output as raw bytes. It throws when the reader has gone, which the console's own stream hides: behind
/// <c>| head</c> a long job would run on to its end. Writes finish on the calling thread.
/// </summary>
internal sealed class StandardOutput : Stream
{
    /// <summary>EPIPE, as the <see cref="Exception.HResult"/> of an <see cref="IOException"/>.</summary>
    public const int BrokenPipe = 32;

    private const int Interrupted = 4;
    private const int Descriptor = 1;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    private readonly Stream? _console = OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : null;

    public override bool CanWrite => true;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => Length; set => throw new NotSupportedException(); }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (Console.IsOutputRedirected)
        {
            WriteAll(buffer);
            return;
        }

        using (ProgressLine.Hide())
        {
            WriteAll(buffer);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    public override void Flush()
    {
    }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    // A FileStream on the descriptor would keep its own offset, and overwrite what shares a redirection with it.
    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint WriteSome(int descriptor, in byte bytes, nint count);

    private void WriteAll(ReadOnlySpan<byte> bytes)
    {
        _console?.Write(bytes);
        while (_console is null && !bytes.IsEmpty)
        {
            var written = (int)WriteSome(Descriptor, in bytes[0], bytes.Length);
            var error = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error == WouldBlock)
            {
                Thread.Sleep(1);
            }
            else if (error is not (0 or Interrupted))
            {
                var cause = Marshal.GetPInvokeErrorMessage(error);
                throw new IOException($"Cannot write to standard output: {cause}.", error);
            }

            bytes = bytes[Math.Max(written, 0)..];
        }
    }
}
