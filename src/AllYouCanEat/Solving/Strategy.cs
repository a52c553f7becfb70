using AllYouCanEat.Solving.Auxiliary;
using AllYouCanEat.Solving.Groupings;

namespace AllYouCanEat.Solving;

/// <summary>The methods that may be left out. Each only saves time: any subset gives the same weight.</summary>
[Flags]
internal enum Methods
{
    None = 0,
    Bitmasks = 1,
    Pairing = 2,
    Bundling = 4,
    CardinalitySplit = 8,
    TableBound = 16,
    Remainders = 32,
    Sizes = 64,
    Fees = 128,
    Intervals = 256,
    Core = 512,
    GroupRelaxation = 1024,
    Copies = 2048,
    Tiers = 4096,
    All = 8191,
}

/// <summary>When each method joins in. Tests shrink the marks, to run all on cases small enough to check.</summary>
/// <param name="Methods">Those that may run.</param>
/// <param name="FirstRound">The work that the core search gets before any auxiliary method runs, at the least.</param>
/// <param name="LongList">The number of the core's states at which the tree joins in, at the least.</param>
/// <param name="FirstSlice">The work that a branch's lists get before it is split by the subsets of a group.</param>
/// <param name="MaxStates">The length at which a list stops growing, or null to go by the budget.</param>
internal sealed record Strategy(
    Methods Methods = Methods.All,
    int FirstRound = 1000,
    int LongList = 4000,
    int FirstSlice = 1 << 16,
    int? MaxStates = null)
{
    public static Strategy Default { get; } = new();

    /// <summary>Unlike <see cref="Enum.HasFlag"/>, this allocates nothing even before the JIT optimises it.</summary>
    public bool Allows(Methods method) => (Methods & method) != 0;

    /// <summary>
    /// Each auxiliary method passes over all the dishes, which is not worth it before the core has done as much.
    /// </summary>
    public long FirstRoundFor(int dishCount) => FirstRound + ((long)FirstRound * dishCount / 2000);

    /// <summary>The tree sorts the dishes many times, which pays only if the core has a long way to go.</summary>
    public bool WantsTree(int dishCount, int states, long coreWork) =>
        coreWork >= 32 * FirstRoundFor(dishCount) && (states >= LongList || coreWork >= 256L * LongList);
}
