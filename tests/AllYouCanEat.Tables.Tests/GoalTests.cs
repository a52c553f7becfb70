using System.Globalization;

namespace AllYouCanEat.Tables.Tests;

public class GoalTests
{
    private const string Coins = "name,amount\na,1.25\nb,2.50\nc,4\n";

    [Theory]
    [InlineData(Coins, "--target 1.25", "1.25")]
    [InlineData(Coins, "--target 1.250001", "2.50")]
    [InlineData(Coins, "--budget 3.749", "2.50")]
    [InlineData(Coins, "--budget $3,75", "3.75")]
    [InlineData(Coins, "--target 0", "0.00")]
    [InlineData(Coins, "--budget 0", "0.00")]
    [InlineData(Coins, "--target 1,000.00", "Impossible")]
    [InlineData("Budget:,3\n" + Coins, "", "2.50")]
    [InlineData("target,3\n1.25\n2.5\n", "", "3.75")]
    [InlineData("target,3\n" + Coins, "--target 1", "1.25")]
    [InlineData("Target;1.200\nname;amount\na;1.199,5\nb;2,5\nc;1,3", "", "1200.8")]
    [InlineData("name,amount\nbudget,5\nb,2", "--target 3", "5")]
    [InlineData("target,1\nname,amount,target\na,2,3\nb,4,\n", "", "4")]
    [InlineData("case,budget,amount\nx,3,2\ny,9,4\nx,3.0,3\ny,,5\n", "", "3 | 9")]
    [InlineData("case,target,amount\nx,3,2\ny,9,4\nx,3,3\n", "--target 1", "2 | 4")]
    [InlineData("value,weight,qty\n3,2,1000000000\n5,4,1000000000", "--target 3000000001", "2000000002")]
    [InlineData("amount,qty\n1000000000000000000,1000000000\n3,2", "--budget 7", "6")]
    [InlineData(Coins, "--target -1", "0.00")]
    [InlineData("amount\n-1.25\n-2", "--target -1.255", "-1.25")]
    [InlineData("amount\n-1.25\n-2", "--budget -1.255", "-2.00")]
    [InlineData(Coins, "--sum 3.75", "3.75")]
    [InlineData(Coins, "--sum 3.751", "Impossible")]
    [InlineData(Coins, "--sum 3.755 --tolerance 0.005", "3.750")]
    [InlineData(Coins, "--sum 3.76 --tolerance 0.009", "Impossible")]
    [InlineData("Sum,5.25\n" + Coins, "", "5.25")]
    [InlineData("Sum,7.75\ntarget,3\n" + Coins, "", "3.75")]
    [InlineData("case,sum,amount\nx,5,2\ny,9,4\nx,,3\ny,,4\n", "", "5 | Impossible")]
    [InlineData("amount,sum\n2,2.5\n3,\n", "--tolerance 1", "2.0")]
    [InlineData("name,sum\na,2\nb,3", "--target 3", "3")]
    [InlineData("name,sum\na,2\nb,2", "--sum 4", "4")]
    [InlineData("value,weight,sum,target\n2,1,9,2\n3,5,9,", "", "1")]
    [InlineData("values,weights,targets\n2,1,2\n3,5,", "", "1")]
    [InlineData("name,amount,must\na,1,0\nb,5,YES\nc,2,", "--target 1 --required must", "5")]
    [InlineData("name,amount,must\na,1,0\nb,5,1", "--budget 4 --required 3", "Impossible")]
    [InlineData("amount,qty\n1,5\n4,1", "--budget 5 --max-items 3 --min-items 3", "3")]
    public async Task The_goal_is_an_option_or_else_a_column_or_else_a_row(
        string text, string options, string answer) =>
        Assert.Equal(answer, (await Run.OfAsync(text, options)).Outcome);

