namespace SeqAlign.Reads;

/// <summary>
/// Joins the reads of one sample, best overlap first. A join inside a repeat would drop or exchange what lies between
/// the copies without a trace, so an overlap counts only where words that the sample has in one place anchor it.
/// </summary>
internal sealed class ReadAssembly
{
    private readonly OverlapFinder _finder;
    private readonly List<Contig> _contigs = [];
    private readonly List<ContigOverlap> _untried = [];
    private readonly List<ContigOverlap> _refused = [];
    private readonly HashSet<int> _repeatedWords = [];

    /// <summary>Takes time as the square of the number of reads, at worst.</summary>
    public ReadAssembly(IReadOnlyList<SequenceRecord> reads, OverlapFinder finder, Action<double>? onProgress)
    {
        _finder = finder;
        foreach ((int place, SequenceRecord read) in reads.Index())
        {
            AddRead(Contig.Of(read, place));
            onProgress?.Invoke(0.5 * Math.Pow((place + 1.0) / reads.Count, 2));
        }

        while (_untried.MaxBy(overlap => overlap.Score) is { } best)
        {
            _untried.Remove(best);
            if (!IsTrusted(best) || HasShorterForm(best) || !TryJoin(best))
            {
                _refused.Add(best);
            }

            onProgress?.Invoke(1 - (0.5 * Math.Pow((double)_contigs.Count / reads.Count, 2)));
        }
    }

    /// <summary>In the order of their first reads, and each on the strand of that read.</summary>
    public IReadOnlyList<Contig> Contigs => [.. _contigs.OrderBy(contig => contig.Reads[0])];

    /// <summary>The best overlap of a contig that was not good enough to join it; null where it has none.</summary>
    public ContigOverlap? RefusedOverlapOf(Contig contig) => _refused.Find(overlap => Touches(overlap, contig));

    /// <summary>Where joined reads end as they began, as they do round a plasmid; null where they do not.</summary>
    public ContigOverlap? ClosureOf(Contig contig) =>
        contig.Reads.Length > 1
        && _finder.OfEnds(contig) is { } ends
        && ends.IsAnchored([.. ends.First.RepeatedWords(), .. ends.Second.RepeatedWords()])
            ? ends
            : null;

    // Both strands of a contig have the same reads.
    private static bool Touches(ContigOverlap overlap, Contig contig) =>
        overlap.First.Reads == contig.Reads || overlap.Second.Reads == contig.Reads;

    /// <summary>A word is repeated if a read has it twice, or two reads have it outside their overlap.</summary>
    private void AddRead(Contig read)
    {
        _repeatedWords.UnionWith(read.RepeatedWords());
        foreach (Contig earlier in _contigs)
        {
            ContigOverlap? overlap = Compare(earlier, read);
            if (overlap is not null)
            {
                _untried.Add(overlap);
            }

            HashSet<int> known = earlier.Vocabulary;
            _repeatedWords.UnionWith(read.Words
                .Where(word => known.Contains(word.Forward) || known.Contains(word.Reverse))
                .Select(word => word.OnEitherStrand)
                .Except(overlap is { Agrees: true } ? overlap.MatchedWords() : []));
        }

        _contigs.Add(read);
    }

    private ContigOverlap? Compare(Contig one, Contig other) =>
        one.Reads[0] < other.Reads[0] ? _finder.Between(one, other) : _finder.Between(other, one);

    private bool IsTrusted(ContigOverlap overlap) => overlap.Agrees && overlap.IsAnchored(_repeatedWords);

    /// <summary>An overlap that ends as it begins also fits with one more copy of a tandem repeat between.</summary>
    private bool HasShorterForm(ContigOverlap overlap) =>
        _finder.OfEnds(overlap.First.Slice(overlap.OnFirst)) is not null;

    /// <summary>Whether a contig surely belongs with one of two others, or may lie between them.</summary>
    private bool IsTied(Contig third, ContigOverlap[] overlapsOfTwo)
    {
        ContigOverlap[] fits = Array.FindAll(overlapsOfTwo, overlap => overlap.Agrees && Touches(overlap, third));
        return fits.Length == 2 || fits.Any(IsTrusted);
    }

    /// <summary>Fails where a third contig is tied to the two and does not fit their join, as at a fork.</summary>
    private bool TryJoin(ContigOverlap overlap)
    {
        bool IsOutdated(ContigOverlap other) => Touches(other, overlap.First) || Touches(other, overlap.Second);
        ContigOverlap[] outdated = [.. _untried.Concat(_refused).Where(IsOutdated)];
        Contig joined = overlap.Join();
        List<ContigOverlap> renewed = [];
        foreach (Contig third in _contigs.Where(contig => !Touches(overlap, contig)))
        {
            ContigOverlap? next = Compare(joined, third);
            if (next is not { Agrees: true } && IsTied(third, outdated))
            {
                return false;
            }

            if (next is not null)
            {
                renewed.Add(next);
            }
        }

        _untried.RemoveAll(IsOutdated);
        _refused.RemoveAll(IsOutdated);
        _contigs.RemoveAll(contig => Touches(overlap, contig));
        _untried.AddRange(renewed);
        _contigs.Add(joined);
        return true;
    }
}
