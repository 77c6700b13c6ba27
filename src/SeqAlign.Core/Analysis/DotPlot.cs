using SeqAlign.Sequences;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Analysis;

/// <summary>
/// Where two sequences share a word, on a grid of <see cref="Side"/> squares each way: the target across and the query
/// down. The words are long enough that chance puts in only a few dots.
/// </summary>
internal sealed class DotPlot
{
    public const int Side = 280;

    private const int ChanceDots = 100;
    private const int MostWordsHeld = 100_000;

    // Residues are not equally common, so chance matches them as if there were this many.
    private const int EffectiveResidues = 14;

    private readonly string _query;
    private readonly string _target;
    private readonly bool _isNucleotide;

    public DotPlot(string query, string target)
    {
        _query = query;
        _target = target;
        _isNucleotide = Nucleotides.ArePair(Nucleotides.KindOf(query), Nucleotides.KindOf(target));
        double pairs = (double)query.Length * target.Length;
        double letters = Math.Log(Math.Max(1, pairs / ChanceDots), _isNucleotide ? 4 : EffectiveResidues);
        WordLength = Math.Clamp((int)Math.Ceiling(letters), 3, _isNucleotide ? 31 : 12);
        Forward = Dots(isReverse: false);
        Reverse = _isNucleotide ? Dots(isReverse: true) : [];
    }

    public int WordLength { get; }

    /// <summary>The squares with a dot, each as its row times <see cref="Side"/> plus its column.</summary>
    public int[] Forward { get; }

    /// <summary>The same for the query's other strand, at its positions as given.</summary>
    public int[] Reverse { get; }

    private int[] Dots(bool isReverse)
    {
        // Of a long query, evenly spaced words are enough: a square spans hundreds of them.
        int stride = (_query.Length / MostWordsHeld) + 1;
        Dictionary<ulong, HashSet<int>> rowsOfWord = [];
        foreach ((int start, ulong word) in Words(isReverse ? Nucleotides.OtherStrand(_query) : _query, stride))
        {
            int row = SquareOf(isReverse ? _query.Length - WordLength - start : start, _query.Length);
            rowsOfWord.TryAdd(word, []);
            rowsOfWord[word].Add(row);
        }

        SortedSet<int> dots = [];
        HashSet<ulong> seenInColumn = [];
        int lastColumn = 0;
        foreach ((int start, ulong word) in Words(_target, stride: 1))
        {
            if (!rowsOfWord.TryGetValue(word, out HashSet<int>? rows))
            {
                continue;
            }

            int column = SquareOf(start, _target.Length);
            if (column != lastColumn)
            {
                seenInColumn.Clear();
                lastColumn = column;
            }

            if (seenInColumn.Add(word))
            {
                dots.UnionWith(rows.Select(row => (row * Side) + column));
            }
        }

        return [.. dots];
    }

    private int SquareOf(int wordStart, int length) => (int)((wordStart + (WordLength / 2L)) * Side / length);

    /// <summary>The words without an unknown letter, packed into numbers.</summary>
    private IEnumerable<(int Start, ulong Word)> Words(string letters, int stride)
    {
        var word = new PackedWord(WordLength, _isNucleotide ? PackedWord.BitsOfBase : PackedWord.BitsOfResidue);
        for (int position = 0; position < letters.Length; position++)
        {
            if (word.Advance(DigitOf(letters[position])) && (stride == 1 || position % stride == 0))
            {
                yield return (position + 1 - WordLength, word.Value);
            }
        }
    }

    private int DigitOf(char letter) => _isNucleotide ? Nucleotides.DigitOf(letter) : PackedWord.DigitOfResidue(letter);
}
