using System.CommandLine;
using System.Net;
using AllYouCanEat.Files;
using AllYouCanEat.LocalHost.Emulator;

namespace AllYouCanEat.LocalHost;

/// <summary>Starts storage and the app, then solves the given files, or stays up if there are none.</summary>
internal sealed class RunCommand : RootCommand
{
    private const int UsualPort = 7071;

    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Judge files, or folders of them, to upload and solve. Without any, the app stays up.",
    };

    private readonly Option<int?> _port = PortOption(
        "--port", $"The HTTP port, or 0 for any free one. [default: {UsualPort}, or 0 with files]", 1);

    private readonly Option<int?> _storagePort = PortOption(
        "--storage-port",
        $"The first of Azurite's three ports, or 0 for any free ones. [default: {Azurite.UsualPort}, or 0 with files]",
        3);

    private readonly Option<bool> _noAzurite = new("--no-azurite")
    {
        Description = $"Start no Azurite: use the storage that the {FunctionApp.StorageSetting} setting names.",
    };

    private readonly Option<string> _app = new("--app")
    {
        Description = "Run the app that is published in this folder, in place of the build output.",
        HelpName = "DIR",
    };

    public RunCommand()
        : base("Runs the Functions app on this machine, against the Azurite storage emulator.")
    {
        Arguments.Add(_files);
        Options.Add(_port);
        Options.Add(_storagePort);
        Options.Add(_noAzurite);
        Options.Add(_app);
        SetAction(async (parsed, cancellation) =>
        {
            try
            {
                return await RunAsync(parsed, cancellation);
            }
            catch (Exception) when (cancellation.IsCancellationRequested)
            {
                return ExitCodes.Interrupted;
            }
            catch (Exception error)
                when (error is StartException or CommandException or IOException or UnauthorizedAccessException)
            {
                await Console.Error.WriteLineAsync(error.Message);
                return (error as CommandException)?.ExitCode ?? ExitCodes.IOFailure;
            }
        });
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        // A one-shot run takes free ports, so that it works beside a host that stays up.
        var files = parsed.GetValue(_files) is [_, ..] paths ? LocalFile.Collect(paths) : null;
        var port = parsed.GetValue(_port) ?? (files is null ? UsualPort : 0);
        var storagePort = parsed.GetValue(_storagePort) ?? (files is null ? Azurite.UsualPort : 0);
        Loopback.RequireFree(port, _port.Name);

        var app = new FunctionApp(parsed.GetValue(_app) ?? Checkout.OutputOf("AllYouCanEat.Functions"));
        await using var azurite =
            parsed.GetValue(_noAzurite) ? null : await Azurite.StartAsync(storagePort, Console.Error, cancellation);
        if (azurite is not null)
        {
            app.UseStorage(azurite.ConnectionString);
        }

        using var loggers = HostLog.Create(app.Host, errorsOnly: files is not null);
        await using var host = new FunctionsHost(app, loggers);
        var address = await host.StartAsync(port, cancellation);
        return files is null
            ? await StayUpAsync(address, azurite, cancellation)
            : await OneShotRun.RunAsync(app, files, cancellation);
    }

    private static async Task<int> StayUpAsync(string address, Azurite? azurite, CancellationToken cancellation)
    {
        if (azurite is not null)
        {
            await Console.Error.WriteLineAsync(azurite.BlobAddress.Port == Azurite.UsualPort
                ? "Storage: UseDevelopmentStorage=true"
                : $"Storage: {azurite.ConnectionString}");
        }

        await Console.Error.WriteLineAsync($"Listening on {address}. Press Ctrl+C to stop.");
        var storageLost =
            (azurite?.WaitForExitAsync() ?? new TaskCompletionSource<string>().Task).WaitAsync(cancellation);
        await ((Task)storageLost).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return cancellation.IsCancellationRequested
            ? ExitCodes.Done
            : throw new IOException($"Azurite has ended:\n{await storageLost}");
    }

    private static Option<int?> PortOption(string name, string description, int ports)
    {
        var last = IPEndPoint.MaxPort - ports + 1;
        return new(name)
        {
            Description = description,
            HelpName = "PORT",
            CustomParser = result =>
            {
                if (!ushort.TryParse(result.Tokens[0].Value, out var port) || port > last)
                {
                    result.AddError($"{name} takes a number from 0 to {last}.");
                }

                return port;
            },
        };
    }
}
