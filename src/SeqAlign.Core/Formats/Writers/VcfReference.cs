using SeqAlign.Analysis;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers;

/// <summary>The samples' calls along one reference, and the lines of VCF that they make.</summary>
internal sealed class VcfReference(string name, int length)
{
    private const string Missing = ".";

    private readonly Dictionary<int, SampleCalls> _calls = [];

    // The bases that have been seen, by position from 0; kept only where missing positions are to be listed.
    private char[]? _bases;

    public string Name => name;

    public int Length => length;

    public SampleCalls? CallsOf(int sample) => _calls.GetValueOrDefault(sample);

    public SampleCalls Add(int sample, LeftAligned rows)
    {
        _calls.TryAdd(sample, new SampleCalls());
        _calls[sample].Add(rows);
        return _calls[sample];
    }

    /// <summary>
    /// Records bases from a 1-based position on, so that each can get a line where a sample lacks it.
    /// </summary>
    public void Remember(string row, int first)
    {
        _bases ??= new char[length];
        foreach (char letter in row.Where(letter => letter != GappedLetters.Gap))
        {
            _bases[first++ - 1] = LeftAligned.BaseOf(letter);
        }
    }

    /// <summary>
    /// By position: one line for all its substitutions, and then one for each deletion and insertion.
    /// </summary>
    public IEnumerable<string> Lines(int sampleCount)
    {
        SampleCalls?[] samples = [.. Enumerable.Range(0, sampleCount).Select(CallsOf)];
        ILookup<int, Allele> alleles =
            _calls.Values.SelectMany(calls => calls.Alleles).Distinct().ToLookup(allele => allele.Position);
        bool IsLacking(int position) => _bases![position - 1] is not (default(char) or 'N')
            && Array.Exists(samples, calls => calls?.IsKnownAt(position) != true);
        HashSet<int> lacking = _bases is null ? [] : [.. Enumerable.Range(1, length).Where(IsLacking)];
        foreach (int position in lacking.Union(alleles.Select(place => place.Key)).Order())
        {
            Allele[] sorted = [.. alleles[position]
                .OrderByDescending(allele => allele.Reference.Length)
                .ThenBy(allele => allele.Alternate, StringComparer.Ordinal)];
            Allele[] changes = Array.FindAll(sorted, allele => allele.IsSubstitution);
            if (changes.Length > 0 || lacking.Contains(position))
            {
                string reference = changes.Length > 0 ? changes[0].Reference : $"{_bases![position - 1]}";
                yield return Line(position, reference, changes, samples);
            }

            foreach (Allele gap in sorted.Except(changes))
            {
                yield return Line(position, gap.Reference, [gap], samples);
            }
        }
    }

    /// <summary>
    /// A sample has the reference only where it has a known base, and reaches into what a deletion takes.
    /// </summary>
    private static string Genotype(SampleCalls? calls, int position, string reference, Allele[] alleles)
    {
        if (calls is null)
        {
            return Missing;
        }

        int allele = Array.FindIndex(alleles, calls.Alleles.Contains) + 1;
        bool isSeen = calls.HasBase(position)
            && (reference.Length == 1 || calls.Overlaps(position + 1, position + reference.Length));
        return allele > 0 ? $"{allele}" : isSeen ? "0" : Missing;
    }

    private string Line(int position, string reference, Allele[] alleles, SampleCalls?[] samples)
    {
        string alternates = alleles.Length > 0 ? string.Join(',', alleles.Select(allele => allele.Alternate)) : Missing;
        string genotypes = string.Join('\t', samples.Select(calls => Genotype(calls, position, reference, alleles)));
        return $"{name}\t{position}\t.\t{reference}\t{alternates}\t.\t.\t.\tGT\t{genotypes}";
    }
}
