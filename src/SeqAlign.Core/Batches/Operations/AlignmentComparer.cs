using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>The best alignment of each pair, or only its score, under linear or affine gaps.</summary>
internal class AlignmentComparer(AlignmentOptions options, bool scoreOnly = false)
    : ScoredComparer(options.Scoring, options.Strand, Boundary.Of(options.Mode, options.FreeEnds), options.Mode.ToString())
{
    public override bool ScoreIsResult => scoreOnly;

    protected GapPlacement GapPlacement => options.GapPlacement;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        PreparedPair pair = Pose(query, target, score?.Strand ?? Strand);
        if (scoreOnly)
        {
            return pair.ToResult(score!.Value.Rank);
        }

        using CodeBuffer codes = pair.BorrowCodes();
        PairProblem problem = pair.ProblemIn(codes);
        EditPath path = PairSolver.Align(problem, context, GapPlacement, score is { } known ? pair.Scheme.Unit.StepsToReach(known.Rank) : null);
        return new Alignment(pair.Describe(path, problem));
    }

    protected override double[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        if (queries.Count * targets.Count == 1)
        {
            PreparedPair pair = Pose(queries[0], targets[0], Strand.Forward);
            using CodeBuffer codes = pair.BorrowCodes();
            long minimum = MinimumScore is { } least ? pair.Scheme.Unit.StepsToReach(least) : Cell.Impossible;
            long score = PairSolver.Score(pair.ProblemIn(codes), context, minimum);
            return [score == Cell.Impossible ? Dropped : pair.Scheme.Unit.ToScore(score)];
        }

        // The kinds of a pair's sequences choose its scheme, so a block falls into a few parts.
        double[] ranks = new double[queries.Count * targets.Count];
        foreach (IGrouping<SequenceKind, int> kind in Enumerable.Range(0, queries.Count).GroupBy(query => Rules.KindOf(queries[query])))
        {
            var alike = new Side(queries, [.. kind]);
            var nucleotides = new Side(targets, []);
            var others = new Side(targets, []);
            for (int target = 0; target < targets.Count; target++)
            {
                (Nucleotides.ArePair(kind.Key, Rules.KindOf(targets[target])) ? nucleotides : others).Indexes.Add(target);
            }

            RankPart(alike, nucleotides, nucleotide: true, ranks, context);
            RankPart(alike, others, nucleotide: false, ranks, context);
        }

        return ranks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankPart(Side queries, Side targets, bool nucleotide, double[] ranks, WorkContext context)
    {
        if (queries.Indexes.Count == 0 || targets.Indexes.Count == 0)
        {
            return;
        }

        // A pair without ambiguity codes scores the same under the scheme that knows them.
        ScoringScheme scheme = Rules.For(
            nucleotide ? Rules.NucleotideAlphabetOf(queries.Members.Concat(targets.Members)) : Alphabet.Protein);
        using var buffer = new CodeBuffer(queries.Letters + targets.Letters, scheme.Encoding);
        (ReadOnlyMemory<ushort>[] queryCodes, ReadOnlyMemory<ushort>[] targetCodes) = (queries.Encode(buffer), targets.Encode(buffer));
        scheme.CheckRange((long)queryCodes.Max(codes => codes.Length) + targetCodes.Max(codes => codes.Length));
        long[] scores = BatchScorer.Score(queryCodes, targetCodes, scheme, Boundary, context);
        int next = 0;
        foreach (int query in queries.Indexes)
        {
            foreach (int target in targets.Indexes)
            {
                ranks[(query * targets.All.Count) + target] = Filter(scheme.Unit.ToScore(scores[next++]));
            }
        }
    }

    private sealed record Side(IReadOnlyList<PreparedSequence> All, List<int> Indexes)
    {
        public IEnumerable<PreparedSequence> Members => Indexes.Select(index => All[index]);

        public long Letters => Indexes.Sum(index => (long)All[index].Length);

        public ReadOnlyMemory<ushort>[] Encode(CodeBuffer buffer) => [.. Indexes.Select(index => buffer.Add(All[index]))];
    }
}
