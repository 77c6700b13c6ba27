using System.Globalization;
using SeqAlign.Scoring;

namespace SeqAlign.Statistics;

/// <summary>
/// BLAST's gapped parameters. A scheme is recognised by its values, at any scale, and never by its name:
/// a file of BLOSUM62 is BLOSUM62, and the BLOSUM80 in third bits is not the one that BLAST measured.
/// </summary>
internal static class PublishedParameters
{
    private static readonly Lazy<ILookup<string, double[]>> RowsByScores = new(Load);

    public static KarlinParameters? Find(ScoringScheme scheme)
    {
        Background background = Background.Of(scheme);
        bool isNucleotide = background == Background.Nucleotide;
        if (!scheme.HasPlainGaps || !(isNucleotide || background == Background.Protein))
        {
            return null;
        }

        foreach (IGrouping<string, double[]> rows in RowsByScores.Value.Where(rows => char.IsAsciiDigit(rows.Key[0]) == isNucleotide))
        {
            Func<char, char, double> published = ScoresOf(rows.Key);
            double scale = scheme.ScoreOf('A', 'A') / published('A', 'A');
            bool Agrees(double ours, double theirs) => Math.Abs(ours - (scale * theirs)) < 1e-9;
            if (scale > 0
                && background.Letters.All(query => background.Letters.All(target => Agrees(scheme.ScoreOf(query, target), published(query, target))))
                && rows.FirstOrDefault(row => Agrees(scheme.Unit.ToScore(scheme.Insertion.Open), row[0])
                    && Agrees(scheme.Unit.ToScore(scheme.Insertion.Extend), row[1])) is { } found)
            {
                (double lambda, double k) = (found[2] / scale, found[3]);
                return isNucleotide
                    ? new KarlinParameters(
                        lambda, k, new FixedHitLength(lambda, k, found[4] / scale, found[5]))
                    { ScoreStep = published('A', 'A') == 2 ? 2 * scale : 0 }
                    : new KarlinParameters(lambda, k, VaryingLength(found, scale));
            }
        }

        return null;
    }

    /// <summary>The intercepts follow from what gaps add to each slope (Altschul, Bundschuh, Olsen and Hwa 2001).</summary>
    private static VaryingHitLength VaryingLength(double[] row, double scale)
    {
        (double open, double lambda, double a, double alpha, double sigma) = (row[0], row[2], row[4], row[5], row[6]);
        return new VaryingHitLength(
            Mean: new(a / scale, 2 * open * (row[7] - a), Least: double.NegativeInfinity),
            Variance: new(alpha / scale, 2 * open * (row[8] - alpha), Least: 2 * alpha / lambda),
            Covariance: new(sigma / scale, 2 * open * (row[8] - sigma), Least: 2 * sigma / lambda));
    }

    private static Func<char, char, double> ScoresOf(string name)
    {
        if (name.Split('/') is [string match, string mismatch])
        {
            return (query, target) => Number(query == target ? match : mismatch);
        }

        SubstitutionMatrix matrix = SubstitutionMatrix.Get(name);
        return (query, target) => matrix[query, target];
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static ILookup<string, double[]> Load()
    {
        using var text = new StreamReader(typeof(PublishedParameters).Assembly.GetManifestResourceStream("GappedParameters.txt")!);
        return text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#')
            .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToLookup(fields => fields[0], fields => Array.ConvertAll(fields[1..], Number));
    }
}
