using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace AllYouCanEat.Cli.Tests;

internal sealed record Run(int ExitCode, string Output, string Errors);

/// <summary>
/// Runs <c>ayce</c> in a folder of its own. As a process it has a 256 MB heap cap, and is the one that was built,
/// unless AYCE_TEST_TOOL has the path of an installed one.
/// </summary>
public abstract class Tool : IDisposable
{
    protected const string Sample = "2\n3 7\n4 2\n4 3\n3 2\n1 4\n1 1\n";
    protected const string SampleAnswers = "Case #1: 4\nCase #2: Impossible\n";

    private static readonly string Host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    private static readonly string[] Ayce = Environment.GetEnvironmentVariable("AYCE_TEST_TOOL") is [_, ..] installed
        ? [installed]
        : [Host, Path.Combine(AppContext.BaseDirectory, "ayce.dll")];

    // On a terminal, a run in this process would draw its progress line.
    private static readonly bool AlwaysStartsProcess = Slow.IsOn || Ayce.Length == 1 || !Console.IsErrorRedirected;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ayce-");
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(5));
    private readonly List<Process> _processes = [];

    protected CancellationToken Patience => _patience.Token;

    public void Dispose()
    {
        foreach (var process in _processes)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }

        _patience.Dispose();
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>An input that is too long to hold: a start, and one piece many times.</summary>
    protected static IEnumerable<byte[]> Pieces(string start, string piece, int count) =>
        [Encoding.ASCII.GetBytes(start), .. Enumerable.Repeat(Encoding.ASCII.GetBytes(piece), count)];

    protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    protected void Save(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
    }

    protected string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>The names of the files below a folder, hidden ones too.</summary>
    protected IEnumerable<string> List(string folder) =>
        Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(PathOf(folder), file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    protected Process Start(string arguments) => Start(Ayce[0], [.. Ayce[1..], .. WordsOf(arguments)]);

    /// <summary>Starts a POSIX shell command, in which <c>$AYCE</c> is the tool.</summary>
    protected Process StartShell(string command)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs a POSIX shell.");
        var tool = string.Join(' ', Ayce.Select(word => $"\"{word}\""));
        return Start("/bin/sh", ["-c", command.Replace("$AYCE", tool)]);
    }

    /// <summary>What a terminal shows of a run.</summary>
    protected async Task<string> ScreenOfAsync(string arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists("/usr/bin/script"), "Needs util-linux's script.");
        var run = await FinishAsync(StartShell($"TERM=dumb script -qec '$AYCE {arguments}' /dev/null"), []);
        return Regex.Replace(run.Output.Replace("\r\n", "\n"), "\r[^\n]*\r", "");
    }

    /// <summary>Runs to the end: in this process, unless the slow tests are on or the tool is installed.</summary>
    private protected Task<Run> RunAsync(string arguments, string input = "") => AlwaysStartsProcess
        ? FinishAsync(Start(arguments), [Encoding.UTF8.GetBytes(input)])
        : InProcess.RunAsync(_folder.FullName, WordsOf(arguments), Encoding.UTF8.GetBytes(input));

    /// <summary>Feeds the process for as long as it reads, and waits for its end.</summary>
    private protected async Task<Run> FinishAsync(
        Process process, IEnumerable<byte[]> input, Func<Stream, Task<string>>? readOutput = null)
    {
        var output = Task.Run(() => (readOutput ?? ReadExactText)(process.StandardOutput.BaseStream));
        var errors = process.StandardError.ReadToEndAsync(Patience);
        try
        {
            await using var pipe = process.StandardInput.BaseStream;
            foreach (var bytes in input)
            {
                await pipe.WriteAsync(bytes, Patience);
            }
        }
        catch (IOException)
        {
            // The tool has ended without needing the rest.
        }

        await process.WaitForExitAsync(Patience);
        return new Run(process.ExitCode, await output, (await errors).ReplaceLineEndings("\n"));
    }

    private static string[] WordsOf(string arguments) => arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    // A reader would drop a byte order mark unseen.
    private async Task<string> ReadExactText(Stream stream)
    {
        using var bytes = new MemoryStream();
        await stream.CopyToAsync(bytes, Patience);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private Process Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x10000000" },
        };
        _processes.Add(Process.Start(start)!);
        return _processes[^1];
    }
}
