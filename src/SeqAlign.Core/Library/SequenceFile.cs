using SeqAlign.Formats;

namespace SeqAlign;

/// <summary>Reads sequence files as Import-Sequence does.</summary>
public static class SequenceFile
{
    /// <summary>
    /// Streams the records of a FASTA, FASTQ, GenBank, EMBL, Clustal, Stockholm, CSV, TSV or bare text file, plain or gzip.
    /// The format is found from the content. The file is opened when enumeration starts.
    /// </summary>
    /// <exception cref="SeqAlignException">The file is broken or over a limit; thrown after the records before the fault.</exception>
    public static IEnumerable<SequenceRecord> Read(string path, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return SequenceReader.Read(path, cancellation);
    }
}
