using AllYouCanEat.Contracts;
using AllYouCanEat.Reading;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tests.Batch;

/// <summary>A judge file, some of whose cases have their results already.</summary>
internal sealed class RecallingSource(string text, Dictionary<int, Solution> known) : ICaseSource
{
    private readonly ICaseSource _source = CaseSources.Judge(new TextInput(new TestStream(text)));

    public bool HasEnded => _source.HasEnded;

    public int? DeclaredCases => _source.DeclaredCases;

    public long BytesRead => _source.BytesRead;

    public IReadOnlyList<InputWarning> Warnings => _source.Warnings;

    public async ValueTask ReadAsync(CaseBlock block, CancellationToken cancellation)
    {
        await _source.ReadAsync(block, cancellation);
        for (var i = 0; i < block.Count; i++)
        {
            if (known.TryGetValue(block.FirstNumber + i, out var result))
            {
                block.SetKnown(i, result);
            }
        }
    }

    public void Dispose() => _source.Dispose();
}
