namespace AllYouCanEat.Contracts;

/// <summary>
/// Decides when, and for how long, a case that is not easy is searched. Easy cases never come to it. It is called on
/// any of a batch's own threads, which it may block.
/// </summary>
internal interface ISearchGate
{
    /// <summary>
    /// Waits for the case's turn, and gives the longest that its search may then take; the batch's own limits still
    /// hold. Zero leaves the case unknown, and only then does no <see cref="Leave"/> follow.
    /// </summary>
    TimeSpan Enter(int number, CancellationToken cancellation);

    /// <summary>The search has ended, in whatever way, after this long.</summary>
    void Leave(int number, TimeSpan spent);
}
