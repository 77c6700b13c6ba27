using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Scoring;

namespace SeqAlign.Distance;

/// <summary>One word against many short texts, a text in each of the narrowest lanes that hold the word's bits.</summary>
internal static unsafe class WordBatch
{
    // Longer texts would leave the other lanes idle.
    private const int LongestInLane = 64;

    public static void Distances(
        WordPattern word, ReadOnlySpan<string> texts, EditDistanceMode mode, ScoreUnit unit, Span<double> distances, WorkContext context)
    {
        if (word.Length == 0 || texts.Length < 4 || context.Width == VectorWidth.Scalar)
        {
            for (int index = 0; index < texts.Length; index++)
            {
                distances[index] = word.Distance(texts[index], mode, context.Cancellation);
            }
        }
        else if (word.Length <= 16)
        {
            InLanes<short>(word, texts, mode, distances, context);
        }
        else if (word.Length <= 32)
        {
            InLanes<int>(word, texts, mode, distances, context);
        }
        else
        {
            InLanes<long>(word, texts, mode, distances, context);
        }

        for (int index = 0; unit != ScoreUnit.One && index < texts.Length; index++)
        {
            distances[index] = unit.ToScore((long)distances[index]);
        }
    }

    private static void InLanes<T>(WordPattern word, ReadOnlySpan<string> texts, EditDistanceMode mode, Span<double> distances, WorkContext context)
        where T : unmanaged, IBinaryInteger<T>
    {
        switch (context.Width)
        {
            case VectorWidth.Bits512: InLanes<Lanes512<T>, T>(word, texts, mode, distances, context.Cancellation); break;
            case VectorWidth.Bits256: InLanes<Lanes256<T>, T>(word, texts, mode, distances, context.Cancellation); break;
            default: InLanes<Lanes128<T>, T>(word, texts, mode, distances, context.Cancellation); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void InLanes<TLanes, T>(WordPattern word, ReadOnlySpan<string> texts, EditDistanceMode mode, Span<double> distances,
        CancellationToken cancellation)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        TLanes* matches = stackalloc TLanes[LongestInLane + 1];
        T* lengths = (T*)(matches + LongestInLane);
        ReadOnlySpan<ulong> rowsOf = word.AsciiRows[..128];
        for (int first = 0; first < texts.Length; first += TLanes.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<string> group = texts.Slice(first, Math.Min(TLanes.Count, texts.Length - first));
            int columns = 0;
            ulong leftOut = 0;
            for (int lane = 0; lane < group.Length; lane++)
            {
                string text = group[lane];
                int allBits = text.Length > LongestInLane ? char.MaxValue : 0;
                T* cell = (T*)matches + lane;
                foreach (char letter in allBits == 0 ? text : "")
                {
                    allBits |= letter;
                    *cell = T.CreateTruncating(rowsOf[letter & 127]);
                    cell += TLanes.Count;
                }

                lengths[lane] = T.CreateTruncating(text.Length);
                columns = Math.Max(columns, Math.Min(text.Length, LongestInLane));
                leftOut |= (allBits > 127 ? 1UL : 0) << lane;
            }

            Run<TLanes, T>(matches, columns, TLanes.Load(lengths), word.Length, mode).Store(lengths);
            for (int lane = 0; lane < group.Length; lane++)
            {
                distances[first + lane] = ((leftOut >> lane) & 1) == 0
                    ? int.CreateTruncating(lengths[lane])
                    : word.Distance(group[lane], mode, cancellation);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TLanes Run<TLanes, T>(TLanes* matches, int columns, TLanes lengths, int rows, EditDistanceMode mode)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        TLanes one = TLanes.Broadcast(T.One), firstRowRises = mode == EditDistanceMode.Fitting ? default : one;
        TLanes distance = TLanes.Broadcast(T.CreateTruncating(rows)), result = distance, position = default;
        var column = new BitColumn<TLanes, T>(~default(TLanes), default);
        for (int index = 0; index < columns; index++, position += one)
        {
            column.Advance(matches[index], firstRowRises, default);
            distance += ((column.RisesAcross >>> (rows - 1)) & one) - ((column.FallsAcross >>> (rows - 1)) & one);
            result = TLanes.IfGreater(
                lengths, position, mode == EditDistanceMode.Global ? distance : TLanes.IfGreater(result, distance, distance, result), result);
        }

        return result;
    }
}
