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

    // The first two are required, but a budget or a sum stands in for the target, and an amount for both numbers.
    private static readonly string[][] Fields =
    [
        ["cases"],
        ["target", "dishes", "budget", "name", "sum", "tolerance", "minItems", "maxItems", "alternatives"],
        ["happiness", "weight", "quantity", "name", "amount", "required"],
    ];

    // For the open object at each level, a bit for each field that it has had.
    private readonly int[] _seen = new int[Fields.Length];

    // The level of the innermost open object, and whether the reader is in that object's array.
    private int _level = -1;
    private bool _isBetweenItems = true;

    // The field whose value comes next, or after an error the field at fault, as it goes in a path.
    private string? _field;

    private int _cases;
    private JsonCaseFields _case = new();
    private bool _hasAmount;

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
        _ when _field is "cases" or "dishes" => $"Expected an array, but found {JsonValues.Describe(ref json)}.",
        _ when _level == Dish => _case.ReadOfDish(_field!, ref json, block.OpenDishCount) ?? SetBetweenItems(false),
        _ => _case.Read(_field!, ref json) ?? SetBetweenItems(false),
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
            return $"Expected an object with \"{fields}\", but found {JsonValues.Describe(ref json)}.";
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
                return AcceptField(i);
            }
        }

        var found = JsonValues.Describe(ref json);
        _field = found.Length > 2 && found[1..^1].All(char.IsAsciiLetter) ? found[1..^1] : $"[{found}]";
        return $"Expected the field \"{string.Join("\" or \"", names)}\", but found {found}.";
    }

    private string? AcceptField(int index)
    {
        _field = Fields[_level][index];
        var bits = 1 << index;
        if (_level == Case && _field is "target" or "budget" or "sum")
        {
            var goal = _field is "target" ? Goal.Target : _field is "budget" ? Goal.Budget : Goal.Sum;
            if ((_seen[Case] & 1) != 0 && goal != _case.Goal)
            {
                return $"Expected a {_case.Goal.ToString().ToLowerInvariant()} or a {_field}, but found both.";
            }

            (bits, _case.Goal) = (1, goal);
        }
        else if (_level == Dish && _field is "happiness" or "weight" or "amount")
        {
            var isAmount = _field is "amount";
            if ((_seen[Dish] & 3) != 0 && isAmount != _hasAmount)
            {
                return "Expected an amount, or else a happiness and a weight, but found both.";
            }

            (bits, _hasAmount) = (isAmount ? 3 : bits, isAmount);
        }

        var isRepeated = (_seen[_level] & bits) != 0;
        _seen[_level] |= bits;
        _case.IsPlain &= index < 2;
        return isRepeated ? $"Expected the field \"{_field}\" once, but found it repeated." : null;
    }

    private string? CloseObject(CaseBlock block)
    {
        var firstMissing = int.TrailingZeroCount(~_seen[_level]);
        if (firstMissing < Math.Min(2, Fields[_level].Length))
        {
            _field = Fields[_level][firstMissing];
            var other = _field is "target" ? " or \"budget\" or \"sum\""
                : _field is "happiness" && (_seen[Dish] & 3) == 0 ? " or \"amount\""
                : "";
            return $"Expected the field \"{_field}\"{other}, but found the end of the object.";
        }

        if (_level == Dish)
        {
            block.Add(_case.Dish);
        }
        else if (_level == Case)
        {
            if (_case.IsPlain)
            {
                block.CloseCase(_case.GoalAmount.Units);
            }
            else if (JsonQuestion.Close(_case, block) is var (field, message))
            {
                _field = field;
                return message;
            }

            _case = _case.ForNextCase();
            _cases++;
        }

        _level--;
        return SetBetweenItems(true);
    }
}
