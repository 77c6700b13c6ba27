using SeqAlign.Reads;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>
/// Merges the overlapping reads of a sample, such as a forward and a reverse Sanger read, or a primer walk. It may be
/// used from many threads.
/// </summary>
/// <example>
/// <code>
/// var reads = SequenceFile.Read("forward.ab1").Concat(SequenceFile.Read("reverse.ab1"));
/// MergedRead clone = new ReadMerger { OnWarning = Console.Error.WriteLine }.Merge(reads, "clone")[0];
/// </code>
/// </example>
public sealed class ReadMerger
{
    internal const int DefaultQuality = 20;

    // Every read is compared with every other.
    internal const int MostReads = 200;
    private const int MostBases = 250_000;

    private readonly int _minimumQuality;
    private readonly WorkContext _context = new(threads: 1);

    /// <summary>Makes a merger.</summary>
    /// <param name="minimumQuality">Reads are first trimmed to this, as by <see cref="ReadTrimmer"/>.</param>
    /// <exception cref="SeqAlignException">The quality is out of range.</exception>
    public ReadMerger(int minimumQuality = DefaultQuality) =>
        _minimumQuality = ReadTrimmer.Checked(minimumQuality);

    /// <summary>Is told of reads that are left out or alone, of doubtful conflicts, and of a closed circle.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Is told the share of a sample's work that is done, on the calling thread.</summary>
    public Action<double>? OnProgress { get; init; }

    /// <summary>Trims the reads, finds their strands and overlaps, and lets the better quality win conflicts.</summary>
    /// <param name="reads">Up to 200 reads of one template, with up to 250,000 bases in all.</param>
    /// <param name="sample">The id of the result. Without it, a result has the id of its first read.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>One result where all reads join, and otherwise one for each piece, in the order of the reads.</returns>
    /// <exception cref="SeqAlignException">A read is no DNA or has broken qualities, or a limit is passed.</exception>
    public IReadOnlyList<MergedRead> Merge(
        IEnumerable<SequenceRecord> reads, string? sample = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(reads);
        SequenceRecord[] given = [.. reads.Take(MostReads + 1).Select(Checked)];
        if (given.Length > MostReads || given.Sum(read => (long)read.Length) > MostBases)
        {
            throw new SeqAlignException(
                "SampleTooLarge",
                $"The sample {(sample is null ? $"of read '{given[0].Id}'" : $"'{sample}'")} has more than {MostReads} "
                + $"reads or {MostBases:N0} bases. Merging is for the few reads of one template, not for a whole run.");
        }

        SequenceRecord[] trimmed = Trim(given);
        var assembly = new ReadAssembly(trimmed, new OverlapFinder(_context.With(cancellation)), OnProgress);
        return new MergedSample(sample, trimmed, assembly, OnWarning).Pieces();
    }

    /// <summary>The read as it is merged: bases alone, with a quality for each or with none.</summary>
    internal static SequenceRecord Checked(SequenceRecord read)
    {
        ArgumentNullException.ThrowIfNull(read);
        if (string.IsNullOrEmpty(read.Quality))
        {
            read = read.WithBareLetters(GappedLetters.WithoutGaps(GappedLetters.Clean(read).Sequence));
        }
        else if (!ReadTrimmer.HasQualities(read))
        {
            throw new SeqAlignException(
                "InvalidQuality",
                $"Read '{read.Id}' has {read.Length} bases and {read.Quality.Length} qualities. It needs one for each "
                + "base, from '!' to '~'.");
        }

        // Any read may have to be turned, and this names the first letter that cannot be.
        Nucleotides.RequireStrands(read.Sequence, read.Id);
        return read;
    }

    private SequenceRecord[] Trim(SequenceRecord[] reads)
    {
        SequenceRecord[] trimmed = [.. new ReadTrimmer(_minimumQuality) { OnWarning = OnWarning }.Trim(reads)];
        foreach (SequenceRecord read in reads.Where(read => read.Length == 0))
        {
            OnWarning?.Invoke($"Read '{read.Id}' is empty, and is left out.");
        }

        return Array.FindAll(trimmed, read => read.Length > 0);
    }
}
