using AllYouCanEat.Contracts;

namespace AllYouCanEat.Writing;

/// <summary>Writes the JSON report, a case a line. The status comes last because only then is it known.</summary>
internal sealed class ReportWriter : TextSink
{
    private readonly CaseFields? _moreFields;
    private bool _hasCases;
    private TableSummary? _table;

    public ReportWriter(Stream stream, (string Name, string Value)[]? input, CaseFields? moreFields)
        : base(stream)
    {
        _moreFields = moreFields;
        Text.Append("{\n  \"formatVersion\": 1,\n"u8);
        if (input is [_, ..])
        {
            for (var i = 0; i < input.Length; i++)
            {
                Text.Append(i == 0 ? "  \"input\": {"u8 : ","u8)
                    .AppendJson(input[i].Name).Append(":"u8).AppendJson(input[i].Value);
            }

            Text.Append("},\n"u8);
        }

        Text.Append("  \"cases\": ["u8);
    }

    public override bool NeedsDishes => true;

    protected override ValueTask AppendCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        Text.Append(_hasCases ? ",\n    {\"case\":"u8 : "\n    {\"case\":"u8).Append(solved.Number);
        _hasCases = true;
        if (solved.Details is not null || _moreFields is not null)
        {
            return AppendLongCaseAsync(solved, cancellation);
        }

        ReportCase.AppendPlain(Text, solved);
        Text.Append("}"u8);
        return ValueTask.CompletedTask;
    }

    protected override void AppendEnd(BatchEnd end)
    {
        Text.Append(_hasCases ? "\n  ],\n"u8 : "],\n"u8);
        if (_table is not null)
        {
            ReportTable.Append(Text, _table);
        }

        var warnings = end.Warnings;
        Text.Append("  \"warnings\": ["u8);
        for (var i = 0; i < warnings.Count; i++)
        {
            Text.Append(i == 0 ? "\n"u8 : ",\n"u8).Append("    {\"line\":"u8).Append(warnings[i].Line)
                .Append(",\"message\":"u8).AppendJson(warnings[i].Message)
                .Field(",\"option\":"u8, warnings[i].Option).Field(",\"value\":"u8, warnings[i].OptionValue)
                .Append("}"u8);
        }

        Text.Append(warnings.Count == 0 ? "],\n"u8 : "\n  ],\n"u8).Append("  \"status\": \""u8)
            .Append(end.Status).Append("\""u8);
        if (end.Error is { } error)
        {
            Text.Field(",\n  \"error\": {\"message\":"u8, error.Message)
                .Field(",\"line\":"u8, error.Line).Field(",\"column\":"u8, error.Column)
                .Append(error.IsInTable ? ",\"cell\":true"u8 : ""u8)
                .Field(",\"case\":"u8, error.Case).Field(",\"path\":"u8, error.JsonPath)
                .Field(",\"needs\":"u8, error.Needs).Field(",\"choices\":"u8, error.Choices).Append("}"u8);
        }

        Text.Append("\n}\n"u8);
    }

    private async ValueTask AppendLongCaseAsync(SolvedCase solved, CancellationToken cancellation)
    {
        if (solved.Details is { } details)
        {
            _table = details.Table;
            await ReportCase.AppendAsync(Text, solved, details, cancellation).ConfigureAwait(false);
        }
        else
        {
            ReportCase.AppendPlain(Text, solved);
        }

        if (_moreFields is not null)
        {
            await _moreFields(Text, solved, cancellation).ConfigureAwait(false);
        }

        Text.Append("}"u8);
    }
}
