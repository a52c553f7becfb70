using System.Runtime.CompilerServices;
using AllYouCanEat.Storage.Submitting;

namespace AllYouCanEat.EndToEnd.Tests.Fixtures;

/// <summary>What must hold for the whole test process before its first test.</summary>
internal static class TestProcess
{
    [ModuleInitializer]
    public static void Initialize() => ProxyBypass.AddLoopback();
}
