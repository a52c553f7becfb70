using System.CommandLine;

namespace AllYouCanEat.Cli.Arguments;

/// <summary>The options of every command that solves cases.</summary>
internal sealed class SolverFlags(Command command)
{
    // Past this a TimeSpan could overflow, and nobody would wait.
    private const double ForeverSeconds = 1e9;

    private readonly Option<string> _timeLimit = command.AddFlag(
        "--time-limit SECONDS",
        "The longest search for one case, after which it is Unknown. [default: 60]",
        new("a number of seconds from 0, such as 60 or 0.5", text => Flags.Seconds(text) >= 0));

    private readonly Option<string> _memory = command.AddFlag(
        "--memory MB",
        "The memory for all the searches together, up to half of what the machine allows. [default: 1024]",
        new("a whole number of megabytes from 1", IsCount));

    private readonly Option<string> _threads = command.AddFlag(
        "--threads N",
        "How many threads to use. [default: one a processor]",
        new("a whole number from 1", IsCount));

    public BatchOptions Read(ParseResult parsed)
    {
        var defaults = new BatchOptions();
        return defaults with
        {
            CaseTimeLimit = Flags.Seconds(parsed.GetValue(_timeLimit)) is { } seconds
                ? TimeSpan.FromSeconds(Math.Min(seconds, ForeverSeconds))
                : defaults.CaseTimeLimit,
            Memory = Flags.Whole(parsed.GetValue(_memory)) is { } megabytes ? new(megabytes << 20) : defaults.Memory,
            Threads = (int?)Flags.Whole(parsed.GetValue(_threads)) ?? defaults.Threads,
        };
    }

    /// <summary>The limit that ended a search, and how to raise it.</summary>
    public static string Describe(StopReason reason, BatchOptions options)
    {
        if (reason != StopReason.MemoryLimit)
        {
            return $"the time limit of {options.CaseTimeLimit.TotalSeconds:0.#######} s, which --time-limit raises";
        }

        var isMost = options.Memory.Bytes >= new MemoryBudget(long.MaxValue).Bytes;
        return $"the memory budget of {options.Memory.Bytes >> 20} MB, which --memory "
            + (isMost ? "cannot raise here, as it is half of what the machine allows" : "raises");
    }

    private static bool IsCount(string text) => Flags.Whole(text) is >= 1 and <= int.MaxValue;
}
