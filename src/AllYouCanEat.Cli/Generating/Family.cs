namespace AllYouCanEat.Cli.Generating;

/// <summary>
/// A kind of case. A seed must give the same file in every release, so a family is never changed, only added.
/// </summary>
/// <param name="Name">What <c>--family</c> takes.</param>
/// <param name="Summary">Its line in the help.</param>
/// <param name="Make">Fills the builder's dishes, and gives the target.</param>
internal sealed record Family(string Name, string Summary, Func<CaseBuilder, long> Make)
{
    public static IReadOnlyList<Family> All { get; } =
        [.. TrapFamilies.All, .. ClassicFamilies.All, .. EverydayFamilies.All, .. StressFamilies.All];

    public static Family? Find(string name) => All.FirstOrDefault(family => family.Name == name);
}
