using SeqAlign.Analysis;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Comparing;

/// <summary>A comparison as an alignment, for views and files. Its variants are those of the comparison.</summary>
internal sealed class ComparedAlignment(Comparison comparison, TargetCatalog? targets)
    : Alignment(Describe(comparison.Pair, targets)), ISettledAlignment
{
    private static readonly ScoringRules Defaults = new(new ScoringOptions());

    internal Comparison Comparison => comparison;

    ComparedRows ISettledAlignment.SettledRows() => comparison.SettledRows();

    private static AlignmentFacts Describe(PlacedPair placed, TargetCatalog? targets)
    {
        Strand strand = placed.Placement.Strand;
        PreparedSequence whole = placed.Reference.Sequence;

        // The other strand is made here, since a letter that is no code must not refuse it.
        var query = new PreparedSequence(placed.Query.Record, placed.TurnedLetters());
        ScoringScheme scheme = Defaults.For(placed.Query, whole);
        var setting = new PairSetting(scheme, null, Boundary.Local, ResultMode.None, strand) { Targets = targets };
        var pair = new PreparedPair(query, placed.Reference.IsCircular ? whole.Twice() : whole, setting);
        EditPath path = placed.PathFromQueryStart;
        PairProblem problem = pair.Problem;
        path = path with { Score = GivenAlignment.AffineScore(problem, path) };
        return pair.Describe(path, problem) with { SavedMode = nameof(Comparison) };
    }
}
