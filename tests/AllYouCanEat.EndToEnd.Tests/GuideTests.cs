using System.Text.RegularExpressions;
using AllYouCanEat.LocalHost;

namespace AllYouCanEat.EndToEnd.Tests;

/// <summary>Types a page's commands at a terminal, in order, and compares the screen with the page.</summary>
public sealed partial class GuideTests : IDisposable
{
    private const string Examples = "docs/examples";

    private readonly TestFolder _folder = new();

    [Theory]
    [InlineData("README.md", ".")]
    [InlineData("docs/guide.md", Examples)]
    public async Task Each_command_prints_what_the_page_shows(string page, string workingFolder)
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && File.Exists("/usr/bin/script") && File.Exists("/usr/bin/curl"),
            "Needs curl, and util-linux's script for a terminal.");
        var app = await SharedApp.GetAsync();
        CopyFiles(Examples);
        CopyFiles("tests/samples");
        var commands = Markdown.Commands(page);

        Assert.NotEmpty(commands);
        foreach (var (command, shown) in commands)
        {
            var screen = await TypeAsync(command, workingFolder, app);
            Assert.Equal(Normalize($"$ {command}\n{shown}"), Normalize($"$ {command}\n{screen}"));
        }
    }

    public void Dispose() => _folder.Dispose();

    // Times differ from run to run, and so do the widths of the tables that hold them.
    private static string Normalize(string screen) => Gap().Replace(Time().Replace(screen, "TIME"), "");

    [GeneratedRegex(@"\b\d+(\.\d+)? ?m?s\b")]
    private static partial Regex Time();

    [GeneratedRegex(@" +$|(?<= ) +(?=TIME|time *$)|(?<=─)─+", RegexOptions.Multiline)]
    private static partial Regex Gap();

    // Also the progress lines and bars, which a real terminal erases.
    [GeneratedRegex(@"(?m:^).*: \d+%\r\n|\e\[[0-9;?]*[A-Za-z]|\e[=>]|\uFEFF|\r[^\n]*\r(?!\n)|\r")]
    private static partial Regex TerminalControl();

    private void CopyFiles(string folder)
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf(folder)))
        {
            _folder.Write($"{folder}/{Path.GetFileName(file)}", File.ReadAllText(file));
        }
    }

    private async Task<string> TypeAsync(string command, string workingFolder, SharedApp app)
    {
        var script = _folder.Write("command.sh", $$"""
            ayce() { "{{ChildProcess.Dotnet}}" "{{Run.Ayce}}" "$@"; }
            curl() { command curl --max-time 120 --noproxy '*' -H "x-functions-key: {{SharedApp.Key}}" "$@"; }
            {{command.Replace("http://127.0.0.1:7071/", app.Http.BaseAddress!.ToString())}}
            """);
        var run = await Run.ProgramAsync(
            "/bin/sh",
            _folder.PathOf(workingFolder),
            ["-c", """script -qc 'sh "$COMMAND"' /dev/null </dev/null"""],
            ("COMMAND", script),
            ("TERM", "dumb"),
            ("AYCE_STORAGE_CONNECTION_STRING", app.Storage.ConnectionString));
        return TerminalControl().Replace(run.Output, "");
    }
}
