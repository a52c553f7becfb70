namespace AllYouCanEat.Functions.Http;

/// <summary>
/// Admission control. The solver's budget bounds the memory of the searches, and these limiters bound all the rest:
/// threads, buffers and temporary files. Work of one kind can fill only its own limiter, so hard or huge requests
/// never stand in the way of an easy one.
/// </summary>
internal sealed class RequestLimiters(AppSettings settings) : IDisposable
{
    /// <summary>A large body may hold cases of a million dishes, several of which are in memory at once.</summary>
    private const long MemoryPerLargeBody = 512L << 20;

    /// <summary>Every request, from start to end. Each may hold a small body and a small result in memory.</summary>
    public RequestLimiter Entry { get; } = new(width: 128, queue: 0);

    /// <summary>Full searches on small bodies.</summary>
    public RequestLimiter Search { get; } = new(SearchWidth(settings.Cores), queue: 16);

    /// <summary>Brief attempts at small bodies, while <see cref="Search"/> is full.</summary>
    public RequestLimiter Quick { get; } = new(2 * settings.Cores, queue: 128);

    /// <summary>Large bodies, from the upload to the last byte of the result.</summary>
    public RequestLimiter Large { get; } = new(LargeWidth(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes), queue: 16);

    /// <summary>Azure is told to add an instance at this many requests: see infra/modules/app.bicep.</summary>
    public static int SearchWidth(int cores) => 2 * cores;

    public static int LargeWidth(long heapBytes) => (int)Math.Clamp(heapBytes / MemoryPerLargeBody, 1, 4);

    public void Dispose()
    {
        foreach (var limiter in (RequestLimiter[])[Entry, Search, Quick, Large])
        {
            limiter.Dispose();
        }
    }
}
