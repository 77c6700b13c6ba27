using SeqAlign.Model;
using SeqAlign.Results.Columns;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>Scores two rows that are already aligned. A column of two gaps is dropped.</summary>
internal sealed class GivenAlignment(ScoringRules rules)
{
    public Alignment Measure(SequenceRecord queryRow, SequenceRecord targetRow) =>
        new(Describe(queryRow, targetRow, given: null));

    /// <summary>The same columns in the same place, under this scoring.</summary>
    public Alignment Rescore(Alignment alignment)
    {
        AlignmentFacts given = alignment.Facts;
        SequenceRecord[] rows = alignment.ToGappedRecords();
        AlignmentFacts rescored = Describe(rows[0], rows[1], given);
        ScoringScheme scheme = rescored.Origin!.Value.Scheme;
        return new Alignment(given with
        {
            Score = rescored.Score,
            Columns = rescored.Columns,
            Scoring = rescored.Scoring,
            Unknown = [.. given.Unknown.Except([nameof(Alignment.Score)])],
            Origin = given.Origin is { } origin ? origin with { Scheme = scheme, Gaps = rules.Gaps } : null,
        });
    }

    /// <summary>The score of any path, in steps.</summary>
    public static long AffineScore(PairProblem problem, EditPath path) =>
        ScoreOfPairs(problem, path) - AffineCost(problem, path);

    private static long ScoreOfPairs(PairProblem problem, EditPath path) => path.Pairs()
        .Sum(pair => problem.Scheme.Scores[problem.Query.Span[pair.Row - 1], problem.Target.Span[pair.Column - 1]]);

    private static EditPath PathOf(string top, string bottom)
    {
        var runs = new EditRuns();
        for (int column = top.Length - 1; column >= 0; column--)
        {
            switch (top[column], bottom[column])
            {
                case (GappedLetters.Gap, GappedLetters.Gap): break;
                case (GappedLetters.Gap, _): runs.Prepend(EditOperation.Deletion); break;
                case (_, GappedLetters.Gap): runs.Prepend(EditOperation.Insertion); break;
                default: runs.Prepend(EditOperation.Pair); break;
            }
        }

        return new EditPath(0, 0, 0, runs.ToArray());
    }

    private static long AffineCost(PairProblem problem, EditPath path)
    {
        ReadOnlySpan<ushort> query = problem.Query.Span[path.QueryStart..];
        ReadOnlySpan<ushort> target = problem.Target.Span[path.TargetStart..];
        long cost = 0;
        foreach (EditRun run in path.Runs)
        {
            if (run.Operation != EditOperation.Pair)
            {
                cost += problem.Scheme.Insertion.Of(query[..run.QueryLetters]);
                cost += problem.Scheme.Deletion.Of(target[..run.TargetLetters]);
            }

            query = query[run.QueryLetters..];
            target = target[run.TargetLetters..];
        }

        return cost;
    }

    private static long CostByLength(PairProblem problem, EditPath path, GapCostTable gaps)
    {
        int[] lengths = [.. path.Runs.Where(run => run.Operation != EditOperation.Pair).Select(run => run.Length)];
        int longest = lengths.DefaultIfEmpty().Max();
        if (longest > gaps.MaximumLength)
        {
            throw new SeqAlignException(
                "NoAlignment",
                $"The rows have a gap of {longest}, which is longer than "
                + $"{Term.MaximumGapLength} {gaps.MaximumLength}.");
        }

        gaps.Evaluate(longest);
        long[] costs = gaps.Costs(problem.Scheme, longest, (long)problem.Rows + problem.Columns);
        return lengths.Sum(length => costs[length]);
    }

    private AlignmentFacts Describe(SequenceRecord queryRow, SequenceRecord targetRow, AlignmentFacts? given)
    {
        SequenceRecord[] rows = DottedRows.Resolve([queryRow, targetRow]);
        (queryRow, targetRow) = (rows[0], rows[1]);
        string top = GappedLetters.Clean(queryRow).Sequence;
        string bottom = GappedLetters.Clean(targetRow).Sequence;
        if (top.Length != bottom.Length)
        {
            throw AlignedColumns.UnequalLengths(top.Length, bottom.Length);
        }

        PreparedSequence query = Ungap(queryRow, top);
        PreparedSequence target = Ungap(targetRow, bottom);

        // A short hit between proteins may look like DNA, so the whole sequences choose where they are known.
        ScoringScheme scheme = given switch
        {
            { Translation: not null } => rules.For(Alphabet.Protein),
            { Origin: { } whole } => rules.For(PreparedSequence.From(whole.Query), PreparedSequence.From(whole.Target)),
            _ => rules.For(query, target),
        };
        scheme.CheckRange(top.Length);
        var setting = new PairSetting(scheme, rules.Gaps, Boundary.Global, ResultMode.Global, Strand.Forward);
        var pair = new PreparedPair(query, target, setting);
        EditPath path = PathOf(top, bottom);
        return pair.Describe(path, pair.Problem) with { Score = Score(pair.Problem, path) };
    }

    private PreparedSequence Ungap(SequenceRecord record, string row)
    {
        string letters = row.Replace("-", "", StringComparison.Ordinal);
        var sequence = new PreparedSequence(record.WithBareLetters(letters), letters);
        rules.CheckLetters(sequence);
        return sequence;
    }

    private double Score(PairProblem problem, EditPath path)
    {
        ScoringScheme scheme = problem.Scheme;
        long pairs = ScoreOfPairs(problem, path);
        return rules.Gaps is { } gaps
            ? GapCostTable.ToScore((pairs * GapCostTable.StepSize(scheme)) - CostByLength(problem, path, gaps))
            : scheme.Unit.ToScore(pairs - AffineCost(problem, path));
    }
}
