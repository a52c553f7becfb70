using System.Text;
using AllYouCanEat.Cli.Terminal;

namespace AllYouCanEat.Cli.Tests;

/// <summary>
/// Runs <c>ayce</c>'s entry point in this process, which spares a fifth of a second of start-up. The console and the
/// current folder are the process's own, so runs take turns.
/// </summary>
internal static class InProcess
{
    private static readonly SemaphoreSlim Turn = new(1);

    public static async Task<Run> RunAsync(string folder, string[] arguments, byte[] input)
    {
        await Turn.WaitAsync(TestContext.Current.CancellationToken);
        var (oldOutput, oldErrors, oldFolder) = (Console.Out, Console.Error, Environment.CurrentDirectory);
        try
        {
            using var output = new LastingStream();
            using var errors = new StringWriter { NewLine = "\n" };
            StandardStreams.Replace(new MemoryStream(input), output);
            Console.SetOut(new StreamWriter(output) { AutoFlush = true });
            Console.SetError(errors);
            Environment.CurrentDirectory = folder;
            var main = typeof(StandardStreams).Assembly.EntryPoint!.CreateDelegate<Func<string[], int>>();
            var exitCode = await Task.Run(() => main(arguments));
            return new Run(exitCode, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
        }
        finally
        {
            Console.SetOut(oldOutput);
            Console.SetError(oldErrors);
            Environment.CurrentDirectory = oldFolder;
            Turn.Release();
        }
    }

    /// <summary>A command may open and close standard output several times.</summary>
    private sealed class LastingStream : MemoryStream
    {
        public override void Close()
        {
        }
    }
}
