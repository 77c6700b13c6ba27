using SeqAlign.Analysis;
using SeqAlign.Analysis.Effects;
using SeqAlign.Comparing.Placing;
using SeqAlign.Model;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Comparing;

/// <summary>Places a query on a reference, reads its differences, and decides which of them to believe.</summary>
internal sealed class Comparer(ComparisonOptions options, TargetCatalog? targets)
{
    private static readonly Placement Nowhere = new(new EditPath(0, 0, 0, []), Strand.Forward);

    /// <summary>How well a query fits, on one scale for all references. Of equals, the better covered wins.</summary>
    public static double Rank(PreparedSequence query, Reference reference, WorkContext context)
    {
        CodedReference coded = reference.CodedFor(query);
        var pair = new PlacedPair(query, reference, Place(query, coded, context), coded.IsNucleotide);
        EditPath path = pair.PathFromQueryStart;
        JumpScoring scale = coded.IsNucleotide ? JumpScoring.DistantBases : JumpScoring.Proteins;
        long score = scale.ScoreOf(path, coded.EncodeQuery(query.Letters, pair.Placement.Strand), coded.Codes);
        return score + ((path.TargetEnd - path.TargetStart) / (coded.Length + 1.0));
    }

    public Comparison Compare(PreparedSequence query, Reference reference, WorkContext context)
    {
        CodedReference coded = reference.CodedFor(query);
        var pair = new PlacedPair(query, reference, Place(query, coded, context), coded.IsNucleotide);
        var trust = new ReadTrust(query, coded.IsNucleotide, options.MinimumQuality);
        ComparedRows rows = pair.SpellRows();
        Difference[] differences = [.. rows.Differences];
        MovedParts? moved = MovedParts.MayBeIn(pair) ? new(pair, differences, coded, context.Cancellation) : null;
        moved?.Hide(differences);

        var judge = new DifferenceJudge(pair, trust);
        Finding[] findings = judge.Judge(rows, differences);
        return new Comparison(pair, findings, targets)
        {
            Variants = AnnotatedList.Of(rows, findings, reference.Features),
            Covered = Coverage.OfReference(pair, trust, rows, findings),
            Unaligned = Coverage.CountUnaligned(pair, trust, rows, differences),
            Doubts = new ComparisonDoubts(
                moved?.Doubt,
                ComparisonDoubts.OfRival(pair),
                judge.Doubt,
                ComparisonDoubts.OfMixedBase(rows, differences, trust)),
        };
    }

    private static Placement Place(PreparedSequence query, CodedReference reference, WorkContext context) =>
        query.Length == 0 || reference.Length == 0
            ? Nowhere
            : new Placer(reference, context).Place(query.Letters, query.Record.IsCircular) ?? Nowhere;
}
