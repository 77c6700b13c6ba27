using System.Text;

namespace SeqAlign.Text;

/// <summary>Splits the rows of CSV and TSV into trimmed cells, with the quoting of RFC 4180.</summary>
internal static class DelimitedText
{
    public const string Delimiters = "\t,;|";

    /// <summary>As a delimiter, this stands for any run of white space, and there is no quoting.</summary>
    public const char Space = ' ';

    /// <summary>The most columns that Excel has.</summary>
    public const int MostCells = 16_384;

    /// <summary>Reads the row that starts at the current line. Line breaks within quotes become spaces.</summary>
    public static List<string> ReadRow(LineReader lines, char delimiter)
    {
        long firstLine = lines.Number;
        var row = new Row(delimiter);
        int emptyCells = delimiter == '\t' ? Math.Clamp(lines.LeadingTabs, 0, MostCells) : 0;
        row.Cells.AddRange(Enumerable.Repeat("", emptyCells));
        int mostBytes = lines.Limits.LineLength;
        long length = 0;
        while (true)
        {
            ReadOnlySpan<byte> line = lines.Whole();
            length += line.Length;
            if (length > mostBytes)
            {
                throw lines.TooLarge("LineTooLarge", $"the row from line {firstLine}", mostBytes, "bytes");
            }

            if (row.Add(lines.Decode(line)))
            {
                return row.Cells.Count <= MostCells
                    ? row.Cells
                    : throw lines.TooLarge("LineTooLarge", "a row", MostCells, "cells");
            }

            if (!lines.Next())
            {
                throw lines.FaultAt(firstLine, "a cell starts with a quote that is never closed.");
            }
        }
    }

    /// <summary>The cells of a single line; one whose quote stays open is left out.</summary>
    public static List<string> Split(string line, char delimiter)
    {
        if (delimiter == Space)
        {
            return [.. line.Split((char[]?)null, MostCells, StringSplitOptions.RemoveEmptyEntries)];
        }

        var row = new Row(delimiter);
        row.Add(line);
        return row.Cells;
    }

    private sealed class Row(char delimiter)
    {
        private readonly StringBuilder _cell = new();
        private bool _isInQuotes;

        public List<string> Cells { get; } = [];

        /// <summary>Whether the row is complete after this line.</summary>
        public bool Add(ReadOnlySpan<char> line)
        {
            while (Cells.Count <= MostCells)
            {
                if (!_isInQuotes && line.TrimStart(' ').StartsWith('"'))
                {
                    line = line.TrimStart(' ')[1..];
                    _isInQuotes = true;
                }

                if (_isInQuotes && !CloseQuotes(ref line))
                {
                    return false;
                }

                // A quoted space is a letter of a cost matrix.
                int end = line.IndexOf(delimiter);
                string cell = _cell.Append((end < 0 ? line : line[..end]).Trim()).ToString();
                Cells.Add(cell.Length == 1 ? cell : SpreadsheetText.Unprotect(cell.Trim()));
                _cell.Clear();
                if (end < 0)
                {
                    break;
                }

                line = line[(end + 1)..];
            }

            return true;
        }

        private bool CloseQuotes(ref ReadOnlySpan<char> line)
        {
            while (line.IndexOf('"') is >= 0 and int quote)
            {
                _cell.Append(line[..quote]);
                line = line[(quote + 1)..];
                if (!line.StartsWith('"'))
                {
                    _isInQuotes = false;
                    return true;
                }

                _cell.Append('"');
                line = line[1..];
            }

            _cell.Append(line).Append(' ');
            return false;
        }
    }
}
