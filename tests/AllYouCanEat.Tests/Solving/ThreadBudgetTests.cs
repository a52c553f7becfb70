using AllYouCanEat.Contracts;

namespace AllYouCanEat.Tests.Solving;

public class ThreadBudgetTests
{
    [Fact]
    public void Only_threads_that_both_budgets_leave_idle_are_lent()
    {
        var process = new ThreadBudget(3, null);
        ThreadBudget first = new(2, process), second = new(8, process);

        Assert.Equal([true, true, false], [first.TryBorrow(), first.TryBorrow(), first.TryBorrow()]);
        Assert.Equal([true, false, false], [second.TryBorrow(), second.TryBorrow(), second.HasIdle]);
        first.Return();
        Assert.Equal([true, true, false], [second.HasIdle, second.TryBorrow(), first.TryBorrow()]);
        second.Return();
        Assert.True(first.TryBorrow());
    }

    [Fact]
    public void A_thread_with_work_of_its_own_counts_once_and_displaces_a_borrowed_one()
    {
        var process = new ThreadBudget(1, null);
        ThreadBudget lender = new(2, process), newcomer = new(2, process);
        Assert.True(lender.TryBorrow());
        Assert.False(lender.IsExceeded);

        using (newcomer.Enter())
        using (newcomer.Enter())
        {
            Assert.True(lender.IsExceeded);
            lender.Return();
            Assert.Equal((false, false), (lender.IsExceeded, lender.TryBorrow()));
        }

        Assert.Equal([true, false], [lender.TryBorrow(), lender.TryBorrow()]);
    }

    [Fact]
    public void A_call_uses_one_thread_unless_it_asks_for_more()
    {
        Assert.False(new SolverOptions().CreateThreadBudget().TryBorrow());
        Assert.Throws<ArgumentOutOfRangeException>("Threads", () => new SolverOptions { Threads = 0 });
    }
}
