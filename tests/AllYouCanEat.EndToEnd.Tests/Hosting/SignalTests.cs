using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.RegularExpressions;
using AllYouCanEat.LocalHost;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

public class SignalTests
{
    private const int HangUp = 1;
    private const int Interrupt = 2;
    private const int Kill = 9;

    /// <summary>What the launcher exits with when a signal has ended the host outright.</summary>
    private const int Signalled = 137;

    // Starts a program as a terminal would, in a process group of its own and with no signal ignored.
    private const string Launcher = """
        const host = require("child_process")
            .spawn(process.argv[1], process.argv.slice(2), { stdio: "inherit", detached: true });
        console.log(`Host process ${host.pid}`);
        host.on("exit", code => process.exit(code ?? 137));
        """;

    [SlowFact]
    public Task It_listens_on_loopback_and_Ctrl_C_leaves_nothing_behind() => StopAsync(Interrupt, toGroup: true, 0);

    [SlowTheory]
    [InlineData(Processes.Terminate, false, 0)]
    [InlineData(HangUp, true, Signalled)]
    [InlineData(Kill, false, Signalled)]
    public Task No_other_signal_leaves_anything_behind(int signal, bool toGroup, int exitCode) =>
        StopAsync(signal, toGroup, exitCode);

    private static async Task StopAsync(int signal, bool toGroup, int exitCode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no POSIX signals.");
        using var temporary = new TestFolder();
        var lines = new ConcurrentQueue<string>();
        var start = new ProcessStartInfo(
            "node", ["-e", Launcher, ChildProcess.Dotnet, Run.LocalHost, "--port", "0", "--storage-port", "0"]);
        start.Environment["TMPDIR"] = temporary.Root;
        await using var launcher = new ChildProcess(start, lines.Enqueue);
        await Wait.UntilAsync(() => Numbers(@"(?:Listening on \S+:|(?:Worker|Host) process )(\d+)").Count == 3, "it");
        var (host, worker) = (Numbers(@"Host process (\d+)")[0], Numbers(@"Worker process (\d+)")[0]);
        var ports = Numbers(@"http://127.0.0.1:(\d+)");
        Assert.Equal([IPAddress.Loopback, IPAddress.Loopback, IPAddress.Loopback], Listeners());

        Processes.Signal(toGroup ? -host : host, signal);

        Assert.Equal(exitCode, await launcher.Exited.WaitAsync(Wait.Patience, Wait.Cancellation));
        await Wait.ForExitAsync(worker);
        await Wait.UntilAsync(() => !Listeners().Any(), "Azurite to end");
        Assert.Empty(Directory.GetDirectories(temporary.Root, "ayce-*"));
        Assert.DoesNotContain(lines, line => line.Contains("Unhandled") || line.Contains("Azurite has ended"));

        IEnumerable<IPAddress> Listeners() => IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => ports.Contains(listener.Port)).Select(listener => listener.Address);

        List<int> Numbers(string pattern) =>
        [
            .. Regex.Matches(string.Join('\n', lines), pattern)
                .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
        ];
    }
}
