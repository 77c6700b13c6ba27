using SeqAlign.Results.Columns;

namespace SeqAlign.Formats.Writers.Mappings;

/// <summary>One linear alignment of a read, in SAM's words.</summary>
internal sealed class SamPart(Alignment alignment, SamRead read, string reference)
{
    private readonly ColumnRuns _runs = SamColumns.RunsOf(alignment);

    /// <summary>The fields from the reference's name on, with the tags.</summary>
    public string Fields => $"{reference}\t{alignment.TargetStart}\t{SamColumns.UnknownMappingQuality}\t{ClippedCigar}"
        + $"\t*\t0\t0\t{read.Bases}\t{read.Qualities}\t{SamColumns.Tags(alignment, _runs)}{GeneStrandTag}";

    /// <summary>The entry for this part in the SA tag of the read's other parts.</summary>
    public string Summary => $"{reference},{alignment.TargetStart},{(alignment.Facts.IsReverse ? '-' : '+')},"
        + $"{ClippedCigar},{SamColumns.UnknownMappingQuality},{Differences};";

    private int Differences => SamColumns.DifferencesIn(_runs);

    /// <summary>Assemblers of transcripts need it on each line that has an intron.</summary>
    private string GeneStrandTag => alignment.Facts.Splicing is { Skips.Length: > 0 } splicing
        ? $"\tXS:A:{(splicing.IsGeneReverse ? '-' : '+')}"
        : "";

    private string ClippedCigar => $"{read.LeftClip}{_runs.Cigar}{read.RightClip}";
}
