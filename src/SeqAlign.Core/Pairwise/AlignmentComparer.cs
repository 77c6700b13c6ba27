using System.Runtime.CompilerServices;
using SeqAlign.Batches;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Pairwise;

/// <summary>The best alignment of each pair, or only its score, under linear or affine gaps.</summary>
internal class AlignmentComparer(AlignmentOptions options, bool scoreOnly = false)
    : ScoredComparer(options.Scoring, options.Strand, Boundary.Of(options.Mode, options.FreeEnds), options.Mode.ToString())
{
    public override bool ScoreIsResult => scoreOnly;

    protected GapPlacement GapPlacement => options.GapPlacement;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        PosedPair pair = Pose(query, target, score?.Strand ?? Strand);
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
            PosedPair pair = Pose(queries[0], targets[0], Strand.Forward);
            using CodeBuffer codes = pair.BorrowCodes();
            long minimum = MinimumScore is { } least ? pair.Scheme.Unit.StepsToReach(least) : Cell.Impossible;
            long score = PairSolver.Score(pair.ProblemIn(codes), context, minimum);
            return [score == Cell.Impossible ? Dropped : pair.Scheme.Unit.ToScore(score)];
        }

        // Only a pair of two nucleotide sequences takes the nucleotide scheme, so a block falls into three parts.
        double[] ranks = new double[queries.Count * targets.Count];
        (Side nucleotideQueries, Side otherQueries) = Split(queries);
        (Side nucleotideTargets, Side otherTargets) = Split(targets);
        RankPart(nucleotideQueries, nucleotideTargets, nucleotide: true, ranks, context);
        RankPart(nucleotideQueries, otherTargets, nucleotide: false, ranks, context);
        RankPart(otherQueries, new Side(targets, [.. Enumerable.Range(0, targets.Count)]), nucleotide: false, ranks, context);
        return ranks;
    }

    private (Side Nucleotide, Side Other) Split(IReadOnlyList<PreparedSequence> sequences)
    {
        (Side nucleotide, Side other) = (new Side(sequences, []), new Side(sequences, []));
        for (int index = 0; index < sequences.Count; index++)
        {
            (Rules.CountsAsNucleotide(sequences[index]) ? nucleotide : other).Indexes.Add(index);
        }

        return (nucleotide, other);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankPart(Side queries, Side targets, bool nucleotide, double[] ranks, WorkContext context)
    {
        if (queries.Indexes.Count == 0 || targets.Indexes.Count == 0)
        {
            return;
        }

        ScoringScheme scheme = Rules.For(nucleotide);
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
        public long Letters => Indexes.Sum(index => (long)All[index].Length);

        public ReadOnlyMemory<ushort>[] Encode(CodeBuffer buffer) => [.. Indexes.Select(index => buffer.Add(All[index]))];
    }
}
