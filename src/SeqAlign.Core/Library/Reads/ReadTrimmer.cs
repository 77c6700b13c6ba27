using SeqAlign.Sequences.Qualities;

namespace SeqAlign;

/// <summary>Cuts the poor ends off reads, by Mott's method. It may be used from many threads.</summary>
/// <example>
/// <code>var trimmed = new ReadTrimmer(20).Trim(SequenceFile.Read("reads.fastq"));</code>
/// </example>
public sealed class ReadTrimmer
{
    internal const int HighestQuality = QualityTrim.HighestQuality;

    // Phred+64 runs from ';' to 'j'. As Phred+33, that is no base below 26, and some above any that a trace has.
    private const char LowestOldMark = ';';
    private const char HighestOldMark = 'j';
    private const char HighestTraceMark = '_';

    private readonly int _minimumQuality;

    /// <summary>Makes a trimmer.</summary>
    /// <param name="minimumQuality">The Phred quality, from 0 to 93, at which a base is worth keeping.</param>
    /// <exception cref="SeqAlignException">The quality is out of range.</exception>
    public ReadTrimmer(int minimumQuality) => _minimumQuality = Checked(minimumQuality);

    /// <summary>Is told, after the last read, of those that were left whole or empty.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Keeps each read's stretch with the greatest sum of the minimum quality's error rate less each base's own.
    /// </summary>
    /// <param name="reads">Reads with Phred+33 qualities. They are taken as they are asked for.</param>
    /// <returns>A record for each read: whole where it has no qualities, and empty where no base is good.</returns>
    public IEnumerable<SequenceRecord> Trim(IEnumerable<SequenceRecord> reads)
    {
        ArgumentNullException.ThrowIfNull(reads);
        return TrimEach(reads);
    }

    internal static int Checked(int minimumQuality)
    {
        SeqAlignException.ThrowIfInvalid(
            minimumQuality is < 0 or > HighestQuality,
            $"The minimum quality is from 0 to {HighestQuality}, not {minimumQuality}.");
        return minimumQuality;
    }

    internal static bool HasQualities(SequenceRecord read) =>
        read.Quality?.Length == read.Length && !read.Quality.AsSpan().ContainsAnyExceptInRange('!', '~');

    private SequenceRecord Cut(SequenceRecord read)
    {
        Range best = QualityTrim.BestStretch(read.Quality, _minimumQuality);
        (int start, int length) = best.GetOffsetAndLength(read.Length);
        return read.Slice(start, length);
    }

    private IEnumerable<SequenceRecord> TrimEach(IEnumerable<SequenceRecord> reads)
    {
        var whole = new Tally();
        var emptied = new Tally();
        bool fitsOldMarks = true;
        bool passesTraceMarks = false;
        foreach (SequenceRecord read in reads)
        {
            if (read.Length > 0 && !HasQualities(read))
            {
                whole.Add(read);
                yield return read;
                continue;
            }

            fitsOldMarks &= !read.Quality.AsSpan().ContainsAnyExceptInRange(LowestOldMark, HighestOldMark);
            passesTraceMarks |= read.Quality.AsSpan().ContainsAnyExceptInRange('!', HighestTraceMark);
            SequenceRecord trimmed = Cut(read);
            if (trimmed.Length == 0 && read.Length > 0)
            {
                emptied.Add(read);
            }

            yield return trimmed;
        }

        whole.Report(OnWarning, "Not trimmed, for lack of a quality for each base");
        emptied.Report(OnWarning, $"Trimmed to nothing, as no base reaches quality {_minimumQuality}");
        if (fitsOldMarks && passesTraceMarks)
        {
            OnWarning?.Invoke("The qualities look like the old Phred+64. They were read as Phred+33, so poor bases may "
                + "have been kept.");
        }
    }

    private sealed class Tally
    {
        private string? _firstId;
        private long _count;

        public void Add(SequenceRecord read)
        {
            _firstId ??= read.Id;
            _count++;
        }

        public void Report(Action<string>? warn, string fate)
        {
            if (_count > 0)
            {
                warn?.Invoke($"{fate}: '{_firstId}'{(_count > 1 ? $" and {_count - 1:N0} more" : "")}.");
            }
        }
    }
}
