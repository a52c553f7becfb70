using System.Runtime.CompilerServices;

namespace AllYouCanEat.Testing;

/// <summary>The one switch for the scale, soak and long crash tests. <c>.ci/run</c> turns it on.</summary>
internal static class Slow
{
    public static bool IsOn { get; } = Environment.GetEnvironmentVariable("AYCE_TEST_SLOW") is not (null or "" or "0");

    public static string? SkipReason => IsOn ? null : "It is slow. Set AYCE_TEST_SLOW=1 to run it.";
}

internal sealed class SlowFactAttribute : FactAttribute
{
    public SlowFactAttribute(
        [CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber) => Skip = Slow.SkipReason;
}

internal sealed class SlowTheoryAttribute : TheoryAttribute
{
    public SlowTheoryAttribute(
        [CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber) => Skip = Slow.SkipReason;
}
