using AllYouCanEat.Files;

namespace AllYouCanEat.EndToEnd.Tests.Submitting;

public sealed class PathTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public PathTests()
    {
        string[] files = ["a/x.in", "a/x.ans", "a/x.in.out", "a/x.in.json", "a/sub/y", "b/x.in", "c/z.json"];
        foreach (var file in files)
        {
            _folder.Write(file, "0");
        }

        File.SetAttributes(_folder.Write("a/.hidden", "0"), FileAttributes.Hidden);
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a/x.in", "x.in")]
    [InlineData("a", "a/sub/y a/x.in")]
    [InlineData("a/sub/../sub/", "sub/y")]
    [InlineData("b/x.in a/x.in", "b/x.in a/x.in")]
    [InlineData("a/x.in b/../a/x.in", "x.in")]
    [InlineData("a/sub/y a", "a/sub/y a/x.in")]
    [InlineData("a/x.ans", "x.ans")]
    public void Files_are_named_from_the_folder_that_holds_all_the_paths(string paths, string names) =>
        Assert.Equal(names.Split(' '), Collect(paths).Select(file => file.Name));

    [Theory]
    [InlineData("c", "has no judge files")]
    [InlineData("a nothing", "no such file")]
    public void A_path_with_nothing_to_submit_is_refused(string paths, string message) =>
        Assert.Contains(message, Assert.Throws<CommandException>(() => Collect(paths)).Message);

    [Fact]
    public void A_result_never_replaces_an_input() => Assert.Throws<CommandException>(
        () => new ResultFolder(_folder.PathOf("a")).Check(Collect("a/x.in a/x.in.out")));

    [Fact]
    public async Task No_link_leads_a_result_out_of_the_output_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Creating a link takes a privilege on Windows.");
        var output = new ResultFolder(_folder.PathOf("c"));
        Directory.CreateSymbolicLink(_folder.PathOf("c/a"), _folder.PathOf("b"));
        Assert.Contains("is a link", Assert.Throws<CommandException>(() => output.Check(Collect("a"))).Message);

        var answers = output.AnswersOf(Collect("a/x.in")[0]);
        File.CreateSymbolicLink(answers, _folder.PathOf("b/x.in"));
        await ResultFolder.SaveAsync(answers, stream => stream.WriteAsync("new"u8.ToArray()).AsTask());
        Assert.Equal(("new", "0"), (_folder.Read("c/x.in.out"), _folder.Read("b/x.in")));
    }

    private IReadOnlyList<LocalFile> Collect(string paths) =>
        LocalFile.Collect([.. paths.Split(' ').Select(path => Path.Combine(_folder.Root, path))]);
}
