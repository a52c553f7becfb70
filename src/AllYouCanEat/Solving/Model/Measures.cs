namespace AllYouCanEat.Solving.Model;

/// <summary>A number for each dish. Implemented by structs, so that it is inlined.</summary>
internal interface IMeasure
{
    long Of(in OpenDish dish);
}

internal readonly struct HappinessMeasure : IMeasure
{
    public long Of(in OpenDish dish) => dish.Happiness;
}

internal readonly struct WeightMeasure : IMeasure
{
    public long Of(in OpenDish dish) => dish.Weight;
}
