using SeqAlign.Sequences;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Reads;

/// <summary>One read, or several that are joined. A column that a gap wins stays, for later reads to vote on.</summary>
internal sealed class Contig(ReadColumn[] columns, int[] reads)
{
    public const int WordLength = 12;

    /// <summary>The weight of each base of a read that has no qualities.</summary>
    public const int AssumedQuality = 20;

    private ContigWord[]? _words;

    public ReadColumn[] Columns => columns;

    /// <summary>The places of its reads in the sample, in rising order.</summary>
    public int[] Reads => reads;

    public int Length => columns.Length;

    /// <summary>A letter for each column.</summary>
    public string Letters => field ??= new string(Array.ConvertAll(columns, column => column.Letter));

    public Contig OtherStrand =>
        field ??= new Contig([.. columns.AsEnumerable().Reverse().Select(column => column.Complement())], reads);

    /// <summary>Each word of plain bases, from left to right.</summary>
    public ContigWord[] Words => _words ??= ReadWords();

    /// <summary>The words as this strand reads them.</summary>
    public HashSet<int> Vocabulary => field ??= [.. Words.Select(word => word.Forward)];

    public static Contig Of(SequenceRecord read, int place)
    {
        var columns = new ReadColumn[read.Length];
        for (int position = 0; position < columns.Length; position++)
        {
            int quality = read.Quality is null ? AssumedQuality : read.Quality[position] - '!';
            columns[position] = ReadColumn.Of(read.Sequence[position], quality);
        }

        return new Contig(columns, [place]);
    }

    public Contig Slice(Range range) => new(columns[range], reads);

    /// <summary>The words that it has more than once, on either strand.</summary>
    public IEnumerable<int> RepeatedWords()
    {
        var seen = new HashSet<int>(Words.Length);
        return [.. Words.Select(word => word.OnEitherStrand).Where(word => !seen.Add(word))];
    }

    private ContigWord[] ReadWords()
    {
        var words = new List<ContigWord>(Length);
        var word = new PackedWord(WordLength, PackedWord.BitsOfBase);
        string letters = Letters;
        for (int position = 0; position < letters.Length; position++)
        {
            if (word.Advance(Nucleotides.DigitOf(letters[position])))
            {
                words.Add(new ContigWord(position, (int)word.Value, (int)word.ReverseComplement));
            }
        }

        return [.. words];
    }
}

/// <summary>A word of a contig, with the column of its last base, as each strand reads it.</summary>
internal readonly record struct ContigWord(int Last, int Forward, int Reverse)
{
    public int OnEitherStrand => Math.Min(Forward, Reverse);
}
