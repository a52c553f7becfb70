using System.Text.Unicode;
using AllYouCanEat.Reading;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tables.Columns;
using AllYouCanEat.Tables.Csv;

namespace AllYouCanEat.Tables;

/// <summary>Detects a format from the first bytes. A judge file is detected without loading the CSV library.</summary>
internal static class FormatDetector
{
    private const int StartBytes = 32 * 1024;

    private static string[] GoalWords => ["target", "budget", "sum"];

    /// <param name="head">The whole input, or its first <see cref="TextInput.BufferSize"/> bytes.</param>
    /// <param name="options">A goal among them makes a table of any text but a judge file or JSON.</param>
    public static ValueTask<DetectedFormat> DetectAsync(
        ReadOnlyMemory<byte> head, TableOptions options, CancellationToken cancellation) =>
        !options.HasGoal && IsBareNumbers(head.Span)
            ? new(new DetectedFormat(InputKind.Judge))
            : ProbeAsync(head, options, cancellation);

    private static bool IsBareNumbers(ReadOnlySpan<byte> head)
    {
        foreach (var next in head[..Math.Min(head.Length, 512)])
        {
            if ((char)next is not ((>= '0' and <= '9') or ' ' or '\n' or '\r' or '\t'))
            {
                return false;
            }
        }

        return head.Length <= 512 || head[..512].ContainsAnyInRange((byte)'0', (byte)'9');
    }

    private static async ValueTask<DetectedFormat> ProbeAsync(
        ReadOnlyMemory<byte> head, TableOptions options, CancellationToken cancellation)
    {
        if (FileKind.NameIfBinary(head.Span) is not null)
        {
            return new(FileKind.IsWorkbook(head.Span) ? InputKind.Workbook : InputKind.Judge);
        }

        if (await FormatProbe.IsJsonAsync(head, cancellation))
        {
            return new(InputKind.Json);
        }

        var encoding = FileKind.DetectEncoding(head.Span, out var markLength);
        var text = encoding.GetString(head.Span[markLength..Math.Min(head.Length, StartBytes)]);
        if (IsBinary(text[..Math.Min(text.Length, 512)]))
        {
            return new(InputKind.Judge);
        }

        var hasPairs = StartsWithPairs(text);
        if (options.HasGoal && !hasPairs)
        {
            return new(InputKind.TextTable);
        }

        var isWhole = head.Length < TextInput.BufferSize;
        var passes = await FormatProbe.IsJudgeAsync(new MemoryStream(head.ToArray()), isWhole, cancellation);
        var mentionsGoal = GoalWords.Any(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));
        return passes && (isWhole || hasPairs || !mentionsGoal) ? new(InputKind.Judge)
            : options.HasGoal ? new(InputKind.TextTable)
            : DetectByLayout(head.ToArray(), options, passes);
    }

    // An export may have a stray control character in a cell. In binary data one character in ten is one.
    private static bool IsBinary(string start) =>
        start.Count(next => next < ' ' && Characters.IndexOfBinary([(byte)next]) >= 0) > 1 + (start.Length / 50);

    /// <summary>Whether T stands alone above N and M. A column of numbers may pass the probe, but not this.</summary>
    private static bool StartsWithPairs(string text)
    {
        var counts = text.Split(['\r', '\n'], 200)
            .Select(line => line.Split('#')[0].Split([' ', '\t', ',', ';', '"'], StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length > 0 && words.All(word => word.All(char.IsAsciiDigit)))
            .Select(words => words.Length);
        return counts.Take(2).SequenceEqual([1, 2]);
    }

    private static DetectedFormat DetectByLayout(byte[] head, TableOptions options, bool mayBeJudge)
    {
        // A head that is cut may end inside a character.
        head = head.Length < TextInput.BufferSize ? head : head[..(head.LastIndexOfAnyInRange<byte>(0, 127) + 1)];
        using var rows = CsvFile.Open(new MemoryStream(head), options, isLegacy: !Utf8.IsValid(head));
        var layout = new TableLayout(rows.ReadSampleUpToFault(), options);
        var isTable = layout.HasGoal || (!mayBeJudge && layout.IsPlainlyTable);
        return isTable ? new(InputKind.TextTable, mayBeJudge) : new(InputKind.Judge);
    }
}
