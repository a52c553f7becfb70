using System.Net;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

public class WorkerTests
{
    [SlowFact]
    public async Task A_dead_worker_is_replaced_and_a_killed_host_starts_again()
    {
        await using var storage = await TestStorage.StartAsync();
        await using var app = await TestApp.StartAsync(storage.ConnectionString);

        await app.KillWorkerAsync();
        await app.WaitForLogAsync("Executed 'Functions.Sweep' (Succeeded");
        Assert.Equal(HttpStatusCode.OK, (await app.Http.GetAsync("api/openapi.json", Wait.Cancellation)).StatusCode);

        await app.RestartAsync();
        Assert.Equal(HttpStatusCode.OK, (await app.Http.GetAsync("api/openapi.json", Wait.Cancellation)).StatusCode);
        Assert.Equal([false, false, true], app.WorkerIds.Select(Processes.IsRunning));
    }

    [SlowFact]
    public async Task Settings_disable_functions_and_override_the_function_timeout()
    {
        await using var storage = await TestStorage.StartAsync();
        await using var app = await TestApp.StartAsync(
            storage.ConnectionString,
            ("AzureWebJobs.Health.Disabled", "true"),
            ("AzureWebJobs_OpenApi_Disabled", "1"),
            ("AzureWebJobs_Sweep_Disabled", "true"),
            ("AzureFunctionsJobHost__functionTimeout", "00:00:02"),
            ("AYCE_HTTP_SECONDS", "3600"));
        Assert.Equal(HttpStatusCode.NotFound, (await app.Http.GetAsync("api/health", Wait.Cancellation)).StatusCode);
        Assert.Equal(
            HttpStatusCode.NotFound, (await app.Http.GetAsync("api/openapi.json", Wait.Cancellation)).StatusCode);

        using var response =
            await app.Http.PostAsync("api/solve", new StringContent(Samples.Hard(70)), Wait.Cancellation);
        Assert.Equal(HttpStatusCode.InternalServerError, response.StatusCode);
        await app.WaitForLogAsync("Solve outlasted the function timeout of 00:00:02");
    }
}
