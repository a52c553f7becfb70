using AllYouCanEat.Contracts;

namespace AllYouCanEat.Reading.Json;

/// <summary>Fills in for the dishes that left out an optional field.</summary>
internal static class ListPadding
{
    public static List<int> PadTo(this List<int> list, int count, int value)
    {
        list.AddRange(Enumerable.Repeat(value, count - list.Count));
        return list;
    }

    public static NameList PadTo(this NameList names, int count)
    {
        while (names.Count < count)
        {
            names.Add("");
        }

        return names;
    }
}
