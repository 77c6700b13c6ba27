namespace SeqAlign;

/// <summary>The formats in which sequences are written.</summary>
public enum SequenceFormat
{
    /// <summary>A header and wrapped letters.</summary>
    Fasta,

    /// <summary>Four lines for each read, with its qualities.</summary>
    Fastq,
}

/// <summary>The formats in which alignments are written.</summary>
public enum AlignmentFormat
{
    /// <summary>SAM 1.6, with the targets as references.</summary>
    Sam,

    /// <summary>minimap2's pairwise mapping format.</summary>
    Paf,

    /// <summary>The twelve columns of BLAST's <c>-outfmt 6</c>.</summary>
    Blast,

    /// <summary>The pair text of EMBOSS needle and water.</summary>
    Emboss,

    /// <summary>FASTA with gaps.</summary>
    Fasta,

    /// <summary>Clustal blocks with a conservation line.</summary>
    Clustal,

    /// <summary>Stockholm 1.0.</summary>
    Stockholm,

    /// <summary>A comma-separated table that is safe in a spreadsheet.</summary>
    Csv,

    /// <summary>The same table with tabs.</summary>
    Tsv,

    /// <summary>A self-contained report.</summary>
    Html,

    /// <summary>VCF 4.2, with a haploid sample for each query.</summary>
    Vcf,

    /// <summary>The neighbour-joining tree of a multiple alignment.</summary>
    Newick,

    /// <summary>Relaxed PHYLIP, with each row on one line.</summary>
    Phylip,

    /// <summary>A NEXUS data block.</summary>
    Nexus,

    /// <summary>GFF3, with the exons of each spliced alignment.</summary>
    Gff3,

    /// <summary>A figure of one alignment, with its numbering and a ruler.</summary>
    Svg,
}
