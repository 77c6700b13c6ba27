namespace SeqAlign.Multiple.Progressive;

/// <summary>A rectangle of a table, from its 0-based first row and column up to its ends.</summary>
internal readonly record struct Region(int Row, int Column, int RowEnd, int ColumnEnd)
{
    public int Rows => RowEnd - Row;

    public int Columns => ColumnEnd - Column;

    public long Cells => (long)Rows * Columns;
}
