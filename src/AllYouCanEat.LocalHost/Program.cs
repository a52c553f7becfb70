using System.Globalization;
using AllYouCanEat;
using AllYouCanEat.LocalHost;
using AllYouCanEat.Storage.Submitting;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
ProxyBypass.AddLoopback();

var parsed = new RunCommand().Parse(args);

// On Ctrl+C or SIGTERM the command is cancelled, and gets this long to stop what it started.
var exitCode = await parsed.InvokeAsync(new() { ProcessTerminationTimeout = TimeSpan.FromSeconds(30) });
return parsed.Errors.Count == 0 ? exitCode : ExitCodes.BadInput;
