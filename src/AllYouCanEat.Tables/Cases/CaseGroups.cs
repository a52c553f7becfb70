using System.Runtime.InteropServices;
using System.Text;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Cases;

/// <summary>Groups rows into cases by name, in order of first appearance. A case takes no object of its own.</summary>
internal sealed class CaseGroups : IEqualityComparer<int>, IAlternateEqualityComparer<ReadOnlySpan<byte>, int>
{
    private const int MaxComparedCases = 10_000;

    private readonly Dictionary<string, string> _spellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly byte[] _key = new byte[3 * TableLimits.MaxCellCharacters];
    private readonly HashSet<int> _cases;

    // Each case's rows form a chain.
    private readonly List<(int First, int Last)> _ends = [];
    private readonly List<int> _nextRows = [];

    public CaseGroups() => _cases = new HashSet<int>(this);

    public NameList Names { get; } = new();

    /// <summary>Puts the next row into its case. If that is new, gives an earlier name that may be meant.</summary>
    public string? Add(ReadOnlySpan<char> name)
    {
        var row = _nextRows.Count;
        _nextRows.Add(-1);
        var key = _key.AsSpan(0, Encoding.UTF8.GetBytes(name, _key));
        if (_cases.GetAlternateLookup<ReadOnlySpan<byte>>().TryGetValue(key, out var index))
        {
            ref var ends = ref CollectionsMarshal.AsSpan(_ends)[index];
            (_nextRows[ends.Last], ends.Last) = (row, row);
            return null;
        }

        Names.Add(name);
        _cases.Add(_ends.Count);
        _ends.Add((row, row));
        if (_ends.Count > MaxComparedCases || name.Length > 100)
        {
            return null;
        }

        var plain = name.TrimEnd('.').ToString();
        return _spellings.TryAdd(plain, name.ToString()) ? null : _spellings[plain];
    }

    /// <summary>The case of one of the table's first rows.</summary>
    public string? NameOfEarlyRow(int row)
    {
        for (var index = 0; ; index++)
        {
            var member = _ends[index].First;
            while (member >= 0 && member < row)
            {
                member = _nextRows[member];
            }

            if (member == row)
            {
                return Names.TextOf(index);
            }
        }
    }

    public int[] RowsOf(int index)
    {
        List<int> rows = [];
        for (var row = _ends[index].First; row >= 0; row = _nextRows[row])
        {
            rows.Add(row);
        }

        return [.. rows];
    }

    public bool Equals(int x, int y) => x == y;

    public bool Equals(ReadOnlySpan<byte> alternate, int other) => alternate.SequenceEqual(Names[other]);

    public int GetHashCode(int obj) => GetHashCode(Names[obj]);

    public int GetHashCode(ReadOnlySpan<byte> alternate)
    {
        var hash = new HashCode();
        hash.AddBytes(alternate);
        return hash.ToHashCode();
    }

    public int Create(ReadOnlySpan<byte> alternate) => throw new NotSupportedException();
}
