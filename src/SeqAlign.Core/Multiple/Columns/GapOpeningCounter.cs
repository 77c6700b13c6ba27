using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Columns;

/// <summary>
/// Counts, column after column, the pairs of rows in which a gap opens, in O(rows) a column.
/// A gap in row g opens against a letter of row r unless r has had a letter since g's last one. With the rows kept
/// sorted by the column of their last letter, those pairs are counted in one sweep.
/// </summary>
internal sealed class GapOpeningCounter(int rowCount)
{
    private readonly int[] _order = [.. Enumerable.Range(0, rowCount)];
    private readonly int[] _lastLetter = new int[rowCount];
    private readonly int[] _withLetter = new int[rowCount];
    private int _column;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Next(ReadOnlySpan<byte> column)
    {
        _column++;
        long openings = 0;
        int letters = 0;
        int gaps = 0;
        int gapsBeforeTie = 0;
        int tie = 0;
        foreach (int row in _order)
        {
            if (_lastLetter[row] != tie)
            {
                openings += (long)(gaps - gapsBeforeTie) * letters;
                gapsBeforeTie = gaps;
                tie = _lastLetter[row];
            }

            if (column[row] == MultipleRows.GapCode)
            {
                _order[gaps++] = row;
            }
            else
            {
                _withLetter[letters++] = row;
                _lastLetter[row] = _column;
            }
        }

        Array.Copy(_withLetter, 0, _order, gaps, letters);
        return openings + ((long)(gaps - gapsBeforeTie) * letters);
    }
}
