using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Reading;

/// <summary>Keeps a reader supplied with text.</summary>
internal sealed class TextSource(TextInput input, ICaseReader reader) : ICaseSource
{
    public bool HasEnded => reader.HasEnded;

    public int? DeclaredCases => reader.DeclaredCases;

    public long BytesRead => input.BytesRead;

    public IReadOnlyList<InputWarning> Warnings => reader.Warnings;

    public async ValueTask ReadAsync(CaseBlock block, CancellationToken cancellation)
    {
        while (!reader.TryRead(block))
        {
            await input.FillAsync(cancellation).ConfigureAwait(false);
        }
    }

    public void Dispose() => input.Dispose();
}
