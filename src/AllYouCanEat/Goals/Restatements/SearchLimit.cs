namespace AllYouCanEat.Goals.Restatements;

/// <summary>When a search may stop short of the optimum.</summary>
/// <param name="Work">After about this much work.</param>
/// <param name="Cutoff">Once it has proven that every selection weighs more than this.</param>
internal readonly record struct SearchLimit(long Work, long Cutoff = Limits.MaxValue)
{
    /// <summary>For what is left to choose once some weight is taken.</summary>
    public SearchLimit After(long weight) => this with { Cutoff = Cutoff - weight };
}
