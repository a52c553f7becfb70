namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>Timers that run 25 times as fast, for tests that wait for a renewal or for another's claim.</summary>
internal sealed class FastTime : TimeProvider
{
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        base.CreateTimer(callback, state, Shorten(dueTime), Shorten(period));

    private static TimeSpan Shorten(TimeSpan time) => time == Timeout.InfiniteTimeSpan ? time : time / 25;
}
