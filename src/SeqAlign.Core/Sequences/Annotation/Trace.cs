namespace SeqAlign.Sequences.Annotation;

/// <summary>The signal of a Sanger read: four channels of equal length, and where each base peaks.</summary>
internal sealed class Trace
{
    /// <summary>The order of the channels, in which each base lies opposite its complement.</summary>
    public const string Bases = "ACGT";

    private readonly short[][] _channels;
    private readonly int[] _peaks;

    public Trace(short[][] channels, int[] peaks)
    {
        _channels = channels;
        _peaks = peaks;
    }

    public int SampleCount => _channels[0].Length;

    /// <summary>For each base of the read, an index into the channels.</summary>
    public ReadOnlySpan<int> Peaks => _peaks;

    /// <summary>The signal of A, C, G or T.</summary>
    public ReadOnlySpan<short> Channel(char nucleotide) => _channels[Nucleotides.DigitOf(nucleotide)];

    /// <summary>Some bases, from a 0-based one on. The signal reaches as far as the peaks on either side.</summary>
    public Trace Slice(int first, int count)
    {
        // A base caller's peaks are not always in order.
        int[] reach = _peaks[Math.Max(0, first - 1)..Math.Min(_peaks.Length, first + count + 1)];
        int from = first == 0 ? 0 : reach.Min();
        int to = first + count == _peaks.Length ? SampleCount : reach.Max() + 1;
        return new Trace(
            Array.ConvertAll(_channels, channel => channel[from..to]),
            Array.ConvertAll(_peaks[first..(first + count)], peak => peak - from));
    }

    public Trace ReverseComplement() => new(
        [.. Enumerable.Reverse(_channels).Select(channel => Enumerable.Reverse(channel).ToArray())],
        [.. Enumerable.Reverse(_peaks).Select(peak => SampleCount - 1 - peak)]);
}
