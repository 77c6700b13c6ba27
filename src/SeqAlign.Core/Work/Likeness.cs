using SeqAlign.Model;

namespace SeqAlign.Work;

/// <summary>Tells from a few sampled words, in microseconds, whether a long pair may be much alike.</summary>
internal static class Likeness
{
    // A quarter of the words stay whole where about one letter in 18 is edited.
    private const int Samples = 32;
    private const int FewestFound = Samples / 4;
    private const int WordLength = 24;

    // How far from the diagonals between the table's corners a word is looked for.
    private const int Reach = 1024;

    /// <summary>The query must be longer than a word.</summary>
    public static bool IsHigh(PairProblem problem)
    {
        ReadOnlySpan<ushort> query = problem.Query.Span, target = problem.Target.Span;
        int lastDiagonal = target.Length - query.Length;
        int found = 0;
        for (int sample = 0; sample < Samples && found < FewestFound; sample++)
        {
            int row = (query.Length - WordLength) / Samples * sample;
            int first = Math.Clamp(row + Math.Min(0, lastDiagonal) - Reach, 0, target.Length);
            int end = Math.Clamp(row + Math.Max(0, lastDiagonal) + Reach, first, target.Length);
            found += target[first..end].IndexOf(query.Slice(row, WordLength)) >= 0 ? 1 : 0;
        }

        return found >= FewestFound;
    }
}
