using System.Numerics;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.DynamicProgramming;

/// <summary>
/// Recovers the dishes of a state. A state's trace has a bit for each of the latest 32 steps in its low half, and
/// in its high half a link to a chain of older words, which states with a common past share.
/// </summary>
internal sealed class TraceStore(Workspace workspace)
{
    private const int StepsPerWord = 32;

    private readonly BufferList<int> _places = new(workspace);
    private readonly BufferList<Word> _words = new(workspace);
    private readonly Buffer<int> _newLinks = new(workspace);
    private int _wordsAfterSweep;

    public int Steps => _places.Count;

    public void Clear()
    {
        _places.Clear();
        _words.Clear();
        _words.Add(default);
        _wordsAfterSweep = 0;
    }

    /// <summary>
    /// Starts a step that complements the dish at a place, and gives the bit that marks it in a trace.
    /// </summary>
    public ulong Begin(int place, Span<State> states)
    {
        var step = _places.Count;
        if (step % StepsPerWord == 0 && step > 0)
        {
            Archive(states, step - StepsPerWord);
        }

        _places.Add(place);
        return 1UL << (step % StepsPerWord);
    }

    /// <summary>Lists the place of each dish complemented in a trace of the latest step.</summary>
    public void Recover(ulong trace, BufferList<int> places)
    {
        var word = new Word((uint)trace, (Steps - 1) / StepsPerWord * StepsPerWord, Link(trace));
        while (true)
        {
            for (var bits = word.Bits; bits != 0; bits &= bits - 1)
            {
                places.Add(_places.Items[word.FirstStep + BitOperations.TrailingZeroCount(bits)]);
            }

            if (word.Older == 0)
            {
                return;
            }

            word = _words.Items[word.Older];
        }
    }

    private static int Link(ulong trace) => (int)(trace >> StepsPerWord);

    private static ulong Trace(int link) => (ulong)link << StepsPerWord;

    private void Archive(Span<State> states, int firstStep)
    {
        foreach (ref var state in states)
        {
            if ((uint)state.Trace != 0)
            {
                _words.Add(new Word((uint)state.Trace, firstStep, Link(state.Trace)));
                state.Trace = Trace(_words.Count - 1);
            }
        }

        if (_words.Count > (2 * (_wordsAfterSweep + states.Length)) + 1000)
        {
            DropUnreachable(states);
        }
    }

    /// <summary>Mark and compact. A word links only to an earlier one, so each takes a single pass.</summary>
    private void DropUnreachable(Span<State> states)
    {
        var words = _words.Items;
        var newLinks = _newLinks.First(words.Length);
        newLinks.Clear();
        foreach (var state in states)
        {
            newLinks[Link(state.Trace)] = 1;
        }

        for (var i = words.Length - 1; i > 0; i--)
        {
            newLinks[words[i].Older] |= newLinks[i];
        }

        newLinks[0] = 0;
        var count = 1;
        for (var i = 1; i < words.Length; i++)
        {
            if (newLinks[i] != 0)
            {
                words[count] = words[i] with { Older = newLinks[words[i].Older] };
                newLinks[i] = count++;
            }
        }

        foreach (ref var state in states)
        {
            state.Trace = Trace(newLinks[Link(state.Trace)]);
        }

        _words.Count = _wordsAfterSweep = count;
    }

    /// <summary>Word 0 is empty and ends every chain.</summary>
    private readonly record struct Word(uint Bits, int FirstStep, int Older);
}
