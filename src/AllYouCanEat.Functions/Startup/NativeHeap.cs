using System.Runtime.InteropServices;

namespace AllYouCanEat.Functions.Startup;

/// <summary>
/// Keeps the worker's memory from growing with the number of its searches. Once glibc has seen a large block freed, it
/// serves such blocks from an arena of the calling thread, and keeps them there when they are freed. Each job and part
/// has new threads, so in time every arena, of eight a processor, holds a search's worth of memory.
/// </summary>
internal static class NativeHeap
{
    private const int MmapThreshold = -3;

    /// <summary>glibc's own first value. Setting it is what stops it from rising.</summary>
    private const int LargeBlockBytes = 128 * 1024;

    /// <summary>Has a large block go back to the system when it is freed. The solver keeps a few for reuse.</summary>
    public static void ReturnLargeBlocks()
    {
        try
        {
            _ = OperatingSystem.IsLinux() ? SetOption(MmapThreshold, LargeBlockBytes) : 0;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            // It is not glibc.
        }
    }

    [DllImport("libc", EntryPoint = "mallopt")]
    private static extern int SetOption(int option, int value);
}
