using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace AllYouCanEat.Functions;

/// <summary>The time after which the host kills an invocation. The host does not tell its worker.</summary>
internal static class FunctionTimeout
{
    private const string Key = "functionTimeout";
    private const string Unbounded = "-1";

    /// <summary>Reads it as the host does: from host.json, unless an app setting overrides that.</summary>
    public static TimeSpan Read(IConfiguration configuration)
    {
        var hostJson = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "host.json"), optional: true)
            .Build();
        return (configuration[$"AzureFunctionsJobHost:{Key}"] ?? hostJson[Key]) switch
        {
            null => TimeSpan.FromMinutes(30),
            Unbounded => TimeSpan.MaxValue,
            var text when TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out var timeout)
                && timeout > TimeSpan.Zero => timeout,
            var text => throw new SettingException(Key, text, $"a time such as '00:30:00', or {Unbounded}"),
        };
    }
}
