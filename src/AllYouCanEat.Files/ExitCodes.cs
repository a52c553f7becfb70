namespace AllYouCanEat;

/// <summary>What <c>ayce</c> and the local host exit with.</summary>
internal static class ExitCodes
{
    public const int Done = 0;

    /// <summary><c>check</c> found a wrong answer, or <c>validate</c> a breach.</summary>
    public const int Wrong = 1;

    /// <summary>Bad input or usage.</summary>
    public const int BadInput = 2;

    /// <summary>Some case is <see cref="SolutionStatus.Unknown"/>.</summary>
    public const int Unknown = 3;

    /// <summary>Storage or I/O failed.</summary>
    public const int IOFailure = 4;

    /// <summary>Ctrl+C: 128 plus SIGINT, as shells report it.</summary>
    public const int Interrupted = 130;
}
