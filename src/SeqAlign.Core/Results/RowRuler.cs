using SeqAlign.Results.Spliced;

namespace SeqAlign.Results;

/// <summary>Leads from the 0-based columns of a row to the positions of its sequence, and back.</summary>
/// <param name="positions">Where the row begins, and which way it runs.</param>
/// <param name="columns">The column of each letter.</param>
/// <param name="offsets">The positions that the row has taken before each letter, without its introns.</param>
/// <param name="introns">Those along the row. One may lie inside a codon.</param>
internal sealed class RowRuler(RowPositions positions, int[] columns, int[] offsets, SkippedBases[] introns)
{
    private int BasesPerLetter => Math.Abs(positions.Step);

    /// <summary>The position of a column's letter, or of the first base of its codon; null for a gap.</summary>
    public int? PositionAt(int column) =>
        Array.BinarySearch(columns, column) is >= 0 and int letter ? At(offsets[letter]) : null;

    /// <summary>The first column whose letter lies on a position; null where there is none.</summary>
    public int? ColumnAt(int position)
    {
        if (OffsetOf(position) is not { } offset)
        {
            return null;
        }

        int letter = CountBelow(offsets, offset - BasesPerLetter + 1);
        return letter < offsets.Length && offsets[letter] <= offset ? columns[letter] : null;
    }

    /// <summary>The number of letters in the columns before one.</summary>
    public int LettersBefore(int column) => CountBelow(columns, column);

    /// <summary>The first and last position in the columns from one up to another; null where all are gaps.</summary>
    public (int First, int Last)? EndsOf(int start, int end)
    {
        int first = LettersBefore(start);
        int last = LettersBefore(end) - 1;
        return first > last ? null : (At(offsets[first]), At(offsets[last] + BasesPerLetter - 1L));
    }

    private static int CountBelow(int[] rising, int value)
    {
        int found = Array.BinarySearch(rising, value);
        return found < 0 ? ~found : found;
    }

    private int At(long offset)
    {
        foreach (SkippedBases intron in introns)
        {
            offset += offset >= intron.Offset ? intron.Length : 0;
        }

        return positions.At(offset);
    }

    /// <summary>Null also for a position in an intron.</summary>
    private int? OffsetOf(int position)
    {
        int? offset = positions.OffsetOf(position);
        for (int index = introns.Length - 1; index >= 0; index--)
        {
            if (offset >= introns[index].Offset)
            {
                offset = offset < introns[index].End ? null : offset - introns[index].Length;
            }
        }

        return offset;
    }
}
