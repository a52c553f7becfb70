namespace AllYouCanEat.EndToEnd.Tests.Blobs;

public sealed class DeadlineTests
{
    [Fact]
    public async Task A_file_full_of_hard_cases_ends_as_partial_inside_the_function_timeout()
    {
        // Left to their own limit of a minute each, the cases would run far past the timeout.
        const int HardCases = 50;
        await using var host = new HostFixture(
            HostFixture.NoPolling, HostFixture.Events, HostFixture.NoSweep, ("AYCE_BLOB_SECONDS", "2"),
            ("AzureFunctionsJobHost__functionTimeout", "00:02:00"));
        await host.InitializeAsync();
        var hard = string.Concat(Enumerable.Range(0, HardCases).Select(HardCase.Text));

        var version = await host.SubmitAsync("hard.in", $"{HardCases + 1}\n{hard}1 1\n1 9\n");

        var unknown = string.Concat(Enumerable.Range(1, HardCases).Select(number => $"Case #{number}: Unknown\n"));
        await host.Storage.ExpectAsync(version, "partial", $"{unknown}Case #{HardCases + 1}: 9\n");
        Assert.Equal(1, host.Downloads("hard.in"));
    }
}
