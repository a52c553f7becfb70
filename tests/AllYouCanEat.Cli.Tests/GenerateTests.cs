using System.Security.Cryptography;
using System.Text;
using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Cli.Tests;

public sealed class GenerateTests : Tool
{
    /// <summary>Users keep seeds in place of files, so a line of released-families.txt is never changed.</summary>
    [Fact]
    public void Every_family_gives_the_files_that_it_was_released_with() => Assert.Equal(
        File.ReadAllLines(Repository.PathOf("tests/AllYouCanEat.Cli.Tests/released-families.txt")),
        Family.All.Select(family => new GeneratorOptions(family.Name)).Select(usual => $"{usual.Family} " + HashOf(
            usual,
            usual with { Seed = -7, Dishes = 3, Max = 50 },
            usual with { Seed = long.MaxValue, Cases = 6 },
            usual with { Seed = 1, Cases = 5, Dishes = 200, Max = 5_000_000_000_000_000 })));

    [Fact]
    public async Task The_defaults_are_for_good_and_valid()
    {
        var run = await RunAsync("generate");
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.Equal("c20331d4876ad216", HashOf(Encoding.ASCII.GetBytes(run.Output)));
        Assert.Equal(0, (await RunAsync("validate", run.Output)).ExitCode);
    }

    [Fact]
    public async Task Each_option_reaches_the_generator()
    {
        var options = new GeneratorOptions("circle") { Seed = -3, Cases = 7, Dishes = 30, Max = 12_345 };
        var run = await RunAsync($"{options}"["ayce ".Length..]);
        Assert.Equal(HashOf(options), HashOf(Encoding.ASCII.GetBytes(run.Output)));
        Assert.NotEqual(HashOf(options), HashOf(options with { Seed = -2 }));
    }

    [Fact]
    public async Task The_help_names_every_family()
    {
        var help = (await RunAsync("generate --help")).Output;
        Assert.All(Family.All, family => Assert.Contains($"\n  {family.Name} ", help));
    }

    private static string HashOf(params GeneratorOptions[] allOptions)
    {
        using var bytes = new MemoryStream();
        Array.ForEach(allOptions, options => options.WriteTo(bytes));
        return HashOf(bytes.ToArray());
    }

    private static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes))[..16];
}
