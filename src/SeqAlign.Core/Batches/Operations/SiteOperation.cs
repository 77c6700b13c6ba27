using SeqAlign.Distance;
using SeqAlign.Distance.Sites;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>A site of a query, as read on one strand.</summary>
internal readonly record struct StrandedSite(Site Site, Motif Motif, Strand Strand);

/// <summary>Every site of each query in each target.</summary>
internal sealed class SiteOperation(SequenceMatchOptions options, bool isRanked, TargetCatalog targets)
    : FindingOperation<StrandedSite, SequenceMatch>(isRanked)
{
    private static readonly ScoringScheme UnitCosts = new EditScoring(new EditDistanceOptions()).SchemeFor([]);

    private readonly SiteFinder _finder = new(options.MaximumDistance, !options.NoGaps, options.Circular);

    /// <summary>Nothing is scored, but this warns where a protein is sought in DNA.</summary>
    public override ScoringRules Rules { get; } = new(new ScoringOptions { SequenceType = options.SequenceType });

    public override PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        var sequence = PreparedSequence.From(record);

        // This refuses a query that has no reverse strand.
        _ = isQuery && options.Strand is Strand.Reverse or Strand.Both ? sequence.On(Strand.Reverse) : sequence;
        return sequence;
    }

    protected override StrandedSite[][] Find(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context)
    {
        (int Query, Motif Motif, Strand Strand)[] sought = [.. queries.SelectMany(
            (query, index) => MotifsOf(query, target).Select(motif => (index, motif.Motif, motif.Strand)))];
        context.Plan(sought.Sum(one => (long)one.Motif.Letters.Length) * target.Length / 2);
        Site[][] sites = _finder.Find(Array.ConvertAll(sought, one => one.Motif), target.Letters, context);
        var found = new StrandedSite[queries.Count][];
        foreach (((int query, Motif motif, Strand strand), Site[] ofMotif) in sought.Zip(sites))
        {
            StrandedSite[] stranded = Array.ConvertAll(ofMotif, site => new StrandedSite(site, motif, strand));
            found[query] = found[query] is [_, ..] forward ? Merge(forward, stranded, target.Letters) : stranded;
        }

        return found;
    }

    protected override int DistanceOf(StrandedSite found) => found.Site.Distance;

    protected override SequenceMatch ToResult(ScoredPair pair, StrandedSite found)
    {
        (Site site, Motif motif, Strand strand) = found;
        EditRun[] runs = site.Runs ?? [new EditRun(EditOperation.Pair, site.Length)];
        string window = Site.LettersAround(pair.Target.Letters, site.Start, site.Length);
        string query = new GappedRow(motif.Letters, false, 0, runs, EditOperation.Deletion).Text;
        string target = new GappedRow(window, false, 0, runs, EditOperation.Insertion).Text;
        CigarOperation[] columns = [.. query.Zip(target, (top, bottom) => (top, bottom) switch
        {
            (GappedLetters.Gap, _) => CigarOperation.Deletion,
            (_, GappedLetters.Gap) => CigarOperation.Insertion,
            _ => motif.Codes.Matches(top, bottom) ? CigarOperation.Match : CigarOperation.Mismatch,
        })];
        var origin = new PairOrigin(pair.Query.Record, pair.Target.Record, UnitCosts, Boundary.Fitting);
        return new SequenceMatch(new Alignment(new AlignmentFacts
        {
            QueryId = pair.Query.Id,
            TargetId = pair.Target.Id,
            Score = -site.Distance,
            Columns = GappedRows.Count(query, target, Cigar.Collapse(columns)),
            QuerySpan = AlignedSpan.Of(0, pair.Query.Length, pair.Query.Length),
            TargetSpan = AlignedSpan.Around(site.Start, site.End, pair.Target.Length),
            IsReverse = strand == Strand.Reverse,
            Mode = "",
            Scoring = "",
            Origin = origin with { Targets = targets },
        }));
    }

    private static bool IsPalindrome(string letters) =>
        letters.Equals(Nucleotides.OtherStrand(letters), StringComparison.OrdinalIgnoreCase);

    /// <summary>By start, then forward first. A site that reads the same on both strands is kept once.</summary>
    private static StrandedSite[] Merge(StrandedSite[] forward, StrandedSite[] reverse, string target)
    {
        List<StrandedSite> merged = new(forward.Length + reverse.Length);
        foreach (StrandedSite next in forward.Concat(reverse).OrderBy(found => found.Site.Start))
        {
            Site site = next.Site;
            bool isSame = merged.Count > 0
                && (merged[^1].Site.Start, merged[^1].Site.Length) == (site.Start, site.Length)
                && IsPalindrome(Site.LettersAround(target, site.Start, site.Length));
            if (!isSame)
            {
                merged.Add(next);
            }
        }

        return [.. merged];
    }

    /// <summary>Its target tells a degenerate primer from a peptide.</summary>
    private IEnumerable<(Motif Motif, Strand Strand)> MotifsOf(PreparedSequence query, PreparedSequence target)
    {
        bool isNucleotide = Rules.KindOf(query) != SequenceKind.Protein
            && Rules.KindOf(target) >= SequenceKind.ShortNucleotide;
        var codes = MatchTable.Of(isNucleotide, options.CaseSensitive);
        Strand wanted = options.Strand ?? (isNucleotide ? Strand.Both : Strand.Forward);
        if (wanted != Strand.Reverse)
        {
            yield return (new Motif(query.Letters, codes), Strand.Forward);
        }

        string reversed = wanted == Strand.Forward ? query.Letters : Nucleotides.OtherStrand(query.Letters);
        var comparison = options.CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (wanted == Strand.Reverse || !reversed.Equals(query.Letters, comparison))
        {
            yield return (new Motif(reversed, codes), Strand.Reverse);
        }
    }
}
