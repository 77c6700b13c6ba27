using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Kernels.BitVectors;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Distance.Words;

/// <summary>
/// One word against many short texts, a text in each lane where there are enough.
/// <para>
/// The word needs a bit of the lane for each letter, or it would lose its end unseen. Texts that are long or not ASCII
/// leave the lanes, so no distance in them overflows. Its oracle is the textbook table in EditDistanceTests.
/// </para>
/// </summary>
internal static unsafe class WordBatch
{
    private const int LongestInLane = KernelChoice.LongestTextInLane;
    private const int LastAscii = WordPattern.AsciiCount - 1;

    public static void Distances(
        WordPattern word,
        ReadOnlySpan<string> texts,
        EditDistanceMode mode,
        ScoreUnit unit,
        Span<double> distances,
        WorkContext context)
    {
        switch (KernelChoice.ForWord(word.Length, texts.Length, context.Width))
        {
            case KernelKind.WordLanes16: InLanes<short>(word, texts, mode, distances, context); break;
            case KernelKind.WordLanes32: InLanes<int>(word, texts, mode, distances, context); break;
            case KernelKind.WordLanes64: InLanes<long>(word, texts, mode, distances, context); break;
            default: OneByOne(word, texts, mode, distances, context); break;
        }

        for (int index = 0; unit != ScoreUnit.One && index < texts.Length; index++)
        {
            distances[index] = unit.ToScore((long)distances[index]);
        }
    }

    private static void OneByOne(
        WordPattern word,
        ReadOnlySpan<string> texts,
        EditDistanceMode mode,
        Span<double> distances,
        WorkContext context)
    {
        context.Note?.Invoke(Algorithms.Using(WordPattern.Name));
        for (int index = 0; index < texts.Length; index++)
        {
            distances[index] = word.Distance(texts[index], mode, context.Cancellation);
        }
    }

    private static void InLanes<T>(
        WordPattern word,
        ReadOnlySpan<string> texts,
        EditDistanceMode mode,
        Span<double> distances,
        WorkContext context)
        where T : unmanaged, IBinaryInteger<T> =>
        context.Width.Run<TextsInLanes<T>, T, ValueTuple>(new(word, texts, mode, distances, context));

    // Not inlined, so that building the text adds nothing to the frame of the loop that asks for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Name<TLanes, T>() => $"bit vectors, one text in each of the {Algorithms.Lanes<TLanes, T>()}";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void InLanes<TLanes, T>(
        WordPattern word,
        ReadOnlySpan<string> texts,
        EditDistanceMode mode,
        Span<double> distances,
        WorkContext context)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        context.Note?.Invoke(Algorithms.Using(Name<TLanes, T>()));
        CancellationToken cancellation = context.Cancellation;
        bool anyLeftOut = false;

        // A vector of matches for each column, and one more that brings the texts' lengths and takes their distances.
        TLanes* matches = stackalloc TLanes[LongestInLane + 1];
        T* lengths = (T*)(matches + LongestInLane);
        ReadOnlySpan<ulong> rowsOf = word.AsciiRows[..WordPattern.AsciiCount];
        for (int first = 0; first < texts.Length; first += TLanes.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<string> group = texts.Slice(first, Math.Min(TLanes.Count, texts.Length - first));
            int columns = 0;
            ulong leftOut = 0;
            for (int lane = 0; lane < group.Length; lane++)
            {
                string text = group[lane];

                // A text that is too long is marked as not ASCII, so that one test leaves out both.
                int allBits = text.Length > LongestInLane ? char.MaxValue : 0;
                T* cell = (T*)matches + lane;
                foreach (char letter in allBits == 0 ? text : "")
                {
                    allBits |= letter;
                    *cell = T.CreateTruncating(rowsOf[letter & LastAscii]);
                    cell += TLanes.Count;
                }

                lengths[lane] = T.CreateTruncating(text.Length);
                columns = Math.Max(columns, Math.Min(text.Length, LongestInLane));
                leftOut |= (allBits > LastAscii ? 1UL : 0) << lane;
            }

            anyLeftOut |= leftOut != 0;
            Run<TLanes, T>(matches, columns, TLanes.Load(lengths), word, mode).Store(lengths);
            for (int lane = 0; lane < group.Length; lane++)
            {
                distances[first + lane] = ((leftOut >> lane) & 1) == 0
                    ? int.CreateTruncating(lengths[lane])
                    : word.Distance(group[lane], mode, cancellation);
            }
        }

        if (anyLeftOut)
        {
            context.Note?.Invoke(Algorithms.Using(WordPattern.Name));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TLanes Run<TLanes, T>(
        TLanes* matches, int columns, TLanes lengths, WordPattern word, EditDistanceMode mode)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>
    {
        Debug.Assert(word.Length > 0 && word.Length <= 8 * sizeof(T) && columns <= LongestInLane);
        int rows = word.Length;
        TLanes one = TLanes.Broadcast(T.One);
        TLanes firstRowStays = mode == EditDistanceMode.Fitting ? one : default;
        TLanes distance = TLanes.Broadcast(T.CreateTruncating(rows));
        TLanes result = distance;
        TLanes position = default;
        SwapMemory<TLanes, T> swaps = default;
        var column = new BitColumn<TLanes, T>(~default(TLanes), default);
        for (int index = 0; index < columns; index++, position += one)
        {
            if (word.CountsSwaps)
            {
                swaps.Advance(ref column, matches[index], firstRowStays);
            }
            else
            {
                column.Advance(matches[index], firstRowStays);
            }

            distance += ((~column.NoRiseAcross >>> (rows - 1)) & one) - ((column.FallsAcross >>> (rows - 1)) & one);
            TLanes soFar = mode == EditDistanceMode.Global ? distance : TLanes.Min(result, distance);
            result = TLanes.IfGreater(lengths, position, soFar, result);
        }

        return result;
    }

    private readonly ref struct TextsInLanes<T>(
        WordPattern word,
        ReadOnlySpan<string> texts,
        EditDistanceMode mode,
        Span<double> distances,
        WorkContext context) : ILaneJob<T, ValueTuple>
        where T : unmanaged, IBinaryInteger<T>
    {
        private readonly ReadOnlySpan<string> _texts = texts;
        private readonly Span<double> _distances = distances;

        public ValueTuple Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T>
        {
            InLanes<TLanes, T>(word, _texts, mode, _distances, context);
            return default;
        }
    }
}
