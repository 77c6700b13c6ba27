using System.Runtime.CompilerServices;
using SeqAlign.Scoring;
using SeqAlign.Threading;

namespace SeqAlign.Distance;

/// <summary>One word against many texts.</summary>
internal static class WordBatch
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Distances(WordPattern word, ReadOnlySpan<string> texts, EditDistanceMode mode, ScoreUnit unit, Span<double> distances, WorkContext context)
    {
        for (int index = 0; index < texts.Length; index++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            distances[index] = unit.ToScore(word.Distance(texts[index], mode));
        }
    }
}
