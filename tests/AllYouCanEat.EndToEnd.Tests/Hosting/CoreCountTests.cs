namespace AllYouCanEat.EndToEnd.Tests.Hosting;

/// <summary>Flex Consumption reports four processors on an instance of one core.</summary>
public sealed class CoreCountTests
{
    [Fact]
    public void Only_the_default_of_the_cores_setting_uses_the_processor_count()
    {
        var users =
            from project in (string[])["Functions", "Storage", "Tables"]
            from file in Directory.GetFiles(
                Repository.PathOf($"src/AllYouCanEat.{project}"), "*.cs", SearchOption.AllDirectories)
            where File.ReadAllText(file).Contains(nameof(Environment.ProcessorCount))
            select Path.GetFileName(file);

        Assert.Equal(["AppSettings.cs"], users);
    }

    [SlowFact]
    public async Task An_instance_of_one_core_takes_one_part_at_a_time_and_leaves_the_rest_for_others()
    {
        await using var storage = await TestStorage.StartAsync();
        var inputs = storage.Blobs.GetBlobContainerClient("input");
        await inputs.CreateAsync(cancellationToken: Wait.Cancellation);
        await inputs.UploadBlobAsync("hard", new BinaryData(Samples.Hard(4)), Wait.Cancellation);
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString, ("DOTNET_PROCESSOR_COUNT", "4"), ("AYCE_CORES", "1"), ("AYCE_CASE_SECONDS", "4"));

        await app.WaitForLogAsync("Executed 'Functions.SolvePart'", times: 2);

        var runs = app.Logs.Where(line => line.Contains(" 'Functions.SolvePart'")).Take(4);
        Assert.Equal([true, false, true, false], runs.Select(line => line.Contains("Executing")));
    }
}
