namespace AllYouCanEat;

/// <summary>Something in the input that was skipped, or was read although it looks odd.</summary>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Message">What it is. Text from the input is quoted short and escaped.</param>
public readonly record struct InputWarning(long Line, string Message)
{
    /// <summary>The option that would change what it warns of, such as <c>skip-hidden</c>.</summary>
    internal string? Option { get; init; }

    /// <summary>The value to give that option, where one suggests itself.</summary>
    internal string? OptionValue { get; init; }
}
