namespace SeqAlign.Analysis.Effects;

/// <summary>The Phred quality of each difference, from the query's own qualities as they were given.</summary>
internal sealed class DifferenceQuality(ComparedRows rows, IReadOnlyList<Difference> differences, string quality)
{
    // A base caller drops or adds one base or two, anywhere in a repeat. No single call makes a longer gap.
    private const int LongestMiscalledGap = 2;
    private const int Flank = 5;

    private readonly int _letters = rows.Query.Length - rows.Query.AsSpan().Count(ComparedRows.Gap);

    /// <summary>The worst call that could have made a short gap, and otherwise the median of the letters.</summary>
    public int Of(int index)
    {
        index = Replacement.SecondHalfOf(differences, index);
        Difference difference = differences[index];
        int start = difference.QueryStart;
        int end = start + difference.Gained.Length;
        if (difference.IsGap && difference.Lost.Length + difference.Gained.Length <= LongestMiscalledGap)
        {
            int slack = Math.Min(Flank, Slack.Of(differences, index, rows.Reference));
            return (end > start ? Qualities(start, end + slack) : Qualities(start - 1, end + slack + 1)).Min();
        }

        int[] qualities = end > start ? Qualities(start, end) : Qualities(start - Flank, end + Flank);
        Array.Sort(qualities);
        return qualities[qualities.Length / 2];
    }

    private int[] Qualities(int start, int end)
    {
        start = Math.Max(0, start);
        int[] qualities = new int[Math.Min(_letters, end) - start];
        for (int letter = 0; letter < qualities.Length; letter++)
        {
            qualities[letter] = quality[rows.QueryPositions.StartOf(start + letter) - 1] - '!';
        }

        return qualities;
    }
}
