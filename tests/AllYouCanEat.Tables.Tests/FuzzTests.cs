using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Tests;

/// <summary>Seeded random inputs. AYCE_FUZZ_SECONDS keeps each test going for longer.</summary>
public class FuzzTests
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(
        int.TryParse(Environment.GetEnvironmentVariable("AYCE_FUZZ_SECONDS"), out var seconds) ? seconds : 0);

    private static readonly string[] Pieces =
    [
        ",", ";", "\t", "\"", "\n", "\r", " ", ".", "-", "0", "7", "000", "1E9", "€", "#N/A", "\0", "\u001B", "\uFEFF",
        "name", "value", "cost", "qty", "case", "target", "budget", "Total", "sep=;\n", "budget,5\n", "\nTotal,1,1\n",
        "999999999999999999", "sum", " kg", "(", ")", "0.333333333333333333333", "\n\n", "No", ":", "'", "[", "!",
    ];

    [Fact]
    public Task A_cell_has_just_the_readings_that_a_plain_grammar_gives_it() => FuzzAsync(10_000, random =>
    {
        var text = new string(random.GetItems("0001123456789..,, '".AsSpan(), random.Next(1, 14))).Trim();
        var numeral = NumeralParser.Parse(text);
        foreach (var (mark, character) in new[] { (DecimalMark.Point, '.'), (DecimalMark.Comma, ',') })
        {
            var fits = numeral.IsAmbiguous || numeral.Mark == mark || numeral.Mark == DecimalMark.Unknown;
            var found = numeral.IsNumber && fits ? ValueOf(numeral.Under(mark).ToString()) : (decimal?)null;
            var isPlain = NumeralParser.TryParsePlain(text, character, out var digits, out var decimals);
            Assert.True(!isPlain || (found is not null && new Amount(digits, decimals) == numeral.Under(mark)), text);
            Assert.True(Reference(text, character) == found, $"\"{text}\" with a {mark} gave {found}");
        }

        return Task.CompletedTask;
    });

    [Fact]
    public Task A_table_in_any_dress_is_read_as_it_was_meant() => FuzzAsync(300, async random =>
    {
        var (separator, mark, grouper) = Pick((",", ".", ","), (";", ",", "."), ("\t", ",", " "), ("|", ".", "'"));
        var format = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = grouper };
        var (style, sign) = (Pick("N2", "F2"), Pick("", "$", "€ "));
        var amounts = Enumerable.Range(0, random.Next(1, 9))
            .Select(_ => new decimal(random.Next(1, Pick(999, 999_999_999)), 0, 0, false, 2)).ToArray();
        List<string[]> rows =
        [
            .. Pick<string[][]>([], [["Open invoices"]], [["Exported by a tool"], [""]]),
            Pick<string[]>(["name", "VALUE"], [" Item", "cost "], ["Rechnung", "Betrag"], ["", "amount"]),
            .. amounts.Select(amount =>
                new[] { Pick("A-1", "a, b; c", "12\" pipe", "Value", "#7"), sign + amount.ToString(style, format) }),
            .. Pick<string[][]>([], [["Total", sign + amounts.Sum().ToString(style, format)]], [["", ""]]),
        ];
        var text = string.Join(Pick("\n", "\r\n", "\r"), rows.Select(row => string.Join(separator, row.Select(Cell))));

        var outcome = (await Run.OfAsync(text, "--budget 1e15")).Outcome;
        Assert.True(outcome == amounts.Sum().ToString(CultureInfo.InvariantCulture), $"{text}\ngave {outcome}");

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        string Cell(string cell) => cell.Contains(separator) || cell.Contains('"') || random.Next(9) == 0
            ? $"\"{cell.Replace("\"", "\"\"")}\""
            : cell;
    });

    [Fact]
    public Task A_mangled_table_is_answered_or_refused_in_one_safe_line()
    {
        var samples = Directory.GetFiles(Repository.PathOf("tests/samples"), "*.csv", SearchOption.AllDirectories)
            .Order().Select(File.ReadAllText).ToArray();
        string[] options =
        [
            "", "--target 30", "--budget 60 --decimal-mark ,", "--target 1 --happiness 2 --weight qty",
            "--sum 5.5 --skip-invalid --decimals 1", "--budget 9 --amount 2 --name 2 --case 1 --quantity none",
            "--target 3 --required 3 --quantity 2 --skip-invalid",
        ];
        return FuzzAsync(1000, async random =>
        {
            var text = new StringBuilder(samples[random.Next(samples.Length)]);
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text.Remove(at, Math.Min(random.Next(2) * random.Next(12), text.Length - at))
                    .Insert(at, Pieces[random.Next(Pieces.Length)], random.Next(3));
            }

            var run = await Run.OfAsync(text.ToString(), options[random.Next(options.Length)]);
            var context = $"{JsonSerializer.Serialize(text.ToString())} gave {run.Outcome}";
            var status = run.Json.GetProperty("status").GetString();
            Assert.True(status == (run.Error is null ? "solved" : "rejected"), context);
            Assert.True(run.Outcome.Length < 1500 && !run.Outcome.Any(char.IsControl), context);
        });
    }

    [Fact]
    public Task A_mangled_workbook_is_answered_or_refused() => FuzzAsync(300, async random =>
    {
        const string Rows = "Target|5\nname|value|cost\na|1.5|#N/A\nb|@4|=1\n.c|2.25~[$€-407]0.0\\h|=B5*'x y'!C2→-3\n"
            + "d|1|2\nTotal|=SUBTOTAL(109,T[v])→3|=C6+$C$5→9";
        var parts = Workbook.PartsOf(("A", Rows), ("B", "7"));
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var part = parts.Keys.ElementAt(random.Next(2) * random.Next(parts.Count));
            var at = random.Next(parts[part].Length);

            // Most changes to the markup only damage it, so half are made where a value starts.
            at = random.Next(2) == 0 ? at
                : Math.Min(parts[part].IndexOfAny(['>', '\''], at) + 1, parts[part].Length - 1);
            parts[part] = parts[part].Remove(at, random.Next(2)).Insert(at, Pieces[random.Next(Pieces.Length)]);
        }

        var bytes = Workbook.Zip(parts);
        bytes[random.Next(bytes.Length)] ^= (byte)(random.Next(4) / 3 * random.Next(256));

        var run = await Run.OfAsync(bytes, random.Next(4) == 0 ? "" : "--skip-invalid");
        Assert.Matches("^(solved|rejected)$", run.Json.GetProperty("status").GetString());
    });

    private static async Task FuzzAsync(int quickRuns, Func<Random, Task> check)
    {
        var (clock, seed) = (Stopwatch.StartNew(), 0);
        for (; seed < quickRuns || clock.Elapsed < Duration; seed++)
        {
            if (await Record.ExceptionAsync(() => check(new Random(seed))) is { } error)
            {
                Assert.Fail($"Seed {seed}: {error}");
            }
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{seed:N0} inputs.");
    }

    private static decimal ValueOf(string plain) => decimal.Parse(plain, CultureInfo.InvariantCulture);

    private static decimal? Reference(string text, char mark)
    {
        var grouper = $"(?<g>[{(mark == '.' ? ',' : '.')} '])";
        var whole = $@"\d*|[1-9]\d?\d?{grouper}(\d\d\d\k<g>)*\d\d\d|[1-9]\d?{grouper}(\d\d\k<g>)+\d\d\d";
        return Regex.IsMatch(text, $@"^(?=.*\d)({whole})([{mark}]\d*)?$")
            ? ValueOf(string.Concat(text.Where(letter => letter == mark || char.IsDigit(letter))).Replace(mark, '.'))
            : null;
    }
}
