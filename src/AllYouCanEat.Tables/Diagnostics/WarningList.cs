using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tables.Diagnostics;

/// <summary>The warnings about a table, in the order of their first lines.</summary>
internal sealed class WarningList
{
    private const int MaxListedLines = 5;

    private readonly List<InputWarning> _single = [];
    private readonly Dictionary<WarningKind, Occurrences> _counted = new(ReferenceEqualityComparer.Instance);
    private InputWarning[]? _all;

    public IReadOnlyList<InputWarning> All => _all ??=
        [.. _single.Concat(_counted.Select(pair => Describe(pair.Key, pair.Value))).OrderBy(warning => warning.Line)];

    /// <summary>Adds a warning that a table can earn only once.</summary>
    public void Add(long line, string message, string? option = null, string? optionValue = null)
    {
        _single.Add(new InputWarning(line, message) { Option = option, OptionValue = optionValue });
        _all = null;
    }

    /// <summary>Counts one more row of a kind. The example of the first is shown.</summary>
    public void Count(WarningKind kind, long line, string? example = null)
    {
        if (!_counted.TryGetValue(kind, out var seen))
        {
            _counted[kind] = seen = new Occurrences();
        }

        // Totals that only their sums show are counted last, whatever their lines.
        var at = seen.Lines.Count;
        while (at > 0 && seen.Lines[at - 1] > line)
        {
            at--;
        }

        seen.Lines.Insert(at, line);
        seen.Lines.RemoveRange(Math.Min(seen.Lines.Count, MaxListedLines), seen.Count < MaxListedLines ? 0 : 1);
        (seen.Count, seen.Example, _all) = (seen.Count + 1, at == 0 ? example : seen.Example, null);
    }

    /// <summary>Whether a kind has been counted, after which no example is needed.</summary>
    public bool Has(WarningKind kind) => _counted.ContainsKey(kind);

    public void Clear()
    {
        _single.Clear();
        _counted.Clear();
        _all = null;
    }

    private static InputWarning Describe(WarningKind kind, Occurrences seen)
    {
        var many = kind.Many.Split("# ", 2);
        var places = seen.Lines.Select(line => $"{line}").ToList();
        places[0] += seen.Example is null ? "" : $" ({seen.Example})";
        if (seen.Count > MaxListedLines)
        {
            places.Add(Excerpt.Count(seen.Count - MaxListedLines, "more", "more"));
        }

        var message = places is [var only]
            ? $"{kind.One}: line {only}."
            : $"{many[0]}{Excerpt.Count(seen.Count, "", many[1])}: "
                + $"lines {string.Join(", ", places[..^1])} and {places[^1]}.";
        return new InputWarning(seen.Lines[0], kind.Advice is null ? message : $"{message} {kind.Advice}")
        {
            Option = kind.Option,
            OptionValue = kind.OptionValue,
        };
    }

    private sealed class Occurrences
    {
        public string? Example { get; set; }

        public List<long> Lines { get; } = [];

        public int Count { get; set; }
    }
}
