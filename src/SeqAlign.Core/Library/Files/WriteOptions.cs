using System.Globalization;
using SeqAlign.Formats.Writers;

namespace SeqAlign;

/// <summary>How a file is written. Each format takes the options that concern it.</summary>
public sealed record WriteOptions
{
    /// <summary>Adds to the end of the file. SAM, VCF, HTML and matrices are written whole.</summary>
    public bool Append { get; init; }

    /// <summary>Refuses a file that exists.</summary>
    public bool NoClobber { get; init; }

    /// <summary>Writes a file even if it is read-only.</summary>
    public bool Force { get; init; }

    /// <summary>The letters in a line of a FASTA sequence file; 0 for no wrapping.</summary>
    public int LineWidth { get; init; } = SequenceWriter.DefaultLineWidth;

    /// <summary>Gives a table its decimal mark, and CSV its delimiter.</summary>
    public CultureInfo Culture { get; init; } = CultureInfo.InvariantCulture;

    /// <summary>The heading of a report.</summary>
    public string Title { get; init; } = "Alignment report";

    /// <summary>The references of a SAM header. Results that come straight from a batch know theirs.</summary>
    public IEnumerable<SequenceRecord>? References { get; init; }

    /// <summary>
    /// For VCF, the id of the row of a multiple alignment that is the reference; the first unless set.
    /// </summary>
    public string? Reference { get; init; }

    /// <summary>Whether VCF has a line for each position that some sample lacks, as well as for each variant.</summary>
    public bool IncludeUnknown { get; init; }

    /// <summary>Broken files, which only something new and larger than the part that was read may replace.</summary>
    public FailedReadings? Failures { get; init; }

    /// <summary>Is told, when the file is committed, what a reader of it should know.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Takes the same warnings with their terms, in place of <see cref="OnWarning"/>.</summary>
    internal Action<Message>? Warn { get => field ?? Message.SentTo(OnWarning); init; }
}
