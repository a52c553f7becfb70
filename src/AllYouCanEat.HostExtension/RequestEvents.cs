using System.Diagnostics;
using Microsoft.AspNetCore.Http;

namespace AllYouCanEat.HostExtension;

/// <summary>The event by which ASP.NET Core announces each request, before any middleware sees it.</summary>
internal static class RequestEvents
{
    private const string Request = "Microsoft.AspNetCore.Hosting.HttpRequestIn";

    public static IDisposable Subscribe(Action<HttpContext> onRequest) =>
        DiagnosticListener.AllListeners.Subscribe(new Observer<DiagnosticListener>(listener =>
        {
            if (listener.Name == "Microsoft.AspNetCore")
            {
                listener.Subscribe(Starts(onRequest), name => name.StartsWith(Request, StringComparison.Ordinal));
            }
        }));

    private static Observer<KeyValuePair<string, object?>> Starts(Action<HttpContext> onRequest) => new(announcement =>
    {
        if (announcement is (Request + ".Start", HttpContext context))
        {
            onRequest(context);
        }
    });

    private sealed class Observer<T>(Action<T> onNext) : IObserver<T>
    {
        public void OnNext(T value) => onNext(value);

        public void OnError(Exception error)
        {
        }

        public void OnCompleted()
        {
        }
    }
}
