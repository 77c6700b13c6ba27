using System.Collections.Immutable;

namespace SeqAlign.Sequences.Qualities;

/// <summary>Mott's trimming: a base earns the error rate of the minimum quality, less its own error rate.</summary>
internal static class QualityTrim
{
    /// <summary>The highest quality that a FASTQ character can hold.</summary>
    public const int HighestQuality = '~' - '!';

    private static readonly ImmutableArray<double> ErrorRates =
        [.. Enumerable.Range(0, HighestQuality + 1).Select(phred => Math.Pow(10, -phred / 10.0))];

    /// <summary>
    /// The stretch of Phred+33 characters that earns most. Of equals it is the longest and then the first, so bases of
    /// exactly the minimum quality stay. It is empty where no base reaches the minimum.
    /// </summary>
    public static Range BestStretch(ReadOnlySpan<char> quality, int minimumQuality)
    {
        double limit = ErrorRate(minimumQuality);
        double sum = 0;
        int start = 0;
        double bestSum = 0;
        int bestStart = 0;
        int bestEnd = 0;
        for (int end = 1; end <= quality.Length; end++)
        {
            sum += limit - ErrorRate(quality[end - 1] - '!');
            if (sum < 0)
            {
                sum = 0;
                start = end;
            }
            else if (sum > bestSum || (sum == bestSum && end - start > bestEnd - bestStart))
            {
                bestSum = sum;
                bestStart = start;
                bestEnd = end;
            }
        }

        return bestStart..bestEnd;
    }

    /// <summary>The chance that a base of this quality is wrong.</summary>
    public static double ErrorRate(int phred) => ErrorRates[Math.Clamp(phred, 0, HighestQuality)];
}
