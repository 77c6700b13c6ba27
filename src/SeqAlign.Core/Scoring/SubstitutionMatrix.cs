using System.Globalization;
using SeqAlign.Scoring;
using SeqAlign.Scoring.MatrixText;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>
/// A score for each pair of letters. Rows are query letters; a <c>-</c> row and column hold gap scores by letter.
/// </summary>
public sealed class SubstitutionMatrix
{
    internal const char GapLetter = '-';

    private readonly double[,] _scores;

    /// <summary>Makes a matrix whose rows and columns both follow the order of <paramref name="letters"/>.</summary>
    public SubstitutionMatrix(string name, string letters, double[,] scores)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(letters);
        ArgumentNullException.ThrowIfNull(scores);
        if (letters.Length == 0 || letters.Distinct().Count() != letters.Length)
        {
            throw new SeqAlignException(
                "InvalidMatrix", $"Matrix '{name}' needs at least one letter, and each letter once: '{letters}'.");
        }

        if (scores.GetLength(0) != letters.Length || scores.GetLength(1) != letters.Length)
        {
            throw new SeqAlignException(
                "InvalidMatrix",
                $"Matrix '{name}' has {letters.Length} letters "
                + $"but {scores.GetLength(0)} x {scores.GetLength(1)} scores.");
        }

        Name = name;
        Letters = letters;
        _scores = (double[,])scores.Clone();
    }

    /// <summary>The names that <see cref="Get"/> knows.</summary>
    public static IReadOnlyList<string> BuiltInNames => BuiltInMatrices.Names;

    /// <summary>The built-in name, or the name of the file.</summary>
    public string Name { get; }

    /// <summary>The letters, in the order of the rows and columns.</summary>
    public string Letters { get; }

    /// <summary>Where the values come from; empty where that is not known.</summary>
    public string Source { get; internal init; } = "";

    /// <summary>Score units in one bit, as the matrix was made; null where that is not known.</summary>
    public double? Scale { get; internal init; }

    /// <summary>The mean score of two random letters. Local alignment needs it to be negative.</summary>
    public double ExpectedScore => RandomScores.Expected;

    /// <summary>
    /// The information in one aligned pair of related letters, in bits; null where the scores cannot be read as
    /// log-odds.
    /// </summary>
    public double? RelativeEntropy => RandomScores.Entropy / Math.Log(2);

    /// <summary>The matrix as CSV text, which lets it pass through Export-Clixml, jobs and remoting.</summary>
    public string Values
    {
        get
        {
            using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
            MatrixWriter.Write(text, this, MatrixFormat.Csv);
            return text.ToString();
        }
    }

    /// <summary>The frequencies of the data behind the matrix where they are known, or else standard ones.</summary>
    internal Background Background { get => field ??= Background.StandardFor(this); init; }

    private ScoreDistribution RandomScores => field ??= Background.ScoresUnder((query, target) => this[query, target]);

    /// <summary>The letters without the gap, the stop and X.</summary>
    internal string ResidueLetters => string.Concat(Letters.Where(letter => letter is not (GapLetter or '*' or 'X')));

    /// <summary>Whether every letter is a nucleotide code.</summary>
    internal bool IsNucleotide => Nucleotides.AreAllIupac(ResidueLetters);

    /// <summary>The score of a query letter against a target letter, in either case.</summary>
    public double this[char query, char target] => _scores[Require(query), Require(target)];

    /// <summary>A built-in matrix, by its name in any case.</summary>
    public static SubstitutionMatrix Get(string name) =>
        BuiltInMatrices.Find(name) ?? throw BuiltInMatrices.Unknown(name);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The row of a letter, or -1.</summary>
    internal int IndexOf(char letter, bool caseSensitive)
    {
        if (caseSensitive)
        {
            return Letters.IndexOf(letter);
        }

        int upper = Letters.IndexOf(char.ToUpperInvariant(letter));
        return upper >= 0 ? upper : Letters.IndexOf(char.ToLowerInvariant(letter));
    }

    internal SubstitutionMatrix WithOrigin(string source, double? scale) =>
        new(Name, Letters, _scores) { Source = source, Scale = scale };

    internal double At(int row, int column) => _scores[row, column];

    private int Require(char letter)
    {
        int index = IndexOf(letter, caseSensitive: Letters.Contains(letter));
        return index >= 0
            ? index
            : throw new SeqAlignException("LetterNotInMatrix", $"Matrix '{Name}' has no letter '{letter}'.");
    }
}
