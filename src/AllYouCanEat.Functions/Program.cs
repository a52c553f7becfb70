using System.Globalization;
using AllYouCanEat.Contracts;
using AllYouCanEat.Functions;
using AllYouCanEat.Functions.Http;
using AllYouCanEat.Functions.Startup;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.Hosting;

// Results and logs do not depend on the machine's language.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// On one core the pool starts with one thread and adds another each second, so an easy request would wait that long
// behind a large body that is being copied.
ThreadPool.GetMinThreads(out var workers, out var completions);
ThreadPool.SetMinThreads(workers + 16, completions);

var builder = FunctionsApplication.CreateBuilder(args);
builder.ConfigureFunctionsWebApplication();
try
{
    var settings = AppSettings.Read(builder.Configuration);
    ThreadBudget.SetProcessCores(settings.Cores);
    builder.Services.AddJobs(settings, StorageConnection.Read(builder.Configuration));
    builder.Services.AddTelemetryExport(builder.Configuration);
    builder.Services.AddHttpApi();
}
catch (SettingException error)
{
    await Console.Error.WriteLineAsync($"error: {error.Message}");
    return AllYouCanEat.ExitCodes.BadInput;
}

await builder.Build().RunAsync();
return AllYouCanEat.ExitCodes.Done;
