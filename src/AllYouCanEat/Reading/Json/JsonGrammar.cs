using System.Text.Json;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Json;

/// <summary>Follows a JSON request token by token and builds its cases. No field may come twice.</summary>
internal sealed class JsonGrammar
{
    // The levels of object, and the fields of each.
    private const int Request = 0;
    private const int Case = 1;
    private const int Dish = 2;

    // The first two are required, but a budget stands in for the target.
    private static readonly string[][] Fields =
        [["cases"], ["target", "dishes", "budget", "name"], ["happiness", "weight", "quantity", "name"]];

    private readonly JsonMenu _menu = new();

    // For the open object at each level, a bit for each field that it has had.
    private readonly int[] _seen = new int[Fields.Length];

    // The level of the innermost open object, and whether the reader is in that object's array.
    private int _level = -1;
    private bool _isBetweenItems = true;

    // The field whose value comes next, or after an error the field at fault, as it goes in a path.
    private string? _field;

    private int _cases;
    private long _goal;
    private long _happiness;
    private long _weight;

    public int? CaseNumber => _level >= Case || (_level == Request && _isBetweenItems) ? _cases + 1 : null;

    public static string TooLong(ReadOnlySpan<byte> token) =>
        $"Expected a name or a number, but found {Excerpt.Quote(token)}, {Fault.TooLong.Explain()}.";

    /// <summary>The JSON path of what is being read.</summary>
    public string Path(CaseBlock block)
    {
        var depth = _isBetweenItems ? _level + 1 : _level;
        return (depth >= Case ? $"$.cases[{_cases}]" : "$")
            + (depth >= Dish ? $".dishes[{block.OpenDishCount}]" : "")
            + (_field is null ? "" : _field.StartsWith('[') ? _field : "." + _field);
    }

    /// <summary>Takes the reader's token, or says what was expected and found.</summary>
    public string? Accept(ref Utf8JsonReader json, CaseBlock block) => json.TokenType switch
    {
        _ when json.ValueSpan.Length > Limits.MaxTokenBytes => TooLong(json.ValueSpan),
        JsonTokenType.PropertyName => AcceptName(ref json),
        JsonTokenType.EndObject => CloseObject(block),
        JsonTokenType.EndArray => SetBetweenItems(false),
        _ when _isBetweenItems => OpenObject(ref json, block),
        JsonTokenType.StartArray when _field is "cases" or "dishes" => SetBetweenItems(true),
        _ when _field is "cases" or "dishes" => $"Expected an array, but found {Describe(ref json)}.",
        _ when _field is "name" => AcceptText(ref json, block),
        _ => AcceptNumber(ref json, block),
    };

    private static string Describe(ref Utf8JsonReader json) => json.TokenType switch
    {
        JsonTokenType.StartObject => "an object",
        JsonTokenType.StartArray => "an array",
        JsonTokenType.String => $"the string {Excerpt.Quote(json.ValueSpan)}",
        _ => Excerpt.Quote(json.ValueSpan),
    };

    private static bool IsNamed(ref Utf8JsonReader json, string name)
    {
        try
        {
            return json.ValueTextEquals(name);
        }
        catch (InvalidOperationException)
        {
            // The name escapes half of a surrogate pair.
            return false;
        }
    }

    private string? SetBetweenItems(bool value)
    {
        (_isBetweenItems, _field) = (value, null);
        return null;
    }

    private string? OpenObject(ref Utf8JsonReader json, CaseBlock block)
    {
        if (json.TokenType != JsonTokenType.StartObject)
        {
            var fields = string.Join("\" and \"", Fields[_level + 1].Take(2));
            return $"Expected an object with \"{fields}\", but found {Describe(ref json)}.";
        }

        if (_level == Request && _cases == Limits.MaxCases)
        {
            return "Expected at most 100,000,000 cases, but found more.";
        }

        if (_level == Case && block.OpenDishCount == Limits.MaxDishes)
        {
            return "Expected at most 1,000,000 dishes, but found more.";
        }

        _seen[++_level] = 0;
        return SetBetweenItems(false);
    }

    private string? AcceptName(ref Utf8JsonReader json)
    {
        var names = Fields[_level];
        for (var i = 0; i < names.Length; i++)
        {
            if (IsNamed(ref json, names[i]))
            {
                _field = names[i];
                var bit = _field is "budget" ? 1 : 1 << i;
                var isRepeated = (_seen[_level] & bit) != 0;
                var isOtherGoal = _level == Case && bit == 1 && _menu.IsBudget != _field is "budget";
                _seen[_level] |= bit;
                _menu.IsBudget |= _field is "budget";
                return !isRepeated ? null
                    : isOtherGoal ? "Expected a target or a budget, but found both."
                    : $"Expected the field \"{_field}\" once, but found it repeated.";
            }
        }

        var found = Describe(ref json);
        _field = found.Length > 2 && found[1..^1].All(char.IsAsciiLetter) ? found[1..^1] : $"[{found}]";
        return $"Expected the field \"{string.Join("\" or \"", names)}\", but found {found}.";
    }

    private string? AcceptText(ref Utf8JsonReader json, CaseBlock block) =>
        json.TokenType != JsonTokenType.String
            ? $"Expected a string, but found {Describe(ref json)}."
            : _menu.SetName(ref json, _level == Dish ? block.OpenDishCount : null) ?? SetBetweenItems(false);

    private string? AcceptNumber(ref Utf8JsonReader json, CaseBlock block)
    {
        const string Expected = "Expected a whole number from 0 to 10^18, but found";
        if (json.TokenType != JsonTokenType.Number)
        {
            return $"{Expected} {Describe(ref json)}.";
        }

        var fault = NumberParser.Parse(json.ValueSpan, out var value);
        if (fault != Fault.None)
        {
            var problem = fault is Fault.Negative or Fault.TooLarge ? fault.Explain() : "which is not plain digits";
            return $"{Expected} {Describe(ref json)}, {problem}.";
        }

        if (_field is "quantity")
        {
            return _menu.SetQuantity(block.OpenDishCount, value) ?? SetBetweenItems(false);
        }

        var total = _field switch
        {
            "happiness" => block.OpenTotal.Happiness + (_happiness = value),
            "weight" => block.OpenTotal.Weight + (_weight = value),
            _ => _goal = value,
        };
        return total > Limits.MaxValue
            ? $"Expected a total {_field} of at most 10^18, but found {Describe(ref json)}, which takes it above."
            : SetBetweenItems(false);
    }

    private string? CloseObject(CaseBlock block)
    {
        var firstMissing = int.TrailingZeroCount(~_seen[_level]);
        if (firstMissing < Math.Min(2, Fields[_level].Length))
        {
            _field = Fields[_level][firstMissing];
            var other = _field is "target" ? " or \"budget\"" : "";
            return $"Expected the field \"{_field}\"{other}, but found the end of the object.";
        }

        if (_level == Dish)
        {
            block.Add(new Dish(_happiness, _weight));
        }
        else if (_level == Case)
        {
            if (_menu.CloseCase(block, _goal) is var (index, fault))
            {
                _field = $"dishes[{index}]";
                return $"Expected a case within the limits, but found dish {index + 1}, which {fault}.";
            }

            _cases++;
        }

        _level--;
        return SetBetweenItems(true);
    }
}
