using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace AllYouCanEat.EndToEnd.Tests;

/// <summary>Holds the arrows between the projects.</summary>
public class ProjectDependencyTests
{
    private const string Library = "AllYouCanEat";

    /// <summary>The library's internal types that start a batch, or that a stored job needs.</summary>
    private static readonly string[] EntryPoints =
    [
        "BatchRunner", "CaseSources", "FormatProbe", "ResultSinks", "QuestionRules", "BundledResults",
    ];

    [Theory]
    [InlineData("AllYouCanEat.Tables", "AllYouCanEat.Tables")]
    [InlineData("AllYouCanEat.Files", "AllYouCanEat.Files")]
    [InlineData("AllYouCanEat.Storage", "AllYouCanEat.Storage")]
    [InlineData("AllYouCanEat.Functions", "AllYouCanEat.Functions")]
    [InlineData("AllYouCanEat.LocalHost", "AllYouCanEat.LocalHost")]
    [InlineData("AllYouCanEat.Cli", "ayce")]
    public void A_project_sees_only_the_root_the_contracts_and_the_entry_points(string project, string assembly)
    {
        var used = TypesUsedBy(project, assembly);

        Assert.Contains(used, type => type.Assembly.StartsWith(Library, StringComparison.Ordinal));
        Assert.DoesNotContain(used, type => type.Assembly == Library && !EntryPoints.Contains(type.Name)
            && type.Space is not (Library or "AllYouCanEat.Contracts" or "AllYouCanEat.Reading.Text"));
        Assert.DoesNotContain(used, type => type.Assembly == "AllYouCanEat.Tables" && type.Space != type.Assembly);
    }

    [Fact]
    public void The_library_needs_no_package_and_no_console() => Assert.All(
        TypesUsedBy(Library, Library).Select(type => type.Assembly).Distinct(),
        assembly => Assert.Matches(@"^System\.(?!Console)", assembly));

    private static List<(string Assembly, string Space, string Name)> TypesUsedBy(string project, string assembly)
    {
        var output = Path.GetRelativePath(
            Repository.PathOf("tests/AllYouCanEat.EndToEnd.Tests"), AppContext.BaseDirectory);
        using var file = new PEReader(File.OpenRead(Repository.PathOf($"src/{project}/{output}/{assembly}.dll")));
        var metadata = file.GetMetadataReader();
        return
        [
            .. from type in metadata.TypeReferences.Select(metadata.GetTypeReference)
               where type.ResolutionScope.Kind == HandleKind.AssemblyReference
               let scope = metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope)
               let space = metadata.GetString(type.Namespace)
               select (metadata.GetString(scope.Name), space, metadata.GetString(type.Name)),
        ];
    }
}
