using AllYouCanEat.Storage.Parts;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class CoreSemaphoreTests
{
    [Fact]
    public async Task No_more_search_than_there_are_cores_and_one_that_wants_all_is_not_passed()
    {
        using var cores = new CoreSemaphore(2);
        var (first, second) = (cores.TryTake()!, cores.TryTake()!);
        Assert.Null(cores.TryTake());
        var alone = cores.TakeAsync(all: true, Wait.Patience, Wait.Cancellation);
        var behind = cores.TakeAsync(all: false, Wait.Patience, Wait.Cancellation);

        first.Dispose();
        Assert.Null(cores.TryTake());
        second.Dispose();

        using (await alone)
        {
            Assert.False(behind.IsCompleted);
        }

        Assert.NotNull(await behind);
    }

    [Fact]
    public async Task One_that_gives_up_waiting_returns_what_it_has_gathered()
    {
        using var cores = new CoreSemaphore(2);
        using var busy = cores.TryTake();

        Assert.Null(await cores.TakeAsync(all: true, TimeSpan.FromMilliseconds(20), Wait.Cancellation));

        Assert.NotNull(cores.TryTake());
    }
}
