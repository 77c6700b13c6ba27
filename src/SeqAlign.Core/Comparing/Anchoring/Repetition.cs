using System.Runtime.CompilerServices;

namespace SeqAlign.Comparing.Anchoring;

/// <summary>A tail of A or a microsatellite matches in many places, so it must not pass for a long anchor.</summary>
internal static class Repetition
{
    // Repeats of one, two and three letters have this period too.
    private const int Period = 6;
    private const int ShortestRun = 5;

    // A longer anchor is evidence enough whatever it holds.
    private const int LongestJudged = 512;

    /// <summary>The letters that do not merely go on with a short repeat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int WorthOf(ReadOnlySpan<ushort> letters)
    {
        int worth = letters.Length;
        int run = 0;
        for (int position = Period; position < letters.Length && letters.Length <= LongestJudged; position++)
        {
            run = letters[position] == letters[position - Period] ? run + 1 : 0;
            if (run >= ShortestRun)
            {
                worth -= run == ShortestRun ? ShortestRun : 1;
            }
        }

        return worth;
    }
}
