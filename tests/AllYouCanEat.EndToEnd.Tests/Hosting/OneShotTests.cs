using System.Net;
using System.Net.Sockets;

namespace AllYouCanEat.EndToEnd.Tests.Hosting;

public sealed class OneShotTests : IDisposable
{
    private readonly TestFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_readme_command_works_behind_a_proxy_and_in_Turkish_and_leaves_nothing_behind()
    {
        using var proxy = new TcpListener(IPAddress.Loopback, 0);
        proxy.Start();
        var configuration = Directory.GetParent(Run.LocalHost)!.Parent!.Name;
        var run = await Run.DotnetAsync(
            Repository.PathOf("."),
            [
                "run", "--project", "src/AllYouCanEat.LocalHost", "--no-build", "-c", configuration,
                "--", "tests/samples/sample.in",
            ],
            ("http_proxy", $"http://{proxy.LocalEndpoint}"),
            ("no_proxy", "example.org"),
            ("NO_PROXY", "example.org"),
            ("LC_ALL", "tr_TR.UTF-8"),
            ("TMPDIR", _folder.Root),
            ("TMP", _folder.Root));
        Assert.Equal((0, Samples.Answers), (run.ExitCode, run.Output));
        Assert.False(proxy.Pending());
        Assert.Empty(Directory.GetDirectories(_folder.Root, "ayce-*"));
    }

    [SlowFact]
    public async Task Files_are_answered_in_order_and_a_bad_one_gives_its_place_and_exit_code_2()
    {
        _folder.Write("b/same.in", "1\n1 5\n5 12\n");
        _folder.Write("a/same.in", Samples.Input);
        _folder.Write("bad.in", "1\n1 5\n5 -2\n");
        var run = await RunAsync(["b/same.in", "bad.in", "a/same.in"], ("AYCE_INPUT_CONTAINER", "inbox"));
        Assert.Equal((2, $"Case #1: 12\n{Samples.Answers}"), (run.ExitCode, run.Output));
        Assert.Contains("\nbad.in:3:3: ", run.Errors);
    }

    [SlowFact]
    public async Task An_unknown_case_gives_exit_code_3()
    {
        var run = await RunAsync([_folder.Write("hard.in", Samples.Hard(1))], ("AYCE_CASE_SECONDS", "0.1"));
        Assert.Equal((3, "Case #1: Unknown\n"), (run.ExitCode, run.Output));
    }

    [Theory]
    [InlineData("missing.in", 2, "missing.in: there is no such file")]
    [InlineData("--port 70000", 2, "--port takes a number from 0 to 65535")]
    [InlineData("--port 0 --app .", 4, "is not a built Functions app")]
    public async Task A_mistake_on_the_command_line_is_named(string arguments, int exitCode, string message)
    {
        var run = await RunAsync(arguments.Split(' '));
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(message, run.Errors);
    }

    [SlowFact]
    public async Task A_setting_that_the_app_refuses_is_named()
    {
        var run = await RunAsync([Samples.InputPath], ("AYCE_THREADS", "many"));
        Assert.Equal((4, ""), (run.ExitCode, run.Output));
        Assert.Contains("AYCE_THREADS", run.Errors);
    }

    [Fact]
    public async Task Without_node_it_says_where_to_get_it()
    {
        var run = await RunAsync([Samples.InputPath], ("PATH", _folder.Root));
        Assert.Equal(4, run.ExitCode);
        Assert.Matches("^Azurite.*`node` is not on the PATH.*nodejs.org.*\n$", run.Errors);
    }

    [Theory]
    [InlineData("--port")]
    [InlineData("--storage-port")]
    public async Task A_taken_port_is_named_with_the_option_that_moves_it(string option)
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var port = ((IPEndPoint)other.LocalEndpoint).Port;
        var run = await RunAsync([option, $"{port}", Samples.InputPath]);
        Assert.Equal(port > 65533 && option == "--storage-port" ? 2 : 4, run.ExitCode);
        Assert.Matches($"^Port {port} is taken.*{option}|{option} takes", run.Errors);
    }

    private Task<Run> RunAsync(string[] arguments, params (string, string)[] environment) =>
        Run.DotnetAsync(_folder.Root, [Run.LocalHost, .. arguments], environment);
}
