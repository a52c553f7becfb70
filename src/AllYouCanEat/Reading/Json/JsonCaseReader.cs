using System.Text.Json;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Json;

/// <summary>Reads a JSON request as it streams in, and gives each error its path, line and column.</summary>
internal sealed class JsonCaseReader(TextInput input) : ICaseReader
{
    private readonly JsonGrammar _grammar = new();
    private JsonReaderState _state;
    private bool _hasStarted;

    // The place of the input's position: lines before it, and characters and bytes before it on its line.
    private (long Lines, long Characters, long Bytes) _passed;

    public bool HasEnded { get; private set; }

    public int? DeclaredCases => null;

    public IReadOnlyList<InputWarning> Warnings => [];

    public bool TryRead(CaseBlock block)
    {
        if (input.NeedsFill)
        {
            return false;
        }

        var json = new Utf8JsonReader(input.Rest, input.HasEnded, _state);
        try
        {
            while (!block.IsFull && json.Read())
            {
                _hasStarted = true;
                if (_grammar.Accept(ref json, block) is { } problem)
                {
                    throw Error(problem, (int)json.TokenStartIndex, block);
                }
            }
        }
        catch (JsonException error)
        {
            throw NotJson(error, block);
        }

        _state = json.CurrentState;
        Pass((int)json.BytesConsumed);
        HasEnded = !block.IsFull && input.HasEnded;
        if (block.IsFull || HasEnded)
        {
            return true;
        }

        // The reader wants more of a token of which it already has more than is allowed.
        return input.NeedsFill ? false : throw Error(JsonGrammar.TooLong(input.Rest), 0, block);
    }

    private InputException NotJson(JsonException error, CaseBlock block)
    {
        var rest = input.Rest;
        var lineStart = 0;
        for (var line = _passed.Lines; line < error.LineNumber && rest[lineStart..].Contains((byte)'\n'); line++)
        {
            lineStart += rest[lineStart..].IndexOf((byte)'\n') + 1;
        }

        var inLine = (error.BytePositionInLine ?? 0) - (lineStart == 0 ? _passed.Bytes : 0);
        var offset = (int)Math.Clamp(lineStart + inLine, 0, rest.Length);
        var found = offset < rest.Length ? Excerpt.Quote(rest[offset..])
            : _hasStarted || offset > 0 ? "the end of the text" : "an empty text";
        return Error($"Expected well-formed JSON, but found {found}.", offset, block);
    }

    private InputException Error(string message, int offset, CaseBlock block)
    {
        Pass(offset);
        return new InputException(message)
        {
            Line = _passed.Lines + 1,
            Column = _passed.Characters + 1,
            Case = _grammar.CaseNumber,
            JsonPath = _grammar.Path(block),
        };
    }

    private void Pass(int count)
    {
        var text = input.Rest[..count];
        var lastLine = text[(text.LastIndexOf((byte)'\n') + 1)..];
        var (lines, characters, bytes) = lastLine.Length == count ? _passed : (_passed.Lines, 0, 0);
        _passed = (lines + text.Count((byte)'\n'), characters + Characters.Count(lastLine), bytes + lastLine.Length);
        input.Position += count;
    }
}
