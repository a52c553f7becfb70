using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using AllYouCanEat.Reading.Text;

namespace AllYouCanEat.Tests.Reading;

/// <summary>Mutates good inputs, from one seed each. AYCE_FUZZ_SECONDS keeps each test going for that long.</summary>
public class FuzzTests
{
    private static readonly int LeastRuns = Slow.IsOn ? 20_000 : 2000;

    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(
        double.Parse(Environment.GetEnvironmentVariable("AYCE_FUZZ_SECONDS") ?? "0", CultureInfo.InvariantCulture));

    private static readonly string[] Splinters =
    [
        " ", " ", "\n", "\n", "\r", "\r\n", "\t", ",", ";", "\"", "\"\"", "#", "+", "-", ".", ".0", ".000", "e", "E+09",
        "0", "000", " 000", ",200", " 200", "\u00A0", "\u202F", "\u200B", "\uFEFF", "\u2028", "\x1A", "\0", "\f",
        "/", ":", "x", "２", "title\n", "#N/A", "999999999999999999", "1000001",
        "{", "}", "[", "]", "\\", "null", "\"weight\":1,",
    ];

    [Fact]
    public void Any_bytes_agree_with_the_reference() => Fuzz(InputFormat.Judge, JudgeFile, (bytes, reading) =>
        Assert.Equal(ReferenceReader.Read(bytes), reading.Cases ?? $"line {reading.Error!.Line}"));

    [Fact]
    public void Accepted_json_means_what_was_read() => Fuzz(InputFormat.Json, JsonRequest, (bytes, reading) =>
    {
        if (reading.Error is not null)
        {
            Assert.StartsWith("$", reading.Error.JsonPath, StringComparison.Ordinal);
            return;
        }

        var encoding = FileKind.DetectEncoding(bytes, out var mark);
        using var json = JsonDocument.Parse(encoding.GetString(bytes.AsSpan(mark)).TrimEnd('\uFFFD'));
        var cases = json.RootElement.GetProperty("cases").EnumerateArray().Select(item => ReadResult.Show(
            Number(item, "target"),
            item.GetProperty("dishes").EnumerateArray()
                .Select(dish => new Dish(Number(dish, "happiness"), Number(dish, "weight")))));
        Assert.Equal(string.Join(" | ", cases), reading.Cases);

        static long Number(JsonElement owner, string name) => (long)owner.GetProperty(name).GetDecimal();
    });

    private static void Fuzz(InputFormat format, Func<Random, string> generate, Action<byte[], ReadResult> check)
    {
        var clock = Stopwatch.StartNew();
        int seed = 0, accepted = 0;
        for (; seed < LeastRuns || clock.Elapsed < Duration; seed++)
        {
            var random = new Random(seed);
            var bytes = Mutate(generate(random), random);
            try
            {
                var reading = ReadResult.Of(bytes, format);
                check(bytes, reading);
                accepted += reading.Error is null ? 1 : 0;
                Assert.True(reading.Error is null or { Line: >= 1, Column: >= 1, Message.Length: < 1500 });
                Assert.DoesNotContain(reading.Error?.Message ?? "", char.IsControl);
            }
            catch (Exception error)
            {
                Assert.Fail($"Seed {seed}, {JsonSerializer.Serialize(Encoding.Latin1.GetString(bytes))}: {error}");
            }
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{format}: {seed:N0} inputs, {accepted:N0} accepted.");
        Assert.InRange(accepted, seed / 10, seed - (seed / 10));
    }

    private static (long Target, Dish[] Dishes)[] Cases(Random random)
    {
        var digits = random.GetItems([1, 3, 4, 9, 16, 18], 1)[0];
        long Draw() => random.NextInt64((long)Math.Pow(10, random.Next(digits / 2, digits + 1)));
        return [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ =>
            (Draw(), Enumerable.Range(0, random.Next(9)).Select(_ => new Dish(Draw(), Draw())).ToArray()))];
    }

    private static string JudgeFile(Random random)
    {
        var cases = Cases(random);
        var gap = random.GetItems([" ", " ", " ", ",", ";", "\t", "\u00A0", "\n"], 1)[0];
        var end = random.GetItems(["\n", "\n", "\n", "\r\n", "\r", gap + "\n", gap], 1)[0];
        var hasRows = random.Next(20) == 0;
        return cases.Length + end + string.Concat(cases.Select(item => $"{item.Dishes.Length}{gap}{item.Target}{end}"
            + (hasRows && item.Dishes.All(dish => dish.Happiness + dish.Weight < Limits.MaxValue / 10)
                ? Line(item.Dishes.Select(dish => dish.Happiness)) + Line(item.Dishes.Select(dish => dish.Weight))
                : string.Concat(item.Dishes.Select(dish => Line([dish.Happiness, dish.Weight]))))));

        string Line(IEnumerable<long> numbers) => string.Join(gap, numbers) + end;
    }

    private static string JsonRequest(Random random) => JsonSerializer.Serialize(
        new { Cases = Cases(random).Select(item => new { item.Target, item.Dishes }) }, JsonSerializerOptions.Web);

    private static byte[] Mutate(string text, Random random)
    {
        for (var edits = random.Next(4); edits > 0; edits--)
        {
            var at = random.Next(text.Length + 1);
            var removed = Math.Min(random.GetItems([0, 0, 0, 1, 1, 7], 1)[0], text.Length - at);
            text = text.Remove(at, removed).Insert(at, random.Next(5) == 0 ? "" : random.GetItems(Splinters, 1)[0]);
        }

        var encoding = random.Next(8) > 0
            ? Encoding.UTF8
            : random.GetItems([Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1], 1)[0];
        byte[] bytes = [.. random.Next(4) == 0 ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        if (random.Next(6) == 0 && bytes.Length > 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return random.Next(20) == 0 ? bytes[..random.Next(bytes.Length + 1)] : bytes;
    }
}
