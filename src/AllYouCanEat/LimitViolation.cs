namespace AllYouCanEat;

/// <summary>Where a case passes one of the <see cref="Limits"/>.</summary>
/// <param name="Index">The dish, from 0.</param>
/// <param name="Fault">What it does, such as "takes the total weight above 10^18".</param>
internal readonly record struct LimitViolation(int Index, string Fault);
