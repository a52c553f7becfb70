using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace AllYouCanEat.HostExtension;

/// <summary>
/// A step in the Functions host's own pipeline, which runs after the app has loaded and before a body is read. The
/// host's interface for such steps is public but in no package, so this implements it at run time.
/// </summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives a type from this one.")]
internal class HostMiddleware : DispatchProxy
{
    private const string Contract = "Microsoft.Azure.WebJobs.Script.Middleware.IJobHostHttpMiddleware";

    private Action<HttpContext>? _onRequest;

    /// <summary>Does nothing in a host that lacks the interface, or whose interface has changed.</summary>
    public static void Add(IServiceCollection services, Action<HttpContext> onRequest)
    {
        var contract = AppDomain.CurrentDomain.GetAssemblies()
            .Select(assembly => assembly.GetType(Contract)).FirstOrDefault(type => type is not null);
        if (contract?.GetMethods() is [var invoke] && contract.GetInterfaces() is [] && IsMiddleware(invoke))
        {
            var middleware = (HostMiddleware)Create(contract, typeof(HostMiddleware));
            middleware._onRequest = onRequest;
            services.AddSingleton(contract, middleware);
        }
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        var (context, next) = ((HttpContext)args![0]!, (RequestDelegate)args[1]!);
        _onRequest?.Invoke(context);
        return next(context);
    }

    private static bool IsMiddleware(MethodInfo method) => method.ReturnType == typeof(Task) && method.GetParameters()
        .Select(parameter => parameter.ParameterType).SequenceEqual([typeof(HttpContext), typeof(RequestDelegate)]);
}
