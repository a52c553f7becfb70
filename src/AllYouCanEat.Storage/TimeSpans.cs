namespace AllYouCanEat.Storage;

/// <summary>Arithmetic on time limits.</summary>
internal static class TimeSpans
{
    /// <summary>The tightest of the limits, and zero if one has passed.</summary>
    public static TimeSpan Min(params ReadOnlySpan<TimeSpan> limits)
    {
        var least = TimeSpan.MaxValue;
        foreach (var limit in limits)
        {
            least = limit < least ? limit : least;
        }

        return Max(least, TimeSpan.Zero);
    }

    public static TimeSpan Max(TimeSpan first, TimeSpan second) => first > second ? first : second;
}
