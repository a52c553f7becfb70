using Microsoft.AspNetCore.Http;

#pragma warning disable IDE0130 // The extension finds the Functions host's interface by its full name.
namespace Microsoft.Azure.WebJobs.Script.Middleware;

/// <summary>Stands in for the interface of the Functions host's own middleware, which is in no package.</summary>
public interface IJobHostHttpMiddleware
{
    Task Invoke(HttpContext context, RequestDelegate nextStep);
}
