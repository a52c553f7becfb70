using System.Globalization;
using AllYouCanEat.Contracts;
using AllYouCanEat.Reading.Judge;
using AllYouCanEat.Reading.Text;
using BenchmarkDotNet.Attributes;

namespace AllYouCanEat.Benchmarks;

/// <summary>From bytes in memory to cases. Times are for one case.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class ReadingBenchmarks
{
    private const int Cases = 20_000;

    private byte[] _clean = [];
    private byte[] _windows = [];
    private byte[] _oneLine = [];

    [GlobalSetup]
    public void Setup() => (_clean, _windows, _oneLine) = (Text("\n"), Text("\r\n"), Text(" "));

    [Benchmark(Baseline = true, OperationsPerInvoke = Cases)]
    public long ReadLineSplitParse()
    {
        using var text = new StreamReader(new MemoryStream(_clean));
        var dishes = new Dish[JudgeCases.JudgeDishCount];
        var sum = 0L;
        for (var count = Parse(text.ReadLine()!); count > 0; count--)
        {
            var header = text.ReadLine()!.Split(' ');
            var dishCount = Parse(header[0]);
            for (var i = 0; i < dishCount; i++)
            {
                var parts = text.ReadLine()!.Split(' ');
                dishes[i] = new Dish(Parse(parts[0]), Parse(parts[1]));
            }

            sum += Parse(header[1]);
        }

        return sum;

        static long Parse(string number) => long.Parse(number, CultureInfo.InvariantCulture);
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public Task<int> Reader() => ReadAsync(_clean);

    /// <summary>Shows what leniency costs: the same kernel, buffers and limits, for clean files only.</summary>
    [Benchmark(OperationsPerInvoke = Cases)]
    public async Task<int> FastPathAlone()
    {
        using var input = new TextInput(new MemoryStream(_clean));
        using var block = new CaseBlock();
        await input.FillAsync(CancellationToken.None);
        input.Position = input.Rest.IndexOf((byte)'\n') + 1;
        var grammar = new JudgeGrammar();
        grammar.Accept(Cases, block);
        while (!grammar.IsComplete)
        {
            if (block.IsFull)
            {
                block.Clear();
            }

            if (grammar.AcceptCleanLines(input, (byte)' ', block) > 0)
            {
                continue;
            }

            if (input.NeedsFill)
            {
                await input.FillAsync(CancellationToken.None);
            }

            // The kernel leaves the lines at the ends of the buffer.
            for (var i = 0; i < 2; i++)
            {
                var digits = input.Rest[..NumberParser.CountDigits(input.Rest)];
                grammar.Accept(long.Parse(digits, CultureInfo.InvariantCulture), block);
                input.Position += digits.Length + 1;
            }
        }

        return block.Count;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public Task<int> ReaderOnCrLf() => ReadAsync(_windows);

    /// <summary>A form that the fast path does not take.</summary>
    [Benchmark(OperationsPerInvoke = Cases)]
    public Task<int> ReaderOnOneLine() => ReadAsync(_oneLine);

    private static byte[] Text(string lineEnd)
    {
        using var bytes = new MemoryStream();
        JudgeFile.Write(bytes, Cases, lineEnd);
        return bytes.ToArray();
    }

    private static async Task<int> ReadAsync(byte[] bytes)
    {
        using var input = new TextInput(new MemoryStream(bytes));
        using var block = new CaseBlock();
        var reader = new JudgeReader(input);
        while (!reader.HasEnded)
        {
            block.Clear();
            while (!reader.TryRead(block))
            {
                await input.FillAsync(CancellationToken.None);
            }
        }

        return block.Count;
    }
}
