using Microsoft.Extensions.DependencyInjection;

namespace AllYouCanEat.Functions.Http;

internal static class HttpApi
{
    /// <summary>Adds what the HTTP functions share between requests.</summary>
    public static IServiceCollection AddHttpApi(this IServiceCollection services) =>
        services.AddSingleton<RequestLimiters>().AddSingleton<RequestSolver>().AddSingleton<StorageProbe>();
}
