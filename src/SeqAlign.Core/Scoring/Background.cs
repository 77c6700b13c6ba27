namespace SeqAlign.Scoring;

/// <summary>How often each letter occurs in unrelated sequences.</summary>
internal sealed class Background
{
    public Background(string letters, IEnumerable<double> weights)
    {
        double[] given = [.. weights];
        double total = given.Sum();
        Letters = letters;
        Frequencies = Array.ConvertAll(given, weight => weight / total);
    }

    public static Background Nucleotide { get; } = new("ACGT", [1, 1, 1, 1]);

    /// <summary>Robinson and Robinson's counts (1991), on which BLAST's parameters rest.</summary>
    public static Background Protein { get; } = new(
        "ACDEFGHIKLMNPQRSTVWY",
        [
            78.05, 19.25, 53.64, 62.95, 38.56, 73.77, 21.99, 51.42, 57.44, 90.19,
            22.43, 44.87, 52.03, 42.64, 51.29, 71.20, 58.41, 64.41, 13.30, 32.16,
        ]);

    public string Letters { get; }

    public IReadOnlyList<double> Frequencies { get; }

    public static Background Of(ScoringScheme scheme) =>
        scheme.Matrix?.Background ?? (scheme.Encoding.UracilIsThymine ? Nucleotide : Protein);

    /// <summary>The standard background where the matrix has its letters; else its own, equally often.</summary>
    public static Background StandardFor(SubstitutionMatrix matrix)
    {
        Background standard = matrix.IsNucleotide ? Nucleotide : Protein;
        if (standard.Letters.All(letter => matrix.IndexOf(letter, caseSensitive: false) >= 0))
        {
            return standard;
        }

        string own = string.Concat(matrix.ResidueLetters.DefaultIfEmpty(matrix.Letters[0]));
        return new Background(own, own.Select(_ => 1.0));
    }

    /// <summary>The distribution of the score of two random letters.</summary>
    public ScoreDistribution ScoresUnder(Func<char, char, double> score)
    {
        IEnumerable<(char Letter, double Frequency)> letters = Letters.Zip(Frequencies);
        return new ScoreDistribution(
            from query in letters
            from target in letters
            select (score(query.Letter, target.Letter), query.Frequency * target.Frequency));
    }

    public string Draw(Random random, int length) =>
        string.Concat(Enumerable.Range(0, length).Select(_ => DrawLetter(random)));

    private char DrawLetter(Random random)
    {
        int index = 0;
        double remaining = random.NextDouble() - Frequencies[0];
        while (remaining > 0 && index + 1 < Letters.Length)
        {
            index++;
            remaining -= Frequencies[index];
        }

        return Letters[index];
    }
}
