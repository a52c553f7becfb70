using System.Text.RegularExpressions;

namespace AllYouCanEat.Tests;

/// <summary>Holds the arrows between the folders of the source, as the names in the code show them.</summary>
public partial class FolderDependencyTests
{
    private const RegexOptions Lines = RegexOptions.Multiline;

    private static readonly SourceFile[] Files =
    [
        .. from path in Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
           let name = Path.GetRelativePath(Repository.PathOf("src"), path).Replace('\\', '/')
           where name.Split('/')[1] is not ("bin" or "obj")
           select new SourceFile(name, File.ReadAllText(path)),
    ];

    private static readonly (string From, string To)[] Arrows =
        [.. from user in Files from used in Files where user.Uses(used) select (user.Name, used.Name)];

    /// <summary>A folder's own files count singly, so it may hold both its entry point and its basic types.</summary>
    [Fact]
    public void No_folder_depends_on_itself_through_a_neighbour()
    {
        var cycles =
            from folder in Files.Select(file => file.Name[..(file.Name.LastIndexOf('/') + 1)]).Distinct()
            let parent = folder[..(folder.LastIndexOf('/', folder.Length - 2) + 1)]
            where parent != ""
            select FindCycle(parent, folder);

        Assert.Contains(("AllYouCanEat/BatchSolver.cs", "AllYouCanEat/Batch/BatchRunner.cs"), Arrows);
        AssertNone(cycles.OfType<string>());
    }

    [Theory]
    [InlineData("AllYouCanEat/Contracts/", "AllYouCanEat/.*/")]
    [InlineData("AllYouCanEat/Solving/", "AllYouCanEat/(Batch|Goals|Quantities|Reading|Writing)/")]
    [InlineData("AllYouCanEat/Batch/", "AllYouCanEat/(Reading|Writing)/")]
    [InlineData("AllYouCanEat/Reading/", "AllYouCanEat/(Batch|Solving|Writing)/")]
    [InlineData("AllYouCanEat/Reading/Text/", "AllYouCanEat/Contracts/")]
    [InlineData("AllYouCanEat/Writing/", "AllYouCanEat/(Batch|Reading|Solving)/")]
    public void A_folder_uses_nothing_of_these(string folder, string others) =>
        AssertNone(ArrowsOutOf(folder).Where(arrow => Regex.IsMatch(arrow.To, $"^{others}")));

    [Fact]
    public void Of_the_commands_only_submit_uses_storage() => AssertNone(ArrowsOutOf("AllYouCanEat.Cli/").Where(
        arrow => IsIn(arrow.To, "AllYouCanEat.Storage/") && !IsIn(arrow.From, "AllYouCanEat.Cli/Submitting/")));

    private static void AssertNone<T>(IEnumerable<T> faults)
    {
        var lines = string.Join('\n', faults);
        Assert.True(lines == "", lines);
    }

    private static bool IsIn(string file, string folder) => file.StartsWith(folder, StringComparison.Ordinal);

    private static (string From, string To)[] ArrowsOutOf(string folder)
    {
        Assert.Contains(Files, file => IsIn(file.Name, folder));
        return Array.FindAll(Arrows, arrow => IsIn(arrow.From, folder) && !IsIn(arrow.To, folder));
    }

    // Searches breadth first among the parent's files and folders, and gives the arrows that lead back.
    private static string? FindCycle(string parent, string folder)
    {
        var arrows = Arrows.Where(arrow => IsIn(arrow.From, parent) && IsIn(arrow.To, parent))
            .Where(arrow => NodeOf(arrow.From) != NodeOf(arrow.To))
            .ToLookup(arrow => NodeOf(arrow.From));
        HashSet<string> reached = [];
        Queue<(string Node, string Path)> queue = new([(folder, folder)]);
        while (queue.TryDequeue(out var at))
        {
            foreach (var (from, to) in arrows[at.Node].Where(arrow => reached.Add(NodeOf(arrow.To))))
            {
                var path = $"{at.Path}\n  {from} uses {to}";
                if (NodeOf(to) == folder)
                {
                    return path;
                }

                queue.Enqueue((NodeOf(to), path));
            }
        }

        return null;

        string NodeOf(string file) => file.IndexOf('/', parent.Length) is > 0 and var end ? file[..(end + 1)] : file;
    }

    [GeneratedRegex("""//.*|'(\\.|[^'])'|(?<!\$)"(\\.|[^"\\\n])*["]""")]
    private static partial Regex CommentOrLiteral();

    [GeneratedRegex(@"^(?:internal|public) [a-z ]*(?:class|struct|record|enum|interface|delegate \w+) (\w+)", Lines)]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex(@"^(?:using|namespace) ([\w.]+);", Lines)]
    private static partial Regex NamespaceLine();

    // Not a member's name, which follows a dot, or comes before a body, an assignment or a colon.
    [GeneratedRegex(@"(?<![.\w])[A-Z]\w*\b(?! \{ (?:get|set|init)| =>? |:)")]
    private static partial Regex TypeName();

    private sealed class SourceFile
    {
        private readonly string _namespace;
        private readonly string[] _usings;
        private readonly string[] _types;
        private readonly HashSet<string> _names;

        public SourceFile(string name, string text)
        {
            var code = CommentOrLiteral().Replace(text, "");
            Name = name;
            _usings = [.. NamespaceLine().Matches(code).Select(line => line.Groups[1].Value)];
            _namespace = _usings.LastOrDefault("");
            _types = [.. TypeDeclaration().Matches(code).Select(type => type.Groups[1].Value)];
            _names = [.. TypeName().Matches(code).Select(word => word.Value)];
        }

        public string Name { get; }

        public bool Uses(SourceFile other) => other != this
            && other._types.Any(type => _names.Contains(type) && !_types.Contains(type))
            && (_usings.Contains(other._namespace) || IsIn(_namespace, $"{other._namespace}."));
    }
}
