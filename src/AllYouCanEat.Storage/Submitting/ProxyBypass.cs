namespace AllYouCanEat.Storage.Submitting;

/// <summary>
/// Where a variable such as HTTP_PROXY is set, .NET sends even the calls for this machine to the proxy, which cannot
/// reach the storage emulator.
/// </summary>
internal static class ProxyBypass
{
    private const string Loopback = "127.0.0.1,localhost";

    /// <summary>Exempts loopback in this process and its children. It must precede the first HTTP client.</summary>
    public static void AddLoopback()
    {
        // .NET prefers the lower-case name, and other programs read either.
        var hosts = Environment.GetEnvironmentVariable("no_proxy") ?? Environment.GetEnvironmentVariable("NO_PROXY");
        hosts = string.IsNullOrWhiteSpace(hosts) ? Loopback : $"{hosts},{Loopback}";
        Environment.SetEnvironmentVariable("no_proxy", hosts);
        Environment.SetEnvironmentVariable("NO_PROXY", hosts);
    }
}
