using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace AllYouCanEat.EndToEnd.Tests;

/// <summary>Holds the arrows between the projects, and between the library's folders.</summary>
public class SeamTests
{
    private const string Library = "AllYouCanEat";

    [Theory]
    [InlineData("AllYouCanEat.Tables", "AllYouCanEat.Tables")]
    [InlineData("AllYouCanEat.Storage", "AllYouCanEat.Storage")]
    [InlineData("AllYouCanEat.Functions", "AllYouCanEat.Functions")]
    [InlineData("AllYouCanEat.LocalHost", "AllYouCanEat.LocalHost")]
    [InlineData("AllYouCanEat.Cli", "ayce")]
    public void A_project_sees_only_public_types_and_the_seam(string project, string assembly)
    {
        var open = typeof(Solver).Assembly.ExportedTypes.Select(type => type.FullName);
        var used = TypesUsedBy(project, assembly);

        Assert.Contains(used, type => type.Assembly.StartsWith(Library, StringComparison.Ordinal));
        Assert.DoesNotContain(used, type => type.Assembly == Library && !open.Contains($"{type.Space}.{type.Name}")
            && type.Name is not ("BatchRunner" or "CaseSources" or "FormatProbe" or "ResultSinks" or "QuestionRules")
            && type.Name is not ("Outcome" or "Findings" or "LimitViolation" or "BundledResults")
            && type.Space is not ("AllYouCanEat.Contracts" or "AllYouCanEat.Reading.Text"));
        Assert.DoesNotContain(used, type => type.Assembly == "AllYouCanEat.Tables" && type.Space != type.Assembly);
    }

    [Fact]
    public void The_library_needs_no_package_and_no_console() => Assert.All(
        TypesUsedBy(Library, Library).Select(type => type.Assembly).Distinct(),
        assembly => Assert.Matches(@"^System\.(?!Console)", assembly));

    [Theory]
    [InlineData("Solving", "Batch|Reading|Writing|Contracts")]
    [InlineData("Batch", "Reading|Writing")]
    [InlineData("Reading", "Batch|Solving|Writing")]
    [InlineData("Reading/Text", @"Reading\.(Judge|Json)|Contracts")]
    [InlineData("Reading/Judge", @"Reading\.Json")]
    [InlineData("Reading/Json", @"Reading\.Judge")]
    [InlineData("Writing", "Batch|Reading|Solving")]
    public void A_folder_of_the_library_knows_nothing_of_these(string folder, string others)
    {
        var files = Directory.GetFiles(
            Repository.PathOf($"src/{Library}/{folder}"), "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch($@"\b({others})(;|\.[A-Z])", File.ReadAllText(file)));
    }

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
