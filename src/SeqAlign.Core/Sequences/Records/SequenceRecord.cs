using System.Text.RegularExpressions;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Sequences.Records;

namespace SeqAlign;

/// <summary>A named sequence, as a file holds it.</summary>
public sealed partial class SequenceRecord
{
    internal const int LongestBareId = 40;

    private bool? _isCircular;

    /// <summary>Makes a record. The letters are checked when they are aligned, not here.</summary>
    public SequenceRecord(string id, string sequence, string description = "", string? quality = null)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(sequence);
        Id = id;
        Description = description ?? "";
        Sequence = sequence;
        Quality = quality;
    }

    /// <summary>The header up to its first white space.</summary>
    public string Id { get; }

    /// <summary>The rest of the header.</summary>
    public string Description { get; }

    /// <summary>The number of characters in <see cref="Sequence"/>.</summary>
    public int Length => Sequence.Length;

    /// <summary>The letters, in the case they were given.</summary>
    public string Sequence { get; }

    /// <summary>FASTQ qualities, one character for each letter; null for other formats.</summary>
    public string? Quality { get; }

    /// <summary>The reading of a file that gave this record, if any.</summary>
    internal FileReading? Source { get; set; }

    /// <summary>
    /// Whether the file calls the sequence a circle, in its field for the topology or else by a tag in the header.
    /// </summary>
    internal bool IsCircular
    {
        get => _isCircular ?? CircularTag().IsMatch(Description);
        init => _isCircular = value ? true : null;
    }

    /// <summary>The annotation as the file states it; null where there is none.</summary>
    internal FeatureTable? FeatureTable { get; init; }

    /// <inheritdoc cref="FeatureTable.Local"/>
    internal IReadOnlyList<Feature> Features => FeatureTable?.Local ?? [];

    /// <summary>The signal of a Sanger read, with a peak for each letter.</summary>
    internal Trace? Trace { get; init; }

    /// <summary>Set only for a row that was cut from an alignment.</summary>
    internal RowNumbering? Numbering { get; private init; }

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>A bare string is its own id while it is short enough to read in a table.</summary>
    internal static SequenceRecord FromText(string text, string role, long number) =>
        new(text.Length <= LongestBareId ? text : role + number, text);

    // As a SnapGene record is described once it is saved, and as NCBI and assemblers tag a FASTA header.
    [GeneratedRegex(@"^circular$|\btopology=circular\b|\bcircular=(true|yes|Y)\b")]
    private static partial Regex CircularTag();
}