    [Theory]
    [InlineData(Coins, "--target 1 --budget 2", ":", "both")]
    [InlineData(Coins, "--target lots", ":", "not a number")]
    [InlineData(Coins, "--target 1,000", ":", "no grouping")]
    [InlineData(Coins, "--target 100000000000000000", ":", "above 10^18")]
    [InlineData(Coins, "--target 1 --decimal-mark x", ":", "decimal-mark")]
    [InlineData("target,1\nbudget,2\n" + Coins, "", "2:1", "one goal")]
    [InlineData("target;1.200\nname;amount\na;5", "", "1:2", "digit grouping")]
    [InlineData("amount,target,budget\n1,2,3", "", "1:1", "one target or budget column")]
    [InlineData("amount,target\n1,2\n1,3", "", "3:2", "line 2 gives its case the target 2")]
    [InlineData("case,amount,target\nx,1,2\ny,1,", "", "3:3", "missing")]
    [InlineData("case,amount,target\nx,1,2\n,1,2", "", "3:1", "the row's case")]
    [InlineData(Coins, "--sum 1 --target 2", ":", "a target or a sum, but found both")]
    [InlineData(Coins, "--target 1 --tolerance 0", ":", "needs a sum")]
    [InlineData("budget,1\n" + Coins, "--tolerance 1", ":", "needs a sum")]
    [InlineData(Coins, "--sum 1 --tolerance -1", ":", "0 or more")]
    [InlineData(Coins, "--sum 1 --min-items 3 --max-items 2", ":", "above the most")]
    [InlineData(Coins, "--sum 1 --max-items 1.5", ":", "whole number")]
    [InlineData(Coins, "--sum 1 --alternatives 101", ":", "0 to 100")]
    [InlineData(Coins, "--sum 1 --decimals 19", ":", "0 to 18")]
    [InlineData(Coins, "--sum 1 --skip-hidden maybe", ":", "\"true\" or \"false\"")]
    [InlineData(Coins, "--target 1 --amount amount --weight amount", ":", "either --amount")]
    [InlineData(Coins, "--target 1 --required must", "1:1", "\"must\" for --required, but found none")]
    [InlineData("amount,must\n1,x\n2,perhaps", "--target 1 --required must", "3:2", "x, yes, true or 1")]
    [InlineData("value,weight\n1,2", "--sum 1", "1:1", "--amount COLUMN")]
    [InlineData("value,weight\n1,2", "--sum 1 --happiness value --weight weight", "1:1", "one column")]
    [InlineData("name,sum\na,2\nb,3", "", "1:1", "needs a target")]
    public async Task A_goal_in_doubt_is_refused(string text, string options, string place, string cause) =>
        (await Run.OfAsync(text, options)).AssertRefused(place, cause);

    [Fact]
    public async Task Cases_that_are_spelt_nearly_alike_get_a_warning() => Assert.Equal(
        ["3: Read 1 case as a new one, although its name is nearly an earlier one's: line 3 (\"MON.\" after \"mon\")."],
        (await Run.OfAsync("case,amount\nmon,1\nMON.,2\nmon,3\ntue,4", "--target 1")).Warnings);

    [Fact]
    public async Task Random_tables_agree_with_enumeration()
    {
        var random = new Random(11);
        for (var round = 0; round < 300; round++)
        {
            var shift = round % 4 < 2 ? 0 : 3;
            var rows = Enumerable.Range(0, random.Next(1, 6))
                .Select(_ => (
                    Value: (random.Next(900) / 100m) - shift,
                    Cost: (random.Next(90) / 10m) - shift,
                    Copies: random.Next(4)))
                .ToArray();
            var goal = (random.Next(30_000) / 1000m) - (4 * shift);
            IEnumerable<(decimal Value, decimal Cost)> totals = [(0, 0)];
            foreach (var row in rows)
            {
                totals = [.. totals.SelectMany(
                    _ => Enumerable.Range(0, row.Copies + 1),
                    (total, count) => (total.Value + (count * row.Value), total.Cost + (count * row.Cost)))];
            }

            var (word, best) = round % 2 == 0
                ? ("target", totals.Where(total => total.Value >= goal).Min(total => (decimal?)total.Cost))
                : ("budget", totals.Where(total => total.Cost <= goal).Max(total => (decimal?)total.Value));
            var text = FormattableString.Invariant($"{word},{goal}\nvalue,cost,qty\n") + string.Concat(
                rows.Select(row => FormattableString.Invariant($"{row.Value},{row.Cost},{row.Copies}\n")));
            var outcome = (await Run.OfAsync(text)).Outcome;
            var found = outcome == "Impossible" ? (decimal?)null : decimal.Parse(outcome, CultureInfo.InvariantCulture);
            Assert.True(found == best, $"{text}gave {outcome}, not {best}");
        }
    }
}
