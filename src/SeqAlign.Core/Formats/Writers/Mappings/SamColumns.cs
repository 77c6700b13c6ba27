using System.Buffers;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Mappings;

/// <summary>
/// Columns as SAM and PAF count them, whatever scored them: case is ignored, U is T, and an ambiguity code differs
/// from everything, itself included.
/// </summary>
internal static class SamColumns
{
    public const string UnknownMappingQuality = "255";

    private static readonly SearchValues<char> Storable = SearchValues.Create("ACGTRYSWKMBDHV");

    /// <summary>The alignment must hold only letters.</summary>
    public static CigarRun[] RunsOf(Alignment alignment)
    {
        CigarOperation[] columns = Cigar.Expand(alignment.GetCigarRuns());
        string query = alignment.AlignedQuery, target = alignment.AlignedTarget;
        for (int column = 0; column < columns.Length; column++)
        {
            if (columns[column] is CigarOperation.Match or CigarOperation.Mismatch)
            {
                char letter = Base(query[column]);
                bool isMatch = letter is 'A' or 'C' or 'G' or 'T' && letter == Base(target[column]);
                columns[column] = isMatch ? CigarOperation.Match : CigarOperation.Mismatch;
            }
        }

        return Cigar.Collapse(columns);
    }

    public static bool AreNucleotides(string letters) => Nucleotides.KindOf(letters) != SequenceKind.Protein;

    /// <summary>The letters of a row, whose gaps are the columns of one operation.</summary>
    public static string Without(CigarOperation gap, string row, Alignment alignment)
    {
        char[] letters = new char[row.Length];
        int column = 0, count = 0;
        foreach (CigarRun run in alignment.GetCigarRuns())
        {
            if (run.Operation != gap)
            {
                row.CopyTo(column, letters, count, run.Length);
                count += run.Length;
            }

            column += run.Length;
        }

        return new string(letters, 0, count);
    }

    /// <summary>A letter as BAM can store it.</summary>
    public static char Base(char letter) => char.ToUpperInvariant(letter) switch
    {
        'U' => 'T',
        char upper => Storable.Contains(upper) ? upper : 'N',
    };

    /// <summary>The differences and the score. AS holds only 32-bit integers; other scores take a local tag.</summary>
    public static string Tags(Alignment alignment, IReadOnlyList<CigarRun> runs)
    {
        string differences = $"NM:i:{alignment.Length - runs.ColumnsOf(CigarOperation.Match)}";
        if (alignment.Facts.Unknown.Contains(nameof(Alignment.Score)))
        {
            return differences;
        }

        bool isInteger = double.IsInteger(alignment.Score) && Math.Abs(alignment.Score) <= int.MaxValue;
        return $"{differences}\t{(isInteger ? "AS:i:" : "ZS:f:")}{FieldText.Number(alignment.Score)}";
    }
}
