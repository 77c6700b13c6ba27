using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>Which side of a pair was translated, and in which frame.</summary>
internal sealed record Translation(AlignmentSide Side, int Frame)
{
    public const string FrameColumn = "Frame";

    /// <summary>Null for a result that was saved.</summary>
    public GeneticCode? Code { get; init; }

    public Strand Strand => Frame < 0 ? Strand.Reverse : Strand.Forward;

    /// <summary>The nucleotide side of a pair. Refuses one that has none, or two.</summary>
    public static AlignmentSide SideOf(SequenceKind query, SequenceKind target)
    {
        if (query != target && (query >= SequenceKind.ShortNucleotide || target >= SequenceKind.ShortNucleotide))
        {
            return query > target ? AlignmentSide.Query : AlignmentSide.Target;
        }

        Message kind = query >= SequenceKind.ShortNucleotide
            ? (Message)$"nucleotides. Translate one of them with {Term.TranslateSequences}."
            : "proteins.";
        throw new SeqAlignException(
            "NothingToTranslate", $"{Term.Translate} compares a protein with DNA or RNA, but both read as {kind}");
    }

    public int BasesPerLetter(AlignmentSide side) => side == Side ? GeneticCode.CodonLength : 1;

    /// <summary>The frame of a hit that has these positions. On a circle it changes at the origin.</summary>
    public Translation At(AlignedSpan span) => span switch
    {
        { Start: { } start } when Frame > 0 => this with { Frame = ((start - 1) % GeneticCode.CodonLength) + 1 },
        { End: { } end } => this with { Frame = -(((span.SequenceLength - end) % GeneticCode.CodonLength) + 1) },
        _ => this,
    };
}
