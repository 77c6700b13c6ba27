using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>A score for each pair of letters. Rows are query letters; a <c>-</c> row and column hold gap scores by letter.</summary>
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
            throw new SeqAlignException("InvalidMatrix", $"Matrix '{name}' needs at least one letter, and each letter once: '{letters}'.");
        }

        if (scores.GetLength(0) != letters.Length || scores.GetLength(1) != letters.Length)
        {
            throw new SeqAlignException(
                "InvalidMatrix",
                $"Matrix '{name}' has {letters.Length} letters but {scores.GetLength(0)} x {scores.GetLength(1)} scores.");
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

    /// <summary>Whether every letter is a nucleotide code.</summary>
    internal bool IsNucleotide => Nucleotides.AreAllIupac(string.Concat(Letters.Where(letter => letter is not (GapLetter or '*' or 'X'))));

    /// <summary>The score of a query letter against a target letter, in either case.</summary>
    public double this[char query, char target] => _scores[Require(query), Require(target)];

    /// <summary>A built-in matrix, by its name in any case.</summary>
    public static SubstitutionMatrix Get(string name) => BuiltInMatrices.Find(name) ?? throw BuiltInMatrices.Unknown(name);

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

    internal double At(int row, int column) => _scores[row, column];

    private int Require(char letter)
    {
        int index = IndexOf(letter, caseSensitive: Letters.Contains(letter));
        return index >= 0 ? index : throw new SeqAlignException("LetterNotInMatrix", $"Matrix '{Name}' has no letter '{letter}'.");
    }
}
