using System.Runtime.CompilerServices;
using SeqAlign.Batches.Pairing;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Tables;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>Ranks pairs by the score of their best alignment, and drops those below a minimum.</summary>
internal sealed class AlignmentScorer(
    AlignmentOptions options, ScoringRules rules, double? minimumScore, TargetCatalog? catalog) : IPairScorer
{
    private readonly BoundChoice _boundChoice = new();

    public PairPreparer Pairs { get; } = new(
        rules, StrandOf(options), Boundary.Of(options.Mode, options.FreeEnds), options.Mode.ToResultMode(), catalog)
    {
        IsCircular = options.Circular,
        Code = options.Translate ? GeneticCode.Of(options.GeneticCode) : null,
    };

    public Strand Strand => Pairs.Strand;

    public ScoringRules Rules => Pairs.Rules;

    public GapPlacement GapPlacement => options.GapPlacement;

    public double? MinimumScore => minimumScore;

    /// <summary>Whether a score decides if a pair is completed, or on which strand or in which frame.</summary>
    public bool Decides => minimumScore is not null || Strand == Strand.Both || options.Translate;

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery) => Pairs.Prepare(record, isQuery);

    /// <summary>Runs the gap function, which may be a script, but not for pairs that will be refused.</summary>
    public void Admit(PairBlock block)
    {
        if (Rules.Gaps is not { } gaps)
        {
            return;
        }

        int longest = 0;
        for (int pair = 0; pair < block.Count; pair++)
        {
            (int query, int target, _) = block[pair];
            int rows = block.Queries[query].Length;
            int columns = Pairs.Unrolled(block.Targets[target]).Length;
            if (GeneralGapRecurrence.IsAffordable(rows, columns, gaps))
            {
                longest = Math.Max(longest, Math.Max(rows, columns));
            }
        }

        gaps.Evaluate(longest);
    }

    /// <summary>Whether, to judge by its first pair, scoring a block tells where to trace its alignments.</summary>
    public bool FindsEnds(PairBlock block, VectorWidth width)
    {
        (PreparedSequence query, PreparedSequence target) = (block.Queries[0], block.Targets[0]);
        bool areQueriesShort = query.Length < target.Length;
        PreparedSequence first = areQueriesShort ? query : target;
        int count = areQueriesShort ? block.Queries.Count : block.Targets.Count;
        Boundary boundary = areQueriesShort ? Pairs.Boundary.Transposed : Pairs.Boundary;
        return block.Order != PairOrder.SideBySide
            && Rules is { Gaps: null, Options.LongGapOpen: null }
            && KernelChoice.CanScan(Math.Max(query.Length, target.Length), boundary)
            && KernelChoice.FillsLanes(first.Length, (long)count * first.Length, width)
            && first.Length <= KernelChoice.LongestInScan(first.IsNucleotide);
    }

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context) =>
        Score(queries, targets, Cutoffs.None, context);

    public PairScore[] Score(PairBlock block, Cutoffs cutoffs, WorkContext context)
    {
        bool isWorthwhile = KernelChoice.RepaysThresholds(block.Cells);
        cutoffs = isWorthwhile ? cutoffs with { MinimumScore = minimumScore } : Cutoffs.None;
        return Score(block.Queries, block.Targets, cutoffs, context);
    }

    private static double ToRank(long steps, ScoringScheme scheme) =>
        steps == Cell.Impossible ? PairScore.Dropped : scheme.Unit.ToScore(steps);

    /// <summary>Frames take the place of strands.</summary>
    private static Strand StrandOf(AlignmentOptions options) => options.Translate ? Strand.Forward : options.Strand;

    private PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries,
        IReadOnlyList<PreparedSequence> targets,
        Cutoffs cutoffs,
        WorkContext context)
    {
        // Six frames have as many letters as a circle that is written twice.
        int tables = (options.Translate ? 2 : 1) * (options.Circular ? 2 : 1);
        context.Plan(tables == 1 ? 0 : (tables - 1) * PairBlock.CellsOf(queries, targets));
        if (options.Translate)
        {
            var frames = new FrameScores(Pairs, (one, other) => Rank(one, Strand.Forward, other, cutoffs, context));
            return frames.Rank(queries, targets);
        }

        targets = options.Circular ? [.. targets.Select(Pairs.Unrolled)] : targets;
        return PairScore.OnBetterStrand(
            Strand, queries, targets, context, (reads, on) => Rank(reads, on, targets, cutoffs, context));
    }

    private PairScore[] Rank(
        PreparedSequence[] queries,
        Strand strand,
        IReadOnlyList<PreparedSequence> targets,
        Cutoffs cutoffs,
        WorkContext context)
    {
        if (Rules.Gaps is not null)
        {
            return PairScore.RankEach(queries, targets, strand, context, (one, other) => ByTable(one, other, context));
        }

        if (queries.Length * targets.Count == 1)
        {
            return [new PairScore(Alone(queries[0], targets[0], context), strand)];
        }

        // The kinds of a pair's sequences choose its scheme, so a block falls into a few parts.
        var ranks = new PairScore[queries.Length * targets.Count];
        foreach (var kind in Enumerable.Range(0, queries.Length).GroupBy(query => Rules.KindOf(queries[query])))
        {
            var alike = new Part(queries, [.. kind]);
            var nucleotides = new Part(targets, []);
            var others = new Part(targets, []);
            for (int target = 0; target < targets.Count; target++)
            {
                bool isNucleotide = Nucleotides.ArePair(kind.Key, Rules.KindOf(targets[target]));
                (isNucleotide ? nucleotides : others).Indexes.Add(target);
            }

            RankPart(alike, nucleotides, nucleotide: true, strand, cutoffs, ranks, context);
            RankPart(alike, others, nucleotide: false, strand, cutoffs, ranks, context);
        }

        return ranks;
    }

    private double ByTable(PreparedSequence query, PreparedSequence target, WorkContext context)
    {
        ScoreTable table = WholeTables.Fill(Pairs.Prepare(query, target, Strand.Forward), context);
        return Filter(table.Recurrence.ToScore(table.Optimum));
    }

    private double Alone(PreparedSequence query, PreparedSequence target, WorkContext context)
    {
        PreparedPair pair = Pairs.Prepare(query, target, Strand.Forward);
        using CodeBuffer codes = pair.BorrowCodes();
        long minimum = minimumScore is { } least ? pair.Scheme.Unit.StepsToReach(least) : Cell.Impossible;
        long score = PairSolver.Score(pair.ProblemIn(codes), context, minimum);
        return ToRank(score, pair.Scheme);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankPart(
        Part queries,
        Part targets,
        bool nucleotide,
        Strand strand,
        Cutoffs cutoffs,
        PairScore[] ranks,
        WorkContext context)
    {
        if (targets.Indexes.Count == 0)
        {
            return;
        }

        // A pair without ambiguity codes scores the same under the scheme that knows them.
        ScoringScheme scheme = Rules.For(
            nucleotide ? Rules.NucleotideAlphabetOf(queries.Members.Concat(targets.Members)) : Alphabet.Protein);
        using var buffer = new CodeBuffer(queries.Letters + targets.Letters, scheme.Encoding);
        ReadOnlyMemory<ushort>[] queryCodes = queries.Encode(buffer);
        ReadOnlyMemory<ushort>[] targetCodes = targets.Encode(buffer);
        scheme.CheckRange((long)queryCodes.Max(codes => codes.Length) + targetCodes.Max(codes => codes.Length));
        Thresholds? thresholds = cutoffs.For(queries.Members, targets.Members, nucleotide, scheme.Unit, _boundChoice);
        (long[] scores, int[]? ends) =
            TopRounds.ScoreWithEnds(queryCodes, targetCodes, scheme, Pairs.Boundary, context, thresholds);
        int next = 0;
        foreach (int query in queries.Indexes)
        {
            foreach (int target in targets.Indexes)
            {
                double rank = Filter(ToRank(scores[next], scheme));
                ranks[(query * targets.All.Count) + target] = new PairScore(rank, strand, ends?[next] ?? 0);
                next++;
            }
        }
    }

    private double Filter(double score) => score < minimumScore ? PairScore.Dropped : score;

    /// <summary>Some of one side's sequences.</summary>
    private sealed record Part(IReadOnlyList<PreparedSequence> All, List<int> Indexes)
    {
        public IEnumerable<PreparedSequence> Members => Indexes.Select(index => All[index]);

        public long Letters => Members.Sum(sequence => (long)sequence.Length);

        public ReadOnlyMemory<ushort>[] Encode(CodeBuffer buffer) => [.. Members.Select(buffer.Add)];
    }
}
