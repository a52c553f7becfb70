using System.Text;
using AllYouCanEat.Cli.Generating;

namespace AllYouCanEat.Benchmarks;

/// <summary>Writes what <c>ayce generate --family uniform --cases T</c> does: about 370 bytes a case.</summary>
internal static class JudgeFile
{
    public static void Write(string path, int cases)
    {
        using var file = File.Create(path);
        Uniform(cases).WriteTo(file);
    }

    public static void Write(Stream stream, int cases, string lineEnd)
    {
        using var bytes = new MemoryStream();
        Uniform(cases).WriteTo(bytes);
        stream.Write(Encoding.ASCII.GetBytes(Encoding.ASCII.GetString(bytes.ToArray()).ReplaceLineEndings(lineEnd)));
    }

    private static GeneratorOptions Uniform(int cases) => new(ClassicFamilies.Uniform.Name) { Cases = cases };
}
