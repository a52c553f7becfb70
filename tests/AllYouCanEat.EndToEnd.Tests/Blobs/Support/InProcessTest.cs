using AllYouCanEat.Storage;

namespace AllYouCanEat.EndToEnd.Tests.Blobs;

/// <summary>A test with an empty storage account and an <see cref="InProcessWorker"/> of its own.</summary>
public abstract class InProcessTest : IAsyncLifetime
{
    private protected InProcessWorker Worker { get; private set; } = null!;

    private protected TestStorage Storage => Worker.Storage;

    private protected FaultProxy Proxy => Worker.Proxy;

    protected string Name { get; } = $"{Guid.NewGuid():N}";

    /// <summary>Asks for the job of the input called <see cref="Name"/>, as its trigger does.</summary>
    private protected JobMessage Message => new("input", Name);

    public async ValueTask InitializeAsync() => Worker = await InProcessWorker.StartAsync();

    public async ValueTask DisposeAsync()
    {
        TestContext.Current.TestOutputHelper?.WriteLine(string.Join('\n', Worker.Log.TakeLast(100)));
        await Worker.DisposeAsync();
        GC.SuppressFinalize(this);
    }
}
