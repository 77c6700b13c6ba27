using System.Globalization;
using System.Numerics;

namespace SeqAlign.Scoring;

/// <summary>
/// The largest step that divides every value of a scoring. Kernels count in these steps, so fractional
/// scores are exact and large round ones still fit narrow lanes.
/// </summary>
internal readonly record struct ScoreUnit(long Thousandths)
{
    public const double LargestValue = 1e12;

    public static ScoreUnit One => new(1000);

    /// <summary>The most steps whose score a double still holds exactly.</summary>
    public long LargestExactTotal => (1L << 53) / (Thousandths / Gcd(Thousandths, 1000));

    public static ScoreUnit Of(IEnumerable<double> values)
    {
        long step = 0;
        foreach (double value in values)
        {
            step = Gcd(step, ToThousandths(value));
        }

        return step == 0 ? One : new ScoreUnit(step);
    }

    /// <summary>Refuses a value that cannot be scored exactly; <paramref name="what"/> names it in the error.</summary>
    public static double Check(double value, Message what)
    {
        if (!(Math.Abs(value) <= LargestValue))
        {
            throw new SeqAlignException(
                "InvalidScoring", $"{what} is {Format(value)}; scores must lie between -10^12 and 10^12.");
        }

        // The tolerance forgives the rounding of arithmetic such as 0.1 + 0.2.
        double tolerance = 1e-6 + (Math.Abs(value) * 1e-12);
        if (Math.Abs((value * 1000) - ToThousandths(value)) > tolerance)
        {
            throw new SeqAlignException(
                "InvalidScoring", $"{what} is {Format(value)}; scores are exact up to three decimals, so round it.");
        }

        return value;
    }

    public static string Format(double value) => value.ToString("G15", CultureInfo.InvariantCulture);

    public long ToSteps(double value) => ToThousandths(value) / Thousandths;

    public double ToScore(long steps) => Thousandths == 1000 ? steps : (double)((decimal)steps * Thousandths / 1000);

    /// <summary>The fewest steps that make at least <paramref name="score"/>.</summary>
    public long StepsToReach(double score)
    {
        const double Beyond = 1L << 59;
        long steps = (long)Math.Clamp(Math.Ceiling(score * 1000 / Thousandths), -Beyond, Beyond);
        return Math.Abs(steps) < LargestExactTotal && ToScore(steps - 1) >= score ? steps - 1 : steps;
    }

    public static long Gcd(long a, long b) => (long)BigInteger.GreatestCommonDivisor(a, b);

    private static long ToThousandths(double value) => (long)Math.Round(value * 1000);
}
