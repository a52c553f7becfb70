namespace AllYouCanEat.Cli.Judges;

/// <summary>The verdicts of the problem package format, where any other exit code means that there is none.</summary>
internal static class Kattis
{
    public const int Accepted = 42;
    public const int Rejected = 43;

    public static int ExitCodeFor(int code) => code switch
    {
        ExitCodes.Done => Accepted,
        ExitCodes.Wrong => Rejected,
        _ => code,
    };
}
