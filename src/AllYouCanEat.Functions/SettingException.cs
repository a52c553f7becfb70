namespace AllYouCanEat.Functions;

/// <summary>A setting keeps the app from starting. A value that may be secret is passed as null.</summary>
internal sealed class SettingException(string name, string? value, string expected)
    : Exception($"The setting {name} must be {expected}{(value is null ? "" : $", but is '{value}'")}.");
