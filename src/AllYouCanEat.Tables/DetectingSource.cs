using AllYouCanEat.Contracts;
using AllYouCanEat.Reading;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tables;

/// <summary>Detects the format at the first read, and is from then on that format's source.</summary>
internal sealed class DetectingSource(Stream stream, TableOptions options, bool isJson) : ICaseSource
{
    private readonly TextInput _input = new(stream);
    private Stream? _seekable;
    private ICaseSource? _source;

    public bool HasEnded => _source is { HasEnded: true };

    public int? DeclaredCases => _source?.DeclaredCases;

    public long BytesRead => _source?.BytesRead ?? 0;

    public IReadOnlyList<InputWarning> Warnings => _source is null ? []
        : _source is TableSource || options == TableOptions.None ? _source.Warnings
        : WithIgnoredOptions(_source.Warnings);

    public async ValueTask ReadAsync(CaseBlock block, CancellationToken cancellation)
    {
        if (_source is null)
        {
            var head = await _input.PeekAsync(cancellation);
            var format = isJson ? new(InputKind.Json) : await FormatDetector.DetectAsync(head, options, cancellation);
            _source = format.Kind switch
            {
                InputKind.Judge => CaseSources.Judge(_input),
                InputKind.Json => CaseSources.Json(_input),
                _ => await OpenTableAsync(head, format, cancellation),
            };
        }

        await _source.ReadAsync(block, cancellation);
    }

    public void Dispose()
    {
        _source?.Dispose();
        _input.Dispose();
        if (_seekable != stream)
        {
            _seekable?.Dispose();
        }
    }

    private async Task<ICaseSource> OpenTableAsync(
        ReadOnlyMemory<byte> head, DetectedFormat format, CancellationToken cancellation)
    {
        _seekable = await SeekableStream.OpenAsync(head, stream, cancellation);
        _seekable.Position = 0;
        var isJudge = format.MayBeJudge && await FormatProbe.IsJudgeAsync(_seekable, isWhole: true, cancellation);
        _seekable.Position = 0;
        return isJudge
            ? CaseSources.Judge(new TextInput(_seekable))
            : new TableSource(_seekable, format.Kind == InputKind.Workbook, options);
    }

    private InputWarning[] WithIgnoredOptions(IReadOnlyList<InputWarning> others)
    {
        var names = string.Join(", ", options.Given.Select(option => option.Name));
        return [new(1, $"Ignored the options for a table ({names}), since this is not one."), .. others.Take(99)];
    }
}
