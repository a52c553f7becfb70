using System.Text.Json;
using AllYouCanEat.Contracts;
using AllYouCanEat.Goals;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading.Json;

/// <summary>Gathers the open case's optional fields. A case that has none is a judge's case.</summary>
internal sealed class JsonMenu
{
    private string? _caseName;
    private NameList? _names;
    private List<int>? _quantities;

    public bool IsBudget { get; set; }

    /// <summary>Names the dish at an index, or else the case. Says what is wrong, if anything is.</summary>
    public string? SetName(ref Utf8JsonReader json, int? dish)
    {
        string name;
        try
        {
            name = json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return $"Expected a name in Unicode, but found {Excerpt.Quote(json.ValueSpan)}.";
        }

        if (dish is null)
        {
            _caseName = name;
            return null;
        }

        var names = NamesUpTo(dish.Value);
        names.Add(name);
        return names.Bytes > NameList.MaxBytes ? "Expected at most 48 MiB of names in a case, but found more." : null;
    }

    public string? SetQuantity(int dish, long quantity)
    {
        if (quantity > Limits.MaxQuantity)
        {
            return $"Expected a quantity from 0 to 10^9, but found {quantity}.";
        }

        QuantitiesUpTo(dish).Add((int)quantity);
        return null;
    }

    /// <summary>Closes the block's open case, or says which dish passes a limit.</summary>
    public LimitViolation? CloseCase(CaseBlock block, long goal)
    {
        if (!IsBudget && _caseName is null && _names is null && _quantities is null)
        {
            block.CloseCase(goal);
            return null;
        }

        var dishes = block.TakeOpenDishes();
        var details = new CaseDetails
        {
            Question = new Question(dishes, IsBudget ? Goal.Budget : Goal.Target, goal)
            {
                Quantities = _quantities is null ? [] : QuantitiesUpTo(dishes.Length).ToArray(),
            },
            GoalAmount = new Amount(goal, 0),
            Name = _caseName,
            NameOf = _names is null ? null : NamesUpTo(dishes.Length).TextOf,
            NameBytes = 2 * ((_names?.Bytes ?? 0) + (_caseName?.Length ?? 0)),
        };
        (IsBudget, _caseName, _names, _quantities) = (false, null, null, null);
        block.AddCase(details);
        return QuestionRules.FindViolation(details.Question);
    }

    private NameList NamesUpTo(int count)
    {
        _names ??= new NameList();
        while (_names.Count < count)
        {
            _names.Add("");
        }

        return _names;
    }

    private List<int> QuantitiesUpTo(int count)
    {
        _quantities ??= [];
        _quantities.AddRange(Enumerable.Repeat(1, count - _quantities.Count));
        return _quantities;
    }
}
