namespace SeqAlign.Distance.Clusters;

/// <summary>Chooses the length of the words that rule representatives out. It changes only the speed.</summary>
internal static class WordChoice
{
    private const int LongestWord = 32;
    private const int SampleSize = 200;

    // A word is telling if only one in so many unrelated sequences has it.
    private const int Rarity = 30;

    // The shares of a sequence's words that the allowed edits should, and may at most, spoil.
    private const double UsualSpoiled = 0.3;
    private const double MostSpoiled = 0.91;

    /// <param name="queries">Longest first.</param>
    /// <param name="minimumSimilarity">From 0 to 1.</param>
    public static int LengthFor(byte[][] queries, double minimumSimilarity)
    {
        int step = Math.Max(1, queries.Length / SampleSize);
        byte[][] sample = [.. queries.Where((query, index) => index % step == 0 && query.Length > 0)];
        if (sample.Length == 0)
        {
            return 1;
        }

        double lettersPerEdit = 1 / (1 - minimumSimilarity);
        double telling = Math.Ceiling(Math.Log(Rarity * sample.Average(query => query.Length), Variety(sample)));

        // A sequence that is shorter than a word meets every representative, so few should be.
        double usual = Math.Min(UsualSpoiled * lettersPerEdit, sample[^1].Length);
        return (int)Math.Clamp(Math.Min(Math.Max(telling, usual), MostSpoiled * lettersPerEdit), 1, LongestWord);
    }

    /// <summary>The size of an even alphabet in which two letters are as often equal; at least 2.</summary>
    private static double Variety(byte[][] sample)
    {
        double[] counts = new double[ClusterLetters.CodeCount];
        foreach (byte code in sample.SelectMany(query => query.Take(SampleSize)))
        {
            counts[code]++;
        }

        return Math.Max(2, Math.Pow(counts.Sum(), 2) / counts.Sum(count => count * count));
    }
}
