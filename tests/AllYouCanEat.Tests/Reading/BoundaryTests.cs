using System.Text;
using AllYouCanEat.Reading.Judge;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Tests.Batch;

namespace AllYouCanEat.Tests.Reading;

/// <summary>Where the stream, the buffer or a long line cuts the input makes no difference.</summary>
public class BoundaryTests
{
    private const string Body =
        "4 1234567890123\r\n123456789 987654321\r\n\"4\",\"2\"\n1E+09\u00A0+7 # 🍜\r3 \u200B4.0\n";
    private const string BodyCase = "1234567890123: 123456789 987654321, 4 2, 1000000000 7, 3 4";
    private const string Json = """{"target": 1234, "dishes": [{"happ\u0069ness": 4, "weight": 25}]}""";

    public static TheoryData<string> Encodings => ["utf-8", "utf-16", "utf-16BE", "utf-32"];

    [Theory]
    [MemberData(nameof(Encodings))]
    public void The_stream_may_give_any_number_of_bytes_at_a_time(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes("1\n" + Body)];
        for (var size = 1; size <= bytes.Length; size++)
        {
            Assert.Equal(BodyCase, ReadResult.Of(new TestStream(bytes) { MaxRead = size }).Outcome);
        }
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void The_buffer_may_end_at_any_byte(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var end = TextInput.BufferSize / encoding.GetByteCount("0");
        for (var offset = 0; offset <= Body.Length + 70; offset += Slow.IsOn ? 1 : 7)
        {
            // Clean lines run right up to the buffer's end, where the general reader would fill it sooner.
            var dishes = ((end - offset) / 32) - 2;
            var head = $"2\n{dishes} 0\n";
            var text = new StringBuilder(head).Append(' ', end - offset - head.Length - (dishes * 32))
                .Insert(end - offset - (dishes * 32), "000000000000001 000000000000001\n", dishes).Append(Body);
            var cases = ReadResult.Of(encoding.GetBytes(text.ToString())).Outcome;
            Assert.Equal($"{ReadResult.Show(0, Enumerable.Repeat(new Dish(1, 1), dishes))} | {BodyCase}", cases);
            ReadResult.Of(encoding.GetBytes(text + " x")).AssertRefused(dishes + 8, 2, "after the last case");
        }
    }

    [Fact]
    public void The_longest_token_may_start_anywhere()
    {
        var word = "7".PadLeft(Limits.MaxTokenBytes, '0');
        for (var blanks = 1; blanks < TextInput.BufferSize; blanks += 1999)
        {
            Assert.Equal("5: 5 7", ReadResult.Of($"1\n1 5\n5{new string(' ', blanks)}{word}\n").Outcome);
        }
    }

    [Fact]
    public void A_long_line_may_be_cut_at_any_byte()
    {
        for (var blanks = LineScanner.StretchBytes - 30; blanks < LineScanner.StretchBytes + 3; blanks++)
        {
            var start = "1\n2 5\n" + new string(' ', blanks);
            Assert.Equal("5: 12 34, 5 67", ReadResult.Of(start + "12 34 5 \"67\"\r\n").Outcome);
            Assert.Equal(3, ReadResult.Of(start + "12 34 5,67\r\n").Error?.Line);
            Assert.Equal(3, ReadResult.Of(start + "1,200 3,400\r\n").Error?.Line);
            Assert.Equal(3, ReadResult.Of(start + "12 34 5\r\n6").Error?.Line);
        }
    }

    [Fact]
    public void Json_may_be_cut_at_any_byte()
    {
        for (var offset = 0; offset <= Json.Length + 2; offset++)
        {
            var start = "\n{\"cases\":[".PadRight(TextInput.BufferSize - offset);
            Assert.Equal("1234: 4 25", ReadResult.Of($"{start}{Json}]}}", InputFormat.Json).Outcome);
            ReadResult.Of($"{start}{Json}]x", InputFormat.Json)
                .AssertRefused(2, start.Length + Json.Length + 1, "\"x\"");
        }
    }

    [Fact]
    public void Clean_lines_are_read_for_numbers_of_every_length()
    {
        var (random, nines) = (new Random(1), new string('9', 70));
        foreach (var (first, second) in Enumerable.Range(0, 18 * 18).Select(i => (1 + (i / 18), 1 + (i % 18))))
        {
            var dish = new Dish(Draw(first), Draw(second));
            var text = Encoding.ASCII.GetBytes($"{nines[..16]}{dish.Happiness} {dish.Weight}\n{nines}");
            var (position, pairs) = (16, new Dish[1]);
            var count = FastLineParser.Read(text, ref position, (byte)' ', pairs);
            Assert.Equal(Math.Max(first, second) <= 16 ? 1 : 0, count);
            Assert.Equal(count == 1 ? (dish, text.Length - nines.Length) : (default, 16), (pairs[0], position));
        }

        long Draw(int digits) => random.NextInt64((long)Math.Pow(10, digits - 1), (long)Math.Pow(10, digits));
    }
}
