using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AllYouCanEat.Solving.Bitmasks;

/// <summary>
/// The operations on 64-bit lanes that the kernels need. The runtime compiles a kernel once for each struct below,
/// so one source serves every vector width.
/// </summary>
internal interface IVectorOps<TVector>
    where TVector : struct
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract TVector Indexes { get; }

    static abstract TVector All(long value);

    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Xor(TVector a, TVector b);

    static abstract TVector And(TVector a, TVector b);

    static abstract TVector Min(TVector a, TVector b);

    static abstract TVector Max(TVector a, TVector b);

    /// <summary>In each lane, a &lt; b ? then : otherwise.</summary>
    static abstract TVector IfLess(TVector a, TVector b, TVector then, TVector otherwise);

    /// <summary>Moves lane i to lane i ^ distance.</summary>
    static abstract TVector Swap(TVector a, long distance);

    static abstract long Get(TVector a, int lane);
}

internal static class VectorOps
{
    public const int AlignmentSlack = 7;

    public static Span<TVector> Of<TVector>(Span<long> values)
        where TVector : struct => MemoryMarshal.Cast<long, TVector>(values);

    /// <summary>Picks by whether a lane's index has the bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector Where<TOps, TVector>(long bit, TVector set, TVector clear)
        where TOps : IVectorOps<TVector>
        where TVector : struct => TOps.IfLess(TOps.All(0), TOps.And(TOps.Indexes, TOps.All(bit)), set, clear);

    /// <summary>Skips to the start of a cache line on the stack, so that no vector straddles two.</summary>
    public static unsafe Span<long> Aligned(Span<long> stack) =>
        stack[(int)((-(nint)Unsafe.AsPointer(ref stack[0]) / sizeof(long)) & AlignmentSlack)..];
}

internal readonly struct ScalarOps : IVectorOps<long>
{
    public static int Count => 1;
    public static long Indexes => 0;
    public static long All(long value) => value;
    public static long Add(long a, long b) => a + b;
    public static long Xor(long a, long b) => a ^ b;
    public static long And(long a, long b) => a & b;
    public static long Min(long a, long b) => IfLess(a, b, a, b);
    public static long Max(long a, long b) => IfLess(a, b, b, a);

    // The JIT would branch on a conditional in a loop. No kernel compares values that are 2^63 apart.
    public static long IfLess(long a, long b, long then, long otherwise) =>
        otherwise ^ ((then ^ otherwise) & ((a - b) >> 63));
    public static long Swap(long a, long distance) => a;
    public static long Get(long a, int lane) => a;
}

internal readonly struct Vector128Ops : IVectorOps<Vector128<long>>
{
    public static int Count => Vector128<long>.Count;
    public static Vector128<long> Indexes => Vector128<long>.Indices;
    public static Vector128<long> All(long value) => Vector128.Create(value);
    public static Vector128<long> Add(Vector128<long> a, Vector128<long> b) => a + b;
    public static Vector128<long> Xor(Vector128<long> a, Vector128<long> b) => a ^ b;
    public static Vector128<long> And(Vector128<long> a, Vector128<long> b) => a & b;
    public static Vector128<long> Min(Vector128<long> a, Vector128<long> b) => Vector128.Min(a, b);
    public static Vector128<long> Max(Vector128<long> a, Vector128<long> b) => Vector128.Max(a, b);
    public static Vector128<long> IfLess(
        Vector128<long> a, Vector128<long> b, Vector128<long> then, Vector128<long> otherwise) =>
        Vector128.ConditionalSelect(Vector128.LessThan(a, b), then, otherwise);
    public static Vector128<long> Swap(Vector128<long> a, long distance) =>
        Vector128.ShuffleNative(a, Indexes ^ All(distance));
    public static long Get(Vector128<long> a, int lane) => a[lane];
}

internal readonly struct Vector256Ops : IVectorOps<Vector256<long>>
{
    public static int Count => Vector256<long>.Count;
    public static Vector256<long> Indexes => Vector256<long>.Indices;
    public static Vector256<long> All(long value) => Vector256.Create(value);
    public static Vector256<long> Add(Vector256<long> a, Vector256<long> b) => a + b;
    public static Vector256<long> Xor(Vector256<long> a, Vector256<long> b) => a ^ b;
    public static Vector256<long> And(Vector256<long> a, Vector256<long> b) => a & b;
    public static Vector256<long> Min(Vector256<long> a, Vector256<long> b) => Vector256.Min(a, b);
    public static Vector256<long> Max(Vector256<long> a, Vector256<long> b) => Vector256.Max(a, b);
    public static Vector256<long> IfLess(
        Vector256<long> a, Vector256<long> b, Vector256<long> then, Vector256<long> otherwise) =>
        Vector256.ConditionalSelect(Vector256.LessThan(a, b), then, otherwise);
    public static Vector256<long> Swap(Vector256<long> a, long distance) =>
        Vector256.ShuffleNative(a, Indexes ^ All(distance));
    public static long Get(Vector256<long> a, int lane) => a[lane];
}

internal readonly struct Vector512Ops : IVectorOps<Vector512<long>>
{
    public static int Count => Vector512<long>.Count;
    public static Vector512<long> Indexes => Vector512<long>.Indices;
    public static Vector512<long> All(long value) => Vector512.Create(value);
    public static Vector512<long> Add(Vector512<long> a, Vector512<long> b) => a + b;
    public static Vector512<long> Xor(Vector512<long> a, Vector512<long> b) => a ^ b;
    public static Vector512<long> And(Vector512<long> a, Vector512<long> b) => a & b;
    public static Vector512<long> Min(Vector512<long> a, Vector512<long> b) => Vector512.Min(a, b);
    public static Vector512<long> Max(Vector512<long> a, Vector512<long> b) => Vector512.Max(a, b);
    public static Vector512<long> IfLess(
        Vector512<long> a, Vector512<long> b, Vector512<long> then, Vector512<long> otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(a, b), then, otherwise);
    public static Vector512<long> Swap(Vector512<long> a, long distance) =>
        Vector512.ShuffleNative(a, Indexes ^ All(distance));
    public static long Get(Vector512<long> a, int lane) => a[lane];
}
