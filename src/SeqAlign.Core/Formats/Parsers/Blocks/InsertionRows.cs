using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>
/// A3M, and A2M as hmmalign writes it: capitals and <c>-</c> are the columns that all rows share, and small letters
/// are insertions, opposite which the other rows leave out their gaps.
/// </summary>
internal static class InsertionRows
{
    /// <summary>HH-suite puts rows of predicted or known structure among the sequences.</summary>
    public static bool IsAnnotation(SequenceRecord row) =>
        row.Id is "ss_pred" or "ss_conf" or "ss_dssp" or "sa_dssp" or "aa_dssp" or "aa_pred";

    /// <summary>The rows with those gaps put in; null where the records are not in this form.</summary>
    public static List<SequenceRecord>? Expand(List<SequenceRecord> rows, LineReader lines)
    {
        bool isNamedSo = lines.Name.Contains(".a3m", StringComparison.OrdinalIgnoreCase)
            || lines.Name.Contains(".a2m", StringComparison.OrdinalIgnoreCase);
        if (!isNamedSo && rows.TrueForAll(row => row.Length == rows[0].Length))
        {
            return null;
        }

        int shared = rows.Count > 0 ? rows[0].Sequence.Count(IsShared) : 0;
        if (shared == 0 || rows.Exists(row => row.Sequence.Count(IsShared) != shared || row.Sequence.Contains('.')))
        {
            return null;
        }

        if (!isNamedSo)
        {
            lines.WarnAt(1, "the rows differ in length only by small letters, taken for insertions as in A3M.");
        }

        int[] widths = InsertionWidths(rows, shared);
        long size = (shared + widths.Sum(width => (long)width)) * rows.Count;
        return size <= lines.Limits.AlignmentSize
            ? rows.ConvertAll(row => row.WithBareLetters(WithGaps(row.Sequence, widths)))
            : throw lines.TooLarge("AlignmentTooLarge", "the alignment", lines.Limits.AlignmentSize, "characters");
    }

    private static bool IsShared(char character) => !char.IsAsciiLetterLower(character);

    /// <summary>The longest insertion before each shared column, and after the last.</summary>
    private static int[] InsertionWidths(List<SequenceRecord> rows, int shared)
    {
        int[] widths = new int[shared + 1];
        foreach (SequenceRecord row in rows)
        {
            int column = 0;
            int inserted = 0;
            foreach (char character in row.Sequence)
            {
                (column, inserted) = IsShared(character) ? (column + 1, 0) : (column, inserted + 1);
                widths[column] = Math.Max(widths[column], inserted);
            }
        }

        return widths;
    }

    private static string WithGaps(string row, int[] widths)
    {
        var gapped = new StringBuilder();
        int column = 0;
        int inserted = 0;
        foreach (char character in row)
        {
            gapped.Append('-', IsShared(character) ? widths[column] - inserted : 0).Append(character);
            (column, inserted) = IsShared(character) ? (column + 1, 0) : (column, inserted + 1);
        }

        return gapped.Append('-', widths[column] - inserted).ToString();
    }
}
