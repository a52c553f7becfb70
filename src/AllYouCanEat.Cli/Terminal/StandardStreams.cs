using System.Runtime.CompilerServices;
using System.Text;

[assembly: InternalsVisibleTo("AllYouCanEat.Cli.Tests")]

namespace AllYouCanEat.Cli.Terminal;

/// <summary>Standard input and output as bytes.</summary>
internal static class StandardStreams
{
    private static Stream? _input;
    private static Stream? _output;

    public static bool IsInputRedirected => _input is not null || Console.IsInputRedirected;

    public static bool IsOutputRedirected => _output is not null || Console.IsOutputRedirected;

    public static Stream OpenInput() => _input ?? Console.OpenStandardInput();

    public static Stream OpenOutput() => _output ?? new StandardOutput();

    /// <summary>A writer of UTF-8 lines that end in LF.</summary>
    public static StreamWriter OpenText() => new(OpenOutput(), new UTF8Encoding(false)) { NewLine = "\n" };

    /// <summary>Lets a test run a command in its own process. The output must outlast being disposed.</summary>
    public static void Replace(Stream input, Stream output) => (_input, _output) = (input, output);
}
