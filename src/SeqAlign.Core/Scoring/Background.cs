using SeqAlign.Sequences;

namespace SeqAlign.Scoring;

/// <summary>How often each letter occurs in unrelated sequences.</summary>
internal sealed class Background
{
    public Background(string letters, IEnumerable<double> weights)
    {
        double[] given = [.. weights];
        double total = given.Sum();
        (Letters, Frequencies) = (letters, Array.ConvertAll(given, weight => weight / total));
    }

    public static Background Nucleotide { get; } = new("ACGT", [1, 1, 1, 1]);

    /// <summary>Robinson and Robinson's counts (1991), on which BLAST's parameters rest.</summary>
    public static Background Protein { get; } = new(
        "ACDEFGHIKLMNPQRSTVWY",
        [78.05, 19.25, 53.64, 62.95, 38.56, 73.77, 21.99, 51.42, 57.44, 90.19, 22.43, 44.87, 52.03, 42.64, 51.29, 71.20, 58.41, 64.41, 13.30, 32.16]);

    public string Letters { get; }

    public IReadOnlyList<double> Frequencies { get; }

    public static Background Of(ScoringScheme scheme) => scheme.Matrix?.Background ?? (scheme.Encoding.UracilIsThymine ? Nucleotide : Protein);

    /// <summary>The standard background of a matrix that has the letters for one; otherwise its own letters, equally often.</summary>
    public static Background StandardFor(SubstitutionMatrix matrix)
    {
        Background standard = matrix.IsNucleotide ? Nucleotide : Protein;
        if (standard.Letters.All(letter => matrix.IndexOf(letter, caseSensitive: false) >= 0))
        {
            return standard;
        }

        string own = string.Concat(
            matrix.Letters.Where(letter => letter is not (SubstitutionMatrix.GapLetter or '*' or 'X')).DefaultIfEmpty(matrix.Letters[0]));
        return new Background(own, own.Select(_ => 1.0));
    }

    /// <summary>The distribution of the score of two random letters.</summary>
    public ScoreDistribution ScoresUnder(Func<char, char, double> score) =>
        new(from query in Letters.Zip(Frequencies)
            from target in Letters.Zip(
            Frequencies)
            select (score(query.First, target.First), query.Second * target.Second));

    public string Draw(Random random, int length)
    {
        char Letter()
        {
            int index = 0;
            for (double left = random.NextDouble() - Frequencies[0]; left > 0 && index + 1 < Letters.Length; left -= Frequencies[index])
            {
                index++;
            }

            return Letters[index];
        }

        return string.Concat(Enumerable.Range(0, length).Select(_ => Letter()));
    }
}
