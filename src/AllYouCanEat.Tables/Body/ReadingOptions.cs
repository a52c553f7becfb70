using AllYouCanEat.Contracts;
using AllYouCanEat.Tables.Diagnostics;
using AllYouCanEat.Tables.Numbers;

namespace AllYouCanEat.Tables.Body;

/// <summary>What the options say about reading the rows.</summary>
/// <param name="Decimals">To how many each amount is rounded.</param>
/// <param name="SkipsInvalid">A row that cannot be read is skipped, and does not refuse the table.</param>
/// <param name="SkipsHidden">A workbook's hidden rows are skipped.</param>
internal sealed record ReadingOptions(int? Decimals, bool SkipsInvalid, bool SkipsHidden)
{
    /// <exception cref="InputException">An option has a bad value, or two contradict each other.</exception>
    public static ReadingOptions Of(TableOptions options) =>
        options is { Amount: not null } && (options.Happiness ?? options.Weight) is not null
            ? throw TableError.OfInput(
                "Expected either --amount, which gives both happiness and weight, or --happiness and --weight, "
                    + "but found both.",
                "amount")
            : new(
                (int?)OptionValues.WholeNumber("decimals", options.Decimals, NumeralParser.MaxDecimals),
                OptionValues.IsOn("skip-invalid", options.SkipInvalid),
                OptionValues.IsOn("skip-hidden", options.SkipHidden));
}
