using System.Globalization;
using SeqAlign.Scoring;

namespace SeqAlign.Statistics;

/// <summary>
/// BLAST's gapped parameters. A scheme is recognised by its values, at any scale, and never by its name:
/// a file of BLOSUM62 is BLOSUM62, and the BLOSUM80 in third bits is not the one that BLAST measured.
/// </summary>
internal static class PublishedParameters
{
    // The nucleotide rows that say from which gap costs on a scheme counts as ungapped.
    private const string UngappedSuffix = "+";
    private const double Tolerance = 1e-9;

    private static readonly Lazy<ILookup<string, double[]>> RowsByScores = new(Load);

    public static KarlinParameters? Find(ScoringScheme scheme, ScoreDistribution randomScores)
    {
        Background background = Background.Of(scheme);
        bool isNucleotide = background == Background.Nucleotide;
        if (!scheme.HasPlainGaps || !(isNucleotide || background == Background.Protein))
        {
            return null;
        }

        IEnumerable<string> names = RowsByScores.Value.Select(rows => rows.Key)
            .Where(name => char.IsAsciiDigit(name[0]) == isNucleotide)
            .Where(name => !name.EndsWith(UngappedSuffix, StringComparison.Ordinal));
        foreach (string name in names)
        {
            if (ScaleOf(scheme, background, ScoresOf(name)) is not { } scale)
            {
                continue;
            }

            double open = scheme.Unit.ToScore(scheme.Insertion.Open) / scale;
            double extend = scheme.Unit.ToScore(scheme.Insertion.Extend) / scale;
            double[]? row = RowsByScores.Value[name]
                .FirstOrDefault(row => Agree(open, row[0]) && Agree(extend, row[1]));
            if (isNucleotide)
            {
                return ForNucleotides(name, row, open, extend, scale, randomScores);
            }

            return row is null ? null : ForProteins(row, scale);
        }

        return null;
    }

    private static bool Agree(double one, double other) => Math.Abs(one - other) < Tolerance;

    /// <summary>The factor by which a scheme's scores are those published; null where they are others.</summary>
    private static double? ScaleOf(ScoringScheme scheme, Background background, Func<char, char, double> published)
    {
        double scale = scheme.ScoreOf('A', 'A') / published('A', 'A');
        bool agrees = scale > 0 && background.Letters.All(query =>
            background.Letters.All(target => Agree(scheme.ScoreOf(query, target), scale * published(query, target))));
        return agrees ? scale : null;
    }

    private static KarlinParameters? ForNucleotides(
        string name, double[]? row, double open, double extend, double scale, ScoreDistribution randomScores)
    {
        double[] limits = RowsByScores.Value[name + UngappedSuffix].Single();
        double leastExistence = limits[0];
        double leastExtend = limits[1];
        double beta = limits[2];
        double step = limits[3];
        if (row is not null)
        {
            double lambda = row[2] / scale;
            var hitLength = new FixedHitLength(lambda, K: row[3], Alpha: row[4] / scale, Beta: row[5]);
            return new KarlinParameters(lambda, hitLength.K, hitLength) { ScoreStep = step * scale };
        }

        bool isBeyondTable = open - extend > leastExistence - Tolerance && extend > leastExtend - Tolerance;
        return isBeyondTable && KarlinParameters.Ungapped(randomScores, beta) is { } ungapped
            ? ungapped with { ScoreStep = step * scale }
            : null;
    }

    /// <summary>
    /// The intercepts follow from what gaps add to each slope (Altschul, Bundschuh, Olsen and Hwa 2001).
    /// </summary>
    private static KarlinParameters ForProteins(double[] row, double scale)
    {
        double open = row[0];
        double lambda = row[2];
        double k = row[3];
        double a = row[4];
        double alpha = row[5];
        double sigma = row[6];
        double ungappedA = row[7];
        double ungappedAlpha = row[8];
        var hitLength = new VaryingHitLength(
            Mean: new(a / scale, 2 * open * (ungappedA - a), Least: double.NegativeInfinity),
            Variance: new(alpha / scale, 2 * open * (ungappedAlpha - alpha), Least: 2 * alpha / lambda),
            Covariance: new(sigma / scale, 2 * open * (ungappedAlpha - sigma), Least: 2 * sigma / lambda));
        return new KarlinParameters(lambda / scale, k, hitLength);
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
        Stream table = typeof(PublishedParameters).Assembly.GetManifestResourceStream("GappedParameters.txt")!;
        using var text = new StreamReader(table);
        return text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#')
            .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToLookup(fields => fields[0], fields => Array.ConvertAll(fields[1..], Number));
    }
}
