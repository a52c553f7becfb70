namespace AllYouCanEat.Solving.Resources;

/// <summary>Pseudo-random numbers that are the same on every run, from Knuth's linear congruential generator.</summary>
internal struct PseudoRandom(ulong seed)
{
    private ulong _state = seed;

    public int Below(int limit)
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (int)((_state >> 32) * (ulong)limit >> 32);
    }
}
