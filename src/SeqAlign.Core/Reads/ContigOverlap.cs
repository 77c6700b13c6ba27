using SeqAlign.Model;

namespace SeqAlign.Reads;

/// <summary>An alignment of two contigs that reaches an end of one of them on each side.</summary>
internal sealed class ContigOverlap
{
    /// <summary>The fewest bases that can join two reads. Chance gives as many in one of 10^12 tries.</summary>
    public const int ShortestLength = 20;

    /// <summary>The words of the shortest overlap.</summary>
    public const int FewestWords = ShortestLength - Contig.WordLength + 1;

    // A base of this quality is wrong once in 100 times, so reads of one template differ in fewer than 1 of 20.
    private const int SureQuality = 20;
    private const int SureColumnsPerDifference = 20;

    // Nor do misreadings crowd, as the differences of a replaced stretch or a long indel do.
    private const int CrowdedDifferences = 6;
    private const int CrowdedColumns = 20;

    private readonly EditPath _path;
    private readonly bool _hasCrowdedDifferences;

    /// <summary>The first contig is the path's query, and the second its target.</summary>
    public ContigOverlap(Contig first, Contig second, EditPath path)
    {
        First = first;
        Second = second;
        _path = path;
        List<int> differences = [];
        foreach ((ReadColumn one, ReadColumn other) in FacingColumns.Of(first, second, path))
        {
            if (one.Margin < SureQuality || other.Margin < SureQuality)
            {
                continue;
            }

            SureColumns++;
            if (CallOf(one) != CallOf(other))
            {
                differences.Add(SureColumns);
            }
        }

        SureDifferences = differences.Count;
        _hasCrowdedDifferences = differences
            .Zip(differences.Skip(CrowdedDifferences - 1), (start, end) => end - start)
            .Any(distance => distance < CrowdedColumns);
    }

    public Contig First { get; }

    public Contig Second { get; }

    public long Score => _path.Score;

    /// <summary>The first contig's part of the overlap.</summary>
    public Range OnFirst => _path.QueryStart.._path.QueryEnd;

    public int Length => _path.QueryEnd - _path.QueryStart;

    /// <summary>The columns in which both sides are sure of their calls.</summary>
    public int SureColumns { get; }

    public int SureDifferences { get; }

    /// <summary>Whether the two can be readings of one template.</summary>
    public bool Agrees => !_hasCrowdedDifferences && SureDifferences * SureColumnsPerDifference <= SureColumns;

    /// <summary>The words that face each other unchanged, as <see cref="ContigWord.OnEitherStrand"/>.</summary>
    public IEnumerable<int> MatchedWords()
    {
        int[] matchedUpTo = new int[First.Length];
        (int Row, int Column) last = (-1, -1);
        int matched = 0;
        foreach ((int row, int column) in _path.Pairs())
        {
            int before = last == (row - 1, column - 1) ? matched : 0;
            matched = First.Letters[row - 1] == Second.Letters[column - 1] ? before + 1 : 0;
            matchedUpTo[row - 1] = matched;
            last = (row, column);
        }

        return First.Words
            .Where(word => matchedUpTo[word.Last] >= Contig.WordLength)
            .Select(word => word.OnEitherStrand);
    }

    /// <summary>Whether enough of the matched words lie outside repeats to fix its place.</summary>
    public bool IsAnchored(HashSet<int> repeatedWords) =>
        MatchedWords().Where(word => !repeatedWords.Contains(word)).Take(FewestWords).Count() == FewestWords;

    /// <summary>The two as one, on the first one's strand. On each side, at most one of them goes on.</summary>
    public Contig Join() => new(
        [
            .. First.Columns.AsSpan(0, _path.QueryStart),
            .. Second.Columns.AsSpan(0, _path.TargetStart),
            .. Pool(),
            .. First.Columns.AsSpan(_path.QueryEnd),
            .. Second.Columns.AsSpan(_path.TargetEnd),
        ],
        [.. First.Reads.Concat(Second.Reads).Order()]);

    /// <summary>Once round the circle, where the first is the tail of a contig and the second its head.</summary>
    public Contig Close() => new(
        [.. Pool(), .. Second.Columns.AsSpan(_path.TargetEnd), .. First.Columns.AsSpan(0, _path.QueryStart)],
        First.Reads);

    private static char CallOf(in ReadColumn column) => column.Presence < 0 ? '-' : column.Letter;

    private IEnumerable<ReadColumn> Pool() =>
        FacingColumns.Of(First, Second, _path).Select(pair => pair.First.Plus(pair.Second));
}
