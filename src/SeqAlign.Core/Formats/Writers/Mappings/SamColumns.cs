using System.Buffers;
using SeqAlign.Results.Columns;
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
    public static ColumnRuns RunsOf(Alignment alignment)
    {
        string query = alignment.AlignedQuery, target = alignment.AlignedTarget;
        return alignment.Runs.WithMatches((column, _) => AreSameBase(query[column], target[column]));
    }

    public static bool AreNucleotides(string letters) => Nucleotides.KindOf(letters) != SequenceKind.Protein;

    /// <summary>A letter as BAM can store it.</summary>
    public static char Base(char letter) => char.ToUpperInvariant(letter) switch
    {
        'U' => 'T',
        char upper => Storable.Contains(upper) ? upper : 'N',
    };

    public static int DifferencesIn(ColumnRuns runs) => runs.Length - runs.Matches;

    /// <summary>The differences and the score. AS holds only 32-bit integers; other scores take a local tag.</summary>
    public static string Tags(Alignment alignment, ColumnRuns runs)
    {
        string differences = $"NM:i:{DifferencesIn(runs)}";
        if (alignment.Facts.Unknown.Contains(nameof(Alignment.Score)))
        {
            return differences;
        }

        bool isInteger = double.IsInteger(alignment.Score) && Math.Abs(alignment.Score) <= int.MaxValue;
        return $"{differences}\t{(isInteger ? "AS:i:" : "ZS:f:")}{FieldText.Number(alignment.Score)}";
    }

    private static bool AreSameBase(char query, char target) =>
        Base(query) is ('A' or 'C' or 'G' or 'T') and char letter && letter == Base(target);
}
