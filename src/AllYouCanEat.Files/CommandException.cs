namespace AllYouCanEat.Files;

/// <summary>A batch cannot be submitted, or cannot go on. The message says what to do.</summary>
/// <param name="exitCode">One of <see cref="ExitCodes"/>.</param>
internal sealed class CommandException(int exitCode, string message) : Exception(message)
{
    public int ExitCode => exitCode;
}
