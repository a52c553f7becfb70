using AllYouCanEat.Solving.DynamicProgramming;
using AllYouCanEat.Solving.Model;
using AllYouCanEat.Solving.Reduction;
using AllYouCanEat.Solving.Resources;

namespace AllYouCanEat.Solving.Auxiliary;

/// <summary>Bundles equal dishes, and starts the core again if that saves it many steps.</summary>
internal sealed class Bundling(Core core, Problem problem, Workspace workspace, Deadline deadline)
    : AuxiliaryMethod(firstRound: 0)
{
    private readonly Bundler _bundler = new(workspace);

    protected override void Run(long work)
    {
        var count = problem.Dishes.Length;
        deadline.Spend(count);
        _bundler.Apply(problem);
        if (problem.Dishes.Length < count - (count / 8))
        {
            core.Start();
        }
    }
}
