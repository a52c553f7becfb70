using System.CommandLine;
using AllYouCanEat.Benchmarks;
using BenchmarkDotNet.Running;

var root = new RootCommand
{
    FeesCommand.Create(),
    InstancesCommand.Create(),
    QuestionsCommand.Create(),
    ScalingCommand.Create(),
    StartupCommand.Create(),
    StockCommand.Create(),
    SuiteCommand.Create(),
    TablesCommand.Create(),
    ThreadsCommand.Create(),
};
if (args is [var first, ..] && root.Subcommands.Any(command => command.Name == first))
{
    return root.Parse(args).Invoke();
}

return BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args)
    .Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
