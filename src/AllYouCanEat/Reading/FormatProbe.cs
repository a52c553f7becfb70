using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading;

/// <summary>Tries an input in the library's formats. A judge file stays one, whatever its title looks like.</summary>
internal static class FormatProbe
{
    /// <summary>Whether the judge reader takes it.</summary>
    /// <param name="stream">The input from its start, or its first <see cref="TextInput.BufferSize"/> bytes.</param>
    /// <param name="isWhole">If not, a fault near the end is not held against it.</param>
    /// <param name="cancellation">Stops the trial.</param>
    public static async Task<bool> IsJudgeAsync(Stream stream, bool isWhole, CancellationToken cancellation)
    {
        var input = new TextInput(stream);
        using var source = CaseSources.Judge(input);
        using var block = new CaseBlock();
        try
        {
            for (; !source.HasEnded; block.Clear())
            {
                await source.ReadAsync(block, cancellation).ConfigureAwait(false);
            }

            return true;
        }
        catch (InputException)
        {
            // To the judge reader, rows that start with a name are all titles.
            return !isWhole && input.HasEnded && source.DeclaredCases is not null;
        }
    }

    /// <summary>Whether it is meant as JSON, by the head that <see cref="TextInput.PeekAsync"/> gives.</summary>
    public static ValueTask<bool> IsJsonAsync(ReadOnlyMemory<byte> head, CancellationToken cancellation) =>
        StartsAsObject(head.Span) ? IsNoJudgeAsync(head.ToArray(), cancellation) : new(false);

    private static async ValueTask<bool> IsNoJudgeAsync(byte[] head, CancellationToken cancellation) =>
        !await IsJudgeAsync(new MemoryStream(head), head.Length < TextInput.BufferSize, cancellation)
            .ConfigureAwait(false);

    // In any encoding: byte order marks and the zeros of wide characters are passed over.
    private static bool StartsAsObject(ReadOnlySpan<byte> head)
    {
        var isOpen = false;
        foreach (var next in head)
        {
            if (next == '{' && !isOpen)
            {
                isOpen = true;
            }
            else if (next is not (0 or 9 or 10 or 13 or 32 or 0xBB or 0xBF or 0xEF or 0xFE or 0xFF))
            {
                return isOpen && (char)next is '"' or '}';
            }
        }

        return isOpen;
    }
}
