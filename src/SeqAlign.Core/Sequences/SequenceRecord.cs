using System.Text.RegularExpressions;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>A named sequence, as a file holds it.</summary>
public sealed partial class SequenceRecord
{
    internal const int LongestBareId = 40;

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

    /// <summary>Whether the file's own field for the topology says circular.</summary>
    internal bool IsMarkedCircular { get; init; }

    /// <summary>Whether that field or the description does. Only an option makes a search go round.</summary>
    internal bool SaysCircular => IsMarkedCircular || CircularTag().IsMatch(Description);

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>A bare string is its own id while it is short enough to read in a table.</summary>
    internal static SequenceRecord FromText(string text, string role, long number) =>
        new(text.Length <= LongestBareId ? text : role + number, text);

    // As SnapGene files are read, and as NCBI and assemblers tag a FASTA header.
    [GeneratedRegex(@"^circular$|\btopology=circular\b|\bcircular=(true|yes|Y)\b")]
    private static partial Regex CircularTag();
}
