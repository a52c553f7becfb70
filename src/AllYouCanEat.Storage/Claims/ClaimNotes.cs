using System.Globalization;

namespace AllYouCanEat.Storage.Claims;

/// <summary>What one holder of a claim leaves for the next, and for onlookers, as the claim's metadata.</summary>
internal sealed record ClaimNotes
{
    /// <summary>How many workers have died holding the claim.</summary>
    public int Deaths { get; init; }

    /// <summary>How many times the sweep has queued the job without its getting any further.</summary>
    public int Sweeps { get; init; }

    /// <summary>A restart or a death has cut an attempt short, and no attempt has failed since.</summary>
    public bool WasInterrupted { get; init; }

    /// <summary>An attempt has ended in an exception.</summary>
    public bool HasFailed { get; init; }

    /// <summary>The split that has the job's hard cases.</summary>
    public Guid? Split { get; init; }

    /// <summary>Every part of the split has a message, as far as anyone knows.</summary>
    public bool PartsAreQueued { get; init; }

    /// <summary>How far the holder has come with the file.</summary>
    public BatchProgress? Progress { get; init; }

    public static ClaimNotes From(IDictionary<string, string> metadata)
    {
        return new()
        {
            Deaths = Number("deaths") ?? 0,
            Sweeps = Number("sweeps") ?? 0,
            WasInterrupted = metadata.ContainsKey("interrupted"),
            HasFailed = metadata.ContainsKey("failed"),
            Split = metadata.TryGetValue("parts", out var text) && Guid.TryParse(text, out var split) ? split : null,
            PartsAreQueued = metadata.ContainsKey("queued"),
            Progress = Number("cases") is { } cases ? new BatchProgress(cases, Number("declared")) : null,
        };

        int? Number(string key) =>
            metadata.TryGetValue(key, out var text) && int.TryParse(text, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;
    }

    public Dictionary<string, string> ToMetadata()
    {
        (string Key, object? Value)[] notes =
        [
            ("deaths", Deaths),
            ("sweeps", Sweeps > 0 ? Sweeps : null),
            ("interrupted", WasInterrupted ? "true" : null),
            ("failed", HasFailed ? "true" : null),
            ("parts", Split?.ToString("N")),
            ("queued", PartsAreQueued ? "true" : null),
            ("cases", Progress?.Cases),
            ("declared", Progress?.DeclaredCases),
        ];
        return notes.Where(note => note.Value is not null)
            .ToDictionary(note => note.Key, note => Convert.ToString(note.Value, CultureInfo.InvariantCulture)!);
    }
}
