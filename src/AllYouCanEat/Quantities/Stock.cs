namespace AllYouCanEat.Quantities;

/// <summary>The copies of one dish in the minimum problem.</summary>
/// <param name="Usable">How many there are to choose from.</param>
/// <param name="Fixed">How many are chosen before the search.</param>
/// <param name="Open">How many more the search may choose.</param>
internal readonly record struct Stock(int Usable, int Fixed, int Open)
{
    /// <summary>The open copies come in bundles of 1, 2, 4, ... and the rest, which make up any count.</summary>
    public int Bundles => 32 - int.LeadingZeroCount(Open);

    public int CopiesIn(int bundle) => Math.Min(1 << bundle, Open - ((1 << bundle) - 1));
}
