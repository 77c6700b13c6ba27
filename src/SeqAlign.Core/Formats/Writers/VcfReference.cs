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

    /// <summary>Whether a record repeats a letter of the reference that the standard lacks, such as U.</summary>
    public bool HasUnusualLetter => Alleles.Any(allele => allele.Reference.AsSpan().ContainsAnyExcept("ACGTN"));

    private IEnumerable<Allele> Alleles => _calls.Values.SelectMany(calls => calls.Alleles);

    public SampleCalls? CallsOf(int sample) => _calls.GetValueOrDefault(sample);

    public SampleCalls Add(int sample, ComparedRows rows)
    {
        _calls.TryAdd(sample, new SampleCalls());
        _calls[sample].Add(rows);
        return _calls[sample];
    }

    /// <summary>
    /// Records bases from a 1-based position on, so that each can get a line where a sample lacks it.
    /// </summary>
    public void Remember(string letters, int first)
    {
        _bases ??= new char[length];
        for (int index = 0; index < letters.Length; index++)
        {
            _bases[(first - 1L + index) % length] = char.ToUpperInvariant(letters[index]);
        }
    }

    /// <summary>
    /// By position: one line for all its substitutions, and then one for each other variant.
    /// </summary>
    public IEnumerable<string> Lines(int sampleCount)
    {
        SampleCalls?[] samples = [.. Enumerable.Range(0, sampleCount).Select(CallsOf)];
        ILookup<int, Allele> alleles = Alleles.Distinct().ToLookup(allele => allele.Position);
        bool IsLacking(int position) => Nucleotides.DigitOf(_bases![position - 1]) >= 0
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

            foreach (Allele other in sorted.Except(changes))
            {
                yield return Line(position, other.Reference, [other], samples);
            }
        }
    }

    /// <summary>A sample gets 0 only where it was seen to have all of REF, and to lack the line's insertion.</summary>
    private string Genotype(SampleCalls? calls, int position, string reference, Allele[] alleles)
    {
        if (calls is null)
        {
            return Missing;
        }

        if (Array.FindIndex(alleles, calls.Alleles.Contains) is >= 0 and int allele)
        {
            return $"{allele + 1}";
        }

        bool isInsertion = reference.Length == 1 && alleles is [{ IsSubstitution: false }];
        bool isSeen = calls.HasReference(position, reference.Length)
            && (!isInsertion || calls.GoesOn(position, next: (position % length) + 1));
        return isSeen ? "0" : Missing;
    }

    private string Line(int position, string reference, Allele[] alleles, SampleCalls?[] samples)
    {
        string alternates = alleles.Length > 0 ? string.Join(',', alleles.Select(allele => allele.Alternate)) : Missing;
        string genotypes = string.Join('\t', samples.Select(calls => Genotype(calls, position, reference, alleles)));
        return $"{name}\t{position}\t.\t{reference}\t{alternates}\t.\t.\t.\tGT\t{genotypes}";
    }
}
