using AllYouCanEat.Cli.Terminal;
using AllYouCanEat.Reading.Text;
using AllYouCanEat.Storage.Submitting;
using Spectre.Console;

namespace AllYouCanEat.Cli.Submitting;

/// <summary>Follows a batch on standard error: with bars on a terminal, and with an occasional line in a log.</summary>
internal static class SubmitProgress
{
    private const int MaxRunningBars = 5;

    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LogPause = TimeSpan.FromSeconds(10);

    /// <summary>After this long with every file uploaded and none started, the app is probably not running.</summary>
    private static readonly TimeSpan Suspicious = TimeSpan.FromSeconds(30);

    /// <summary>Awaits the batch, and gives the advice once if nothing seems to be working on it.</summary>
    public static async Task FollowAsync(IReadOnlyList<Submission> batch, Task running, string advice)
    {
        var hint = $"ayce: no file has a result yet. If the app is not running: {advice}";
        if (Console.IsErrorRedirected)
        {
            await WatchAsync(batch, running, () => Messages.Say(hint), Log(batch));
            return;
        }

        var terminal = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) });
        await terminal.Progress().AutoClear(true).HideCompleted(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new SpinnerColumn())
            .StartAsync(bars => WatchAsync(batch, running, () => terminal.WriteLine(hint), Draw(batch, bars)));
    }

    private static async Task WatchAsync(IReadOnlyList<Submission> batch, Task running, Action advise, Action refresh)
    {
        var advised = false;
        do
        {
            refresh();
            if (!advised && batch.All(each => each is { Status: null, Progress: null } && each.Elapsed > Suspicious))
            {
                advise();
                advised = true;
            }
        }
        while (await Task.WhenAny(running, Task.Delay(Refresh)) != running);

        await running;
        if (!advised && batch.All(each => each is { Status: Submission.TimedOut, Progress: null }))
        {
            advise();
        }
    }

    // A file gets a line when it is first seen to run, and then one for any news, after a pause.
    private static Action Log(IReadOnlyList<Submission> batch)
    {
        Dictionary<Submission, (string Line, TimeSpan At)> said = [];
        return () =>
        {
            foreach (var file in batch.Where(IsRunning))
            {
                var line = Describe(file);
                if (!said.TryGetValue(file, out var last) || (line != last.Line && file.Elapsed - last.At > LogPause))
                {
                    said[file] = (line, file.Elapsed);
                    Messages.Say(line);
                }
            }
        };
    }

    private static Action Draw(IReadOnlyList<Submission> batch, ProgressContext bars)
    {
        var (uploaded, done) = (bars.AddTask("Uploaded"), bars.AddTask("Done"));
        Dictionary<Submission, ProgressTask> shown = [];
        return () =>
        {
            Count(uploaded, "Uploaded", batch.Count(submission => submission.Version is not null));
            Count(done, "Done", batch.Count(submission => submission.Status is not null));
            foreach (var (file, bar) in shown.Where(pair => !IsRunning(pair.Key)).ToList())
            {
                bar.Value = bar.MaxValue;
                shown.Remove(file);
            }

            foreach (var file in shown.Keys.Union(batch.Where(IsRunning)).Take(MaxRunningBars).ToList())
            {
                // A full bar is hidden, so that of a running file stops just short.
                var bar = shown[file] = shown.GetValueOrDefault(file) ?? bars.AddTask(Markup.Escape(Describe(file)));
                var (cases, declared) = file.Progress.GetValueOrDefault();
                bar.Description = Markup.Escape(Describe(file));
                bar.IsIndeterminate = declared is null;
                bar.Value = declared > 0 ? 99.0 * cases / declared.Value : 0;
            }
        };

        void Count(ProgressTask bar, string label, int files) =>
            (bar.Description, bar.Value) = ($"{label} {files} of {batch.Count}", 100.0 * files / batch.Count);
    }

    private static bool IsRunning(Submission file) => file is { Status: null, Progress: not null };

    private static string Describe(Submission file) => file.Progress.GetValueOrDefault() switch
    {
        (var cases, { } declared) => $"{file.File.Name}: {cases:N0} of {Excerpt.Count(declared, "case", "cases")} done",
        var (cases, _) => $"{file.File.Name}: {Excerpt.Count(cases, "case", "cases")} done",
    };
}
