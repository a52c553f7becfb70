namespace AllYouCanEat.Storage;

/// <summary>The former name of <see cref="TimeSpans"/>.</summary>
internal static class Times
{
    public static TimeSpan Least(params ReadOnlySpan<TimeSpan> limits) => TimeSpans.Min(limits);
}
