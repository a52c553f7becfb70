namespace AllYouCanEat.Tables.Diagnostics;

/// <summary>The first warnings about a table, in the order of their lines.</summary>
internal sealed class WarningList
{
    private const int MaxKept = 100;

    private readonly List<InputWarning> _kept = [];

    public IReadOnlyList<InputWarning> Kept => _kept;

    public void Add(long line, string message)
    {
        if (_kept.Count < MaxKept)
        {
            _kept.Insert(_kept.FindLastIndex(warning => warning.Line <= line) + 1, new InputWarning(line, message));
        }
    }

    public void Clear() => _kept.Clear();
}
