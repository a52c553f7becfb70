using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;

namespace AllYouCanEat.LocalHost.Emulator;

/// <summary>Installs Azurite beside this project's package.json, exactly as the lock file says.</summary>
internal sealed class AzuriteInstaller(string directory)
{
    private const int OldestNode = 18;
    private const string NodeAdvice = "Install the current LTS release from https://nodejs.org, then try again.";

    /// <summary>Written last, with the lock file's hash, so a broken or outdated installation is redone.</summary>
    private string MarkerFile => Path.Combine(directory, "node_modules", ".installed");

    /// <summary>Any number of processes may call this at once: one installs, and the others wait for it.</summary>
    public async Task EnsureInstalledAsync(TextWriter status, CancellationToken cancellation)
    {
        var version = await RunAsync(new("node", ["--version"]), cancellation);
        if (Version.TryParse(version.TrimStart('v'), out var node) && node.Major < OldestNode)
        {
            throw new StartException($"Azurite needs Node.js {OldestNode} or later, and this is {node}. {NodeAdvice}");
        }

        var lockFile = await File.ReadAllBytesAsync(Path.Combine(directory, "package-lock.json"), cancellation);
        var hash = Convert.ToHexString(SHA256.HashData(lockFile));
        await using var installing = await LockAsync(cancellation);
        if (File.Exists(MarkerFile) && await File.ReadAllTextAsync(MarkerFile, cancellation) == hash)
        {
            return;
        }

        await status.WriteLineAsync("Installing Azurite with npm. This is done once, and takes about a minute.");
        string[] install = ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];

        // On Windows npm is a batch file, which only the command interpreter can find and run.
        await RunAsync(
            OperatingSystem.IsWindows() ? new("cmd", ["/c", "npm", .. install]) : new("npm", install), cancellation);
        Directory.CreateDirectory(Path.GetDirectoryName(MarkerFile)!);
        await File.WriteAllTextAsync(MarkerFile, hash, cancellation);
    }

    /// <summary>Waits for an exclusive file, which the system frees even when its holder is killed.</summary>
    private async Task<FileStream> LockAsync(CancellationToken cancellation)
    {
        var path = Path.Combine(Directory.CreateDirectory(Path.Combine(directory, "obj")).FullName, "azurite.lock");
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                await Task.Delay(100, cancellation);
            }
        }
    }

    private async Task<string> RunAsync(ProcessStartInfo start, CancellationToken cancellation)
    {
        start.WorkingDirectory = directory;
        var lines = new ConcurrentQueue<string>();
        try
        {
            await using var process = new ChildProcess(start, lines.Enqueue);
            var exitCode = await process.Exited.WaitAsync(cancellation);
            var output = string.Join(Environment.NewLine, lines);
            return exitCode == 0 ? output : throw new StartException(
                $"`{start.FileName} {string.Join(' ', start.ArgumentList)}` failed in {directory}:\n{output}");
        }
        catch (Win32Exception)
        {
            throw new StartException(
                $"Azurite, the storage emulator, needs Node.js, and `{start.FileName}` is not on the PATH. "
                + NodeAdvice);
        }
    }
}
