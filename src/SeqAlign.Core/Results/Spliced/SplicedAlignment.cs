using SeqAlign.Results.Spliced;

namespace SeqAlign;

/// <summary>
/// A transcript or a protein aligned with its gene. Positions are 1-based, inclusive and on the sequences as given.
/// The rows and the identity leave the introns out.
/// </summary>
public sealed class SplicedAlignment
{
    private readonly Alignment _alignment;

    internal SplicedAlignment(Alignment alignment) => _alignment = alignment;

    /// <inheritdoc cref="Alignment.QueryId"/>
    public string QueryId => _alignment.QueryId;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public string TargetId => _alignment.TargetId;

    /// <summary>The score in points of about half a bit, rounded to one decimal.</summary>
    public double Score => _alignment.Score;

    /// <inheritdoc cref="Alignment.Identity"/>
    public double Identity => _alignment.Identity;

    /// <inheritdoc cref="Alignment.QueryStart"/>
    public int? QueryStart => _alignment.QueryStart;

    /// <inheritdoc cref="Alignment.QueryEnd"/>
    public int? QueryEnd => _alignment.QueryEnd;

    /// <inheritdoc cref="Alignment.QueryLength"/>
    public int QueryLength => _alignment.QueryLength;

    /// <inheritdoc cref="Alignment.TargetStart"/>
    public int? TargetStart => _alignment.TargetStart;

    /// <inheritdoc cref="Alignment.TargetEnd"/>
    public int? TargetEnd => _alignment.TargetEnd;

    /// <inheritdoc cref="Alignment.TargetLength"/>
    public int TargetLength => _alignment.TargetLength;

    /// <summary><c>Forward</c>, or <c>Reverse</c> where the query reads along the target's other strand.</summary>
    public string Strand => _alignment.Strand;

    /// <summary>The number of exons; 0 where nothing is aligned.</summary>
    public int ExonCount => GetExons().Count;

    /// <summary>The places where a protein skips one or two bases.</summary>
    public int Frameshifts => Splicing.Skips.Count(skip => !skip.IsIntron);

    /// <summary>The stop codons inside the aligned part of a protein.</summary>
    public int Stops => Splicing.StopColumns.Length;

    /// <summary>Such as <c>101-250, 400-523</c>, in the target's order.</summary>
    public string Exons => string.Join(", ", GetExons());

    /// <summary>The scoring in short. It ends in <c>antisense</c> for a read of a transcript's other strand.</summary>
    public string Scoring => _alignment.Scoring;

    /// <summary>The columns as runs of <c>= X I D</c>, and the bases that <c>N</c> and <c>F</c> skip.</summary>
    public string Cigar => _alignment.Cigar;

    /// <inheritdoc cref="Alignment.AlignedQuery"/>
    public string AlignedQuery => _alignment.AlignedQuery;

    /// <summary>The exons' row, which is translated where the query is a protein.</summary>
    public string AlignedTarget => _alignment.AlignedTarget;

    private SpliceFacts Splicing => _alignment.Facts.Splicing!;

    /// <inheritdoc cref="Alignment.GetStrand"/>
    public Strand GetStrand() => _alignment.GetStrand();

    /// <summary>The target's strand that has the splice sites. Only an antisense read's differs from its own.</summary>
    public Strand GetGeneStrand() => Splicing.IsGeneReverse ? SeqAlign.Strand.Reverse : SeqAlign.Strand.Forward;

    /// <summary>The exons, in the target's order.</summary>
    public IReadOnlyList<Exon> GetExons() => SpliceFacts.PartsBetween(Splicing.Introns, _alignment);

    /// <summary>
    /// The same as an alignment, for files and positions. Whatever has no place for an intron refuses it.
    /// </summary>
    public Alignment GetAlignment() => _alignment;

    /// <summary>The ids and the score.</summary>
    public override string ToString() => _alignment.ToString();
}
