namespace SeqAlign.Analysis;

/// <summary>What one sample has along one reference: its alleles, and where it was seen to have none.</summary>
internal sealed class SampleCalls
{
    private readonly PositionSet _covered = new();
    private readonly PositionSet _same = new();
    private readonly PositionSet _known = new();
    private readonly PositionSet _beforeInsertion = new();

    public HashSet<Allele> Alleles { get; } = [];

    /// <summary>Whether it has N or another ambiguity code where the reference has a base.</summary>
    public bool HasUnknown { get; private set; }

    /// <summary>Whether a variant was left out, because its alignment had been round the circle before it.</summary>
    public bool HasVariantOnSecondTurn { get; private set; }

    public bool Overlaps(ComparedRows rows) =>
        RangesOf(rows, 0, FirstTurnOf(rows)).Any(range => _covered.ContainsAny(range.Start, range.End));

    /// <summary>Whether it has a known base at a position, or is known to have lost it.</summary>
    public bool IsKnownAt(int position) => _known.Contains(position);

    /// <summary>Whether it was seen to have the reference's letters there, with nothing between them.</summary>
    public bool HasReference(int position, int length) => _same.ContainsAll(position, position + length)
        && !_beforeInsertion.ContainsAny(position, position + length - 1);

    /// <summary>Whether it was seen to go from a position to the next without an insertion.</summary>
    public bool GoesOn(int position, int next) => !_beforeInsertion.Contains(position) && IsKnownAt(next);

    /// <summary>Adds an alignment that overlaps no earlier one.</summary>
    public void Add(ComparedRows rows)
    {
        int turn = FirstTurnOf(rows);
        int end = 0;
        foreach (Difference difference in LeftAligned.Of(rows))
        {
            AddSame(rows, end, Math.Min(difference.Start, turn));
            end = difference.End;
            if (end <= turn)
            {
                Add(difference, rows);
            }
            else
            {
                HasVariantOnSecondTurn |= difference.Kind != VariantType.Unknown;
            }
        }

        AddSame(rows, end, turn);
        Include(_covered, rows, 0, turn);
    }

    private static int FirstTurnOf(ComparedRows rows) => Math.Min(rows.Reference.Length, rows.TargetLength);

    /// <summary>The positions of some compared letters, in parts that do not cross the origin.</summary>
    private static IEnumerable<(int Start, int End)> RangesOf(ComparedRows rows, int start, int end)
    {
        while (start < end)
        {
            int stop = Math.Min(end, rows.NextOrigin(start + 1));
            int position = rows.TargetPositions.StartOf(start);
            yield return (position, position + stop - start);
            start = stop;
        }
    }

    private static void Include(PositionSet set, ComparedRows rows, int start, int end)
    {
        foreach ((int first, int afterLast) in RangesOf(rows, start, end))
        {
            set.Add(first, afterLast);
        }
    }

    private void AddSame(ComparedRows rows, int start, int end)
    {
        Include(_same, rows, start, end);
        Include(_known, rows, start, end);
    }

    private void Add(Difference difference, ComparedRows rows)
    {
        if (difference.Lost.Length == 0)
        {
            Include(_beforeInsertion, rows, difference.Start - 1, difference.Start);
        }

        if (difference.Kind == VariantType.Unknown)
        {
            HasUnknown |= !difference.Lost.All(rows.IsUnknown);
            return;
        }

        Include(_known, rows, difference.Start, difference.End);
        Alleles.Add(Allele.Of(difference, rows));
    }
}
