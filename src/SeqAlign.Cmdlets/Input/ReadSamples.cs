using System.Text.RegularExpressions;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Sorts reads into the samples that -GroupBy names, in the order in which they first come.</summary>
internal sealed class ReadSamples(string? groupBy)
{
    private readonly Regex? _pattern = groupBy is null ? null : Parse(groupBy);
    private readonly OrderedDictionary<string, List<SequenceRecord>> _samples = [];

    public int Count => _samples.Count;

    public long ReadCount { get; private set; }

    /// <summary>Without a pattern, all reads are one sample that has no name.</summary>
    public IEnumerable<(string? Name, List<SequenceRecord> Reads)> All =>
        _samples.Select(sample => (_pattern is null ? null : sample.Key, sample.Value));

    public void Add(SequenceRecord read, string? path)
    {
        string name = _pattern is null ? "" : SampleOf(read, Path.GetFileName(path));
        if (!_samples.TryGetValue(name, out List<SequenceRecord>? reads))
        {
            _samples[name] = reads = [];
        }

        // One more than the limit is enough to have the sample refused.
        if (reads.Count <= ReadMerger.MostReads)
        {
            reads.Add(read);
        }

        ReadCount++;
    }

    private static Regex Parse(string pattern)
    {
        try
        {
            var parsed = new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
            SeqAlignException.ThrowIfInvalid(
                parsed.GetGroupNumbers().Length < 2,
                $"-GroupBy '{pattern}' has no group. Put brackets round the sample's name, as in '^(.+)_[FR]'.");
            return parsed;
        }
        catch (RegexParseException fault)
        {
            throw new SeqAlignException(
                "InvalidParameter", $"-GroupBy is no regular expression. {fault.Message}", fault);
        }
    }

    private string SampleOf(SequenceRecord read, string? fileName) =>
        NameIn(fileName) ?? NameIn(read.Id) ?? throw new SeqAlignException(
            "NoSampleName",
            $"-GroupBy '{_pattern}' finds no sample's name in the id '{read.Id}'"
            + $"{(fileName is null ? "" : $" or the file's name '{fileName}'")}, so the read is left out.");

    private string? NameIn(string? text) =>
        text is not null && _pattern!.Match(text).Groups[1].Value is [_, ..] name ? name : null;
}
