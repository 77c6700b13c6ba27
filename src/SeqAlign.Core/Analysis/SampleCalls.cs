namespace SeqAlign.Analysis;

/// <summary>A VCF record's place and alleles. An insertion or a deletion begins with the base before it.</summary>
internal readonly record struct Allele(int Position, string Reference, string Alternate)
{
    public bool IsSubstitution => Reference.Length == Alternate.Length;
}

/// <summary>What one sample has along one reference: its alleles, and where it has any known base at all.</summary>
internal sealed class SampleCalls
{
    private const char Gap = ComparedRows.Gap;

    // Sorted, half-open ranges of positions.
    private readonly List<(int Start, int End)> _covered = [], _known = [], _deleted = [];

    public HashSet<Allele> Alleles { get; } = [];

    /// <summary>Whether it has N or another ambiguity code between its ends.</summary>
    public bool HasUnknown { get; private set; }

    public bool Overlaps(int start, int end) => Meets(_covered, start, end);

    public bool HasBase(int position) => Meets(_known, position, position + 1);

    public bool IsKnownAt(int position) => HasBase(position) || Meets(_deleted, position, position + 1);

    /// <summary>Adds an alignment that overlaps no earlier one.</summary>
    public void Add(LeftAligned rows)
    {
        IReadOnlyList<(char Query, char Target)> columns = rows.Columns;
        int position = rows.First;
        for (int column = 0, length; column < columns.Count; column += length)
        {
            (char query, char target) = columns[column];
            length = 1;
            if (query != Gap && target != Gap)
            {
                AddPair(position++, query, target);
                continue;
            }

            var gaps = columns.Skip(column).TakeWhile(next => (query == Gap ? next.Query : next.Target) == Gap);
            string letters = string.Concat(gaps.Select(gap => query == Gap ? gap.Target : gap.Query));
            length = letters.Length;
            if (column > 0)
            {
                AddGap(position - 1, columns[column - 1].Target, letters, isDeletion: query == Gap);
            }

            position += query == Gap ? length : 0;
        }

        Include(_covered, rows.First, position);
    }

    private static bool Meets(List<(int Start, int End)> ranges, int start, int end)
    {
        int before = ~ranges.BinarySearch((end, int.MinValue)) - 1;
        return before >= 0 && ranges[before].End > start;
    }

    private static void Include(List<(int Start, int End)> ranges, int start, int end)
    {
        bool isLast = ranges.Count == 0 || ranges[^1].Start < start;
        int place = isLast ? ranges.Count : ~ranges.BinarySearch((start, int.MinValue));
        if (place > 0 && ranges[place - 1].End == start)
        {
            ranges[place - 1] = (ranges[place - 1].Start, end);
        }
        else
        {
            ranges.Insert(place, (start, end));
        }
    }

    private void AddPair(int position, char query, char target)
    {
        HasUnknown |= query == 'N' && target != 'N';
        if (query == 'N')
        {
            return;
        }

        Include(_known, position, position + 1);
        if (query != target)
        {
            Alleles.Add(new Allele(position, $"{target}", $"{query}"));
        }
    }

    private void AddGap(int position, char before, string letters, bool isDeletion)
    {
        string longer = before + letters;
        Alleles.Add(isDeletion ? new Allele(position, longer, $"{before}") : new Allele(position, $"{before}", longer));
        if (isDeletion)
        {
            Include(_deleted, position + 1, position + longer.Length);
        }
    }
}
