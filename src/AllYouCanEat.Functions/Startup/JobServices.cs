using AllYouCanEat.Functions.Http.Jobs;
using AllYouCanEat.Storage;
using AllYouCanEat.Storage.Claims;
using AllYouCanEat.Storage.Jobs;
using AllYouCanEat.Storage.Parts;
using AllYouCanEat.Storage.Sweeping;
using Microsoft.Azure.Functions.Worker.Core.FunctionMetadata;
using Microsoft.Extensions.Azure;
using Microsoft.Extensions.DependencyInjection;

namespace AllYouCanEat.Functions.Startup;

internal static class JobServices
{
    /// <summary>Adds the settings, the storage clients and all that jobs and their routes need.</summary>
    public static void AddJobs(this IServiceCollection services, AppSettings settings, StorageConnection storage)
    {
        NativeHeap.ReturnLargeBlocks();
        services.AddAzureClientsCore();
        services
            .AddSingleton(settings)
            .AddSingleton(provider => storage.CreateBlobClient(provider.GetRequiredService<AzureComponentFactory>()))
            .AddSingleton(provider => storage.CreateQueueClient(provider.GetRequiredService<AzureComponentFactory>()))
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<JobStore>(
                provider, settings.InputContainer, settings.ResultsContainer))
            .AddSingleton(settings.Jobs)
            .AddSingleton(_ => new CoreSemaphore(settings.Cores))
            .AddSingleton(TimeProvider.System)
            .AddSingleton<WorkerShutdown>()
            .AddSingleton<JobProcessor>()
            .AddSingleton<JobTelemetry>()
            .AddSingleton<Sweeper>()
            .AddSingleton<HttpJobStore>()
            .AddSingleton<JobRoutes>()
            .AddSingleton<IFunctionMetadataTransformer, BindingSettings>()
            .AddHostedService<OrderlyExit>()
            .AddHostedService<ContainerCreation>();
    }
}
