using System.Buffers;
using System.Buffers.Text;
using System.Text;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Cli.Checking;

/// <summary>A piece of someone's output: the tokens <c>Case #k: answer</c>, or a run of tokens that are not.</summary>
/// <param name="Place">Where it starts.</param>
/// <param name="Case">The k, or null for other text.</param>
/// <param name="Text">The answer, which is empty if there is none, or the start of the other text.</param>
internal sealed record AnswerEntry((long Line, long Column) Place, int? Case, byte[] Text);

/// <summary>Reads answers as a judge does: by tokens, with any ASCII white space between them.</summary>
internal sealed class AnswerReader(TextInput input) : IDisposable
{
    private const int MaxKeptBytes = 200;

    // Between two answers. So much text is wrong whatever follows, and white space that never ends must be too.
    private const int MaxTextBytes = 1 << 20;
    private const int MaxBlankBytes = 64 << 20;

    private static readonly SearchValues<byte> WhiteSpace = SearchValues.Create(" \t\r\n\f\v"u8);

    private readonly List<Token> _ahead = [];
    private int _textBytes;
    private int _blankBytes;

    /// <summary>Where reading has come to, which is the end of the output once no entry is left.</summary>
    public (long Line, long Column) Place { get; private set; } = (1, 1);

    /// <summary>Too much has come since <see cref="Renew"/>, so the output is taken to end there.</summary>
    public bool RunsOn => _textBytes > MaxTextBytes || _blankBytes > MaxBlankBytes;

    /// <summary>An answer that was due has come, so the output is not in a loop.</summary>
    public void Renew() => (_textBytes, _blankBytes) = RunsOn ? (_textBytes, _blankBytes) : (0, 0);

    public void Dispose() => input.Dispose();

    /// <summary>The next entry, or null at the end.</summary>
    public async ValueTask<AnswerEntry?> ReadAsync()
    {
        var number = await PeekLabelAsync();
        if (_ahead is not [var first, ..])
        {
            return null;
        }

        _ahead.RemoveRange(0, number is null ? 1 : 2);
        if (number is not null)
        {
            var hasAnswer = await PeekLabelAsync() is null && _ahead.Count > 0;
            var answer = hasAnswer ? Take() : first with { Text = [] };
            return new AnswerEntry((answer.Line, answer.Column), number, answer.Text);
        }

        var text = first.Text;
        while (await PeekLabelAsync() is null && _ahead.Count > 0 && _ahead[0].Line == first.Line)
        {
            var token = Take();
            text = text.Length < MaxKeptBytes ? [.. text, (byte)' ', .. token.Text] : text;
        }

        return new AnswerEntry((first.Line, first.Column), null, text);
    }

    private Token Take()
    {
        var token = _ahead[0];
        _ahead.RemoveAt(0);
        return token;
    }

    // The k, if the next two tokens are exactly "Case" and "#k:".
    private async ValueTask<int?> PeekLabelAsync()
    {
        while (_ahead.Count < 2 && await ReadTokenAsync() is { } token)
        {
            _ahead.Add(token);
        }

        return _ahead is [var word, { Text: [(byte)'#', >= (byte)'1' and <= (byte)'9', .., (byte)':'] label }]
            && Ascii.Equals(word.Text, "Case")
            && Utf8Parser.TryParse(label.AsSpan(1), out int number, out var length) && length == label.Length - 2
            ? number
            : null;
    }

    private async ValueTask<Token?> ReadTokenAsync()
    {
        while (await HasMoreAsync() && WhiteSpace.Contains(input.Rest[0]))
        {
            SkipBlanks();
        }

        // Only the start of a long token is kept: it is wrong whatever follows.
        Token? token = null;
        while (await HasMoreAsync() && input.Rest.IndexOfAny(WhiteSpace) is var end and not 0)
        {
            var text = end < 0 ? input.Rest : input.Rest[..end];
            token ??= new Token(Place.Line, Place.Column, text[..Math.Min(text.Length, MaxKeptBytes)].ToArray());
            Place = (Place.Line, Place.Column + Characters.Count(text));
            input.Position += text.Length;
            _textBytes += text.Length;
        }

        return token;
    }

    // A stretch at a time, which stays well inside the text that has been read, so that no CR LF is cut in two.
    private void SkipBlanks()
    {
        var text = input.Rest;
        var ((line, column), at) = (Place, 0);
        while (at < Math.Min(text.Length, TextInput.StretchBytes) && WhiteSpace.Contains(text[at]))
        {
            var isBreak = Characters.Classify(text[at..], out var length) == CharacterClass.LineBreak;
            (line, column, at) = isBreak ? (line + 1, 1, at + length) : (line, column + 1, at + length);
        }

        Place = (line, column);
        input.Position += at;
        _blankBytes += at;
    }

    private async ValueTask<bool> HasMoreAsync()
    {
        try
        {
            if (input.NeedsFill && !RunsOn)
            {
                await input.FillAsync(CancellationToken.None);
            }
        }
        catch (InputException)
        {
            // Output that looks like a zip file is wrong like any other, and no fault of the cases.
        }

        return !input.Rest.IsEmpty && !RunsOn;
    }

    private sealed record Token(long Line, long Column, byte[] Text);
}
