using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace AllYouCanEat.Reading.Judge;

/// <summary>
/// The fast path: lines of two plain numbers. One look at 64 bytes finds where the numbers of several lines end, and a
/// line's digits are then combined in parallel. At any other line it stops, and the general reader goes on.
/// </summary>
internal static class FastLineParser
{
    /// <summary>Every number that is read here is below this.</summary>
    public const long ValueBound = 10_000_000_000_000_000;

    /// <summary>The bytes that one look takes in. The lines in the text's last window are left unread.</summary>
    public const int Window = 64;

    private const int MaxDigits = 16;

    // The 16 bytes at offset n keep the last n bytes of a vector, and turn those digits into their values.
    private static ReadOnlySpan<byte> DigitMasks =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15,
    ];

    /// <summary>Reads lines from <paramref name="position"/> into as many pairs as it can, and says how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Read(ReadOnlySpan<byte> text, ref int position, byte separator, Span<Dish> pairs)
    {
        if (position < MaxDigits || !BitConverter.IsLittleEndian)
        {
            return 0;
        }

        // Every access is from MaxDigits before a window to three bytes past it, and so inside the text.
        ref var origin = ref MemoryMarshal.GetReference(text);
        nint windowStart = position, lastWindowStart = text.Length - Window - 3;
        var count = 0;
        while (count < pairs.Length && windowStart <= lastWindowStart)
        {
            ref var window = ref Unsafe.Add(ref origin, windowStart);
            var stops = NonDigits(ref window, 0) | NonDigits(ref window, 16)
                | NonDigits(ref window, 32) | NonDigits(ref window, 48);
            nint start = 0;
            for (; count < pairs.Length; count++)
            {
                var firstEnd = TakeLowest(ref stops);
                var secondEnd = TakeLowest(ref stops);
                nint firstLength = firstEnd - start, secondLength = secondEnd - firstEnd - 1;
                if ((nuint)((firstLength - 1) | (secondLength - 1)) >= MaxDigits
                    || Unsafe.Add(ref window, firstEnd) != separator)
                {
                    break;
                }

                var end = secondEnd;
                if (Unsafe.Add(ref window, end) != '\n')
                {
                    SkipIf(separator, ref window, ref end, ref stops);
                    SkipIf((byte)'\r', ref window, ref end, ref stops);
                    if (Unsafe.Add(ref window, end) != '\n')
                    {
                        break;
                    }
                }

                pairs[count] = Combine(
                    Digits(ref window, firstEnd, firstLength), Digits(ref window, secondEnd, secondLength));
                start = end + 1;
            }

            // A line that the window cut short starts the next window. One that fails there is not clean.
            if (start == 0)
            {
                break;
            }

            windowStart += start;
        }

        position = (int)windowStart;
        return count;
    }

    // A bit, at its place in the window, for each of 16 bytes that is no digit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong NonDigits(ref byte window, int offset)
    {
        // The addition moves '0' to '9' to the bottom of the signed range.
        var shifted = Vector128.LoadUnsafe(ref window, (nuint)offset) + Vector128.Create((byte)(128 - '0'));
        var isOther = Vector128.GreaterThan(shifted.AsSByte(), Vector128.Create((sbyte)(-128 + 9)));
        return (ulong)isOther.ExtractMostSignificantBits() << offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint TakeLowest(ref ulong stops)
    {
        var index = (nint)ulong.TrailingZeroCount(stops);
        stops &= stops - 1;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SkipIf(byte wanted, ref byte window, ref nint at, ref ulong stops)
    {
        if (Unsafe.Add(ref window, at) == wanted)
        {
            at++;
            stops &= stops - 1;
        }
    }

    // A number's digits at the end of a vector, after zeros.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Digits(ref byte window, nint end, nint length) =>
        (Vector128.LoadUnsafe(ref Unsafe.Add(ref window, end - MaxDigits))
            & Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(DigitMasks), (nuint)length)).AsUInt16();

    // Each step joins neighbouring lanes, of which the lower holds the leading digits: 1 to 2 to 4 to 8 to 16 digits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dish Combine(Vector128<ushort> first, Vector128<ushort> second)
    {
        const ushort TenLowPlusHigh = (10 << 8) + 1;
        var twos = Vector128.Narrow((first * TenLowPlusHigh) >>> 8, (second * TenLowPlusHigh) >>> 8).AsUInt16();
        var fours = (((twos & Vector128.Create((ushort)0xFF)) * 100) + (twos >>> 8)).AsUInt32();
        var eights = (((fours & Vector128.Create(0xFFFFu)) * 10_000) + (fours >>> 16)).AsUInt64();
        return new Dish(Join(eights[0]), Join(eights[1]));

        static long Join(ulong halves) => ((uint)halves * 100_000_000L) + (long)(halves >> 32);
    }
}
