using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;

namespace AllYouCanEat.Tests;

public class DocsTests
{
    private static readonly string Input = File.ReadAllText(Repository.PathOf("tests/samples/sample.in"));
    private static readonly string Answers = File.ReadAllText(Repository.PathOf("tests/samples/sample.ans"));

    [Fact]
    [SuppressMessage("Usage", "xUnit1051", Justification = "The examples stand here as the docs show them.")]
    public async Task The_library_examples_work()
    {
        var cancellationToken = TestContext.Current.CancellationToken;
        var (dishes, target) = (new Dish[] { new(5, 12) }, 5);
        using var input = File.OpenRead(Repository.PathOf("tests/samples/sample.in"));
        using MemoryStream answers = new(), report = new();

        var solution = Solver.Solve([new Dish(Happiness: 4, Weight: 2), new(4, 3), new(3, 2)], target: 7);
        // solution.Status is Optimal, solution.Weight is 4, and solution.DishIndexes is [0, 2].
        var order = Solver.Maximize([new Dish(4, 2), new(3, 1)], budget: 7, quantities: [1_000_000_000, 3]);
        // order.Happiness is 17, order.DishIndexes is [0, 1], and order.Counts is [2, 3].
        Dish[] invoices = [new(120, 120), new(79, 79), new(234, 234), new(-35, -35)];
        var match = Solver.Answer(new Question(invoices, Goal.Sum, 199) { MaxItems = 2, Alternatives = 5 });
        // match.Weight is 199, match.IsUnique is false, and match.Alternatives has one selection.
        var options = new SolverOptions { TimeLimit = TimeSpan.FromSeconds(5), Memory = new MemoryBudget(256 << 20) };
        var limited = Solver.Solve(dishes, target, options, cancellationToken);
        var result = await BatchSolver.SolveAsync(input, answers, report, cancellationToken: cancellationToken);

        Assert.Equal((SolutionStatus.Optimal, 4, 12), (solution.Status, solution.Weight, limited.Weight));
        Assert.Equal([0, 2], solution.DishIndexes);
        Assert.Equal((199, false, 1), (match.Weight, match.IsUnique, match.Alternatives.Count));
        Assert.Equal(17, order.Happiness);
        Assert.Equal([(0, 2), (1, 3)], order.DishIndexes.Zip(order.Counts));
        Assert.Equal((BatchStatus.Solved, Answers), (result.Status, Encoding.UTF8.GetString(answers.ToArray())));
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/library.md")]
    public void Every_line_of_C_sharp_on_a_page_is_run_above(string page)
    {
        var source = File.ReadLines(Repository.PathOf("tests/AllYouCanEat.Tests/DocsTests.cs"));
        var lines = Markdown.Blocks(page, "csharp").SelectMany(block => block.TrimEnd().Split('\n')).ToHashSet();

        Assert.NotEmpty(lines);
        Assert.Superset(lines, source.Select(line => line.Trim()).ToHashSet());
    }

    [Fact]
    public void The_readme_shows_the_sample_and_its_answers() => Assert.Contains(
        $"<pre>{Input}</pre></td><td><pre>{Answers}</pre>", File.ReadAllText(Repository.PathOf("README.md")));

    [Fact]
    public void Every_link_between_pages_leads_to_a_file_and_a_heading()
    {
        string[] pages = [Repository.PathOf("README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md")];
        var broken =
            from page in pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let file = link.Groups[1].Length > 0 ? Path.GetFullPath($"../{link.Groups[1]}", page) : page
            where !Path.Exists(file) || (link.Groups[2].Length > 0 && !AnchorsIn(file).Contains(link.Groups[2].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.Empty(broken);
    }

    private static IEnumerable<string> AnchorsIn(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select Regex.Replace(line.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-');
}
