using SeqAlign.Model;
using SeqAlign.Multiple;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>Scores two rows that are already aligned. A column of two gaps is dropped.</summary>
internal sealed class GivenAlignment(ScoringRules rules, GapCostTable? gaps)
{
    public Alignment Measure(SequenceRecord queryRow, SequenceRecord targetRow) => new(Describe(queryRow, targetRow, whole: null));

    /// <summary>The same columns in the same place, under this scoring.</summary>
    public Alignment Rescore(Alignment alignment)
    {
        AlignmentFacts given = alignment.Facts;
        SequenceRecord[] rows = alignment.ToGappedRecords();
        AlignmentFacts rescored = Describe(rows[0], rows[1], given.Origin);
        return new Alignment(given with
        {
            Score = rescored.Score,
            Columns = rescored.Columns,
            Scoring = rescored.Scoring,
            Unknown = [.. given.Unknown.Except([nameof(Alignment.Score)])],
            Origin = given.Origin is { } origin ? origin with { Scheme = rescored.Origin!.Value.Scheme, Gaps = gaps } : null,
        });
    }

    private AlignmentFacts Describe(SequenceRecord queryRow, SequenceRecord targetRow, PairOrigin? whole)
    {
        (string top, string bottom) = (GappedLetters.Clean(queryRow).Sequence, GappedLetters.Clean(targetRow).Sequence);
        if (top.Length != bottom.Length)
        {
            throw GappedRows.UnequalLengths(top.Length, bottom.Length);
        }

        var runs = new EditRuns();
        for (int column = top.Length - 1; column >= 0; column--)
        {
            runs.Prepend(top[column] == '-' ? EditOperation.Deletion : bottom[column] == '-' ? EditOperation.Insertion : EditOperation.Pair,
                top[column] == '-' && bottom[column] == '-' ? 0 : 1);
        }

        (PreparedSequence query, PreparedSequence target) = (Ungap(queryRow, top), Ungap(targetRow, bottom));

        // A short hit between proteins may look like DNA, so the whole sequences choose the defaults where they are known.
        ScoringScheme scheme = whole is { } origin
            ? rules.For(PreparedSequence.From(origin.Query), PreparedSequence.From(origin.Target))
            : rules.For(query, target);
        scheme.CheckRange(top.Length);
        var pair = new PreparedPair(query, target, new PairSetting(scheme, gaps, Boundary.Global, nameof(AlignmentMode.Global), IsReverse: false));
        var path = new EditPath(0, 0, 0, runs.ToArray());
        return pair.Describe(path, pair.Problem) with { Score = Score(pair.Problem, path) };
    }

    private PreparedSequence Ungap(SequenceRecord record, string row)
    {
        string letters = row.Replace("-", "", StringComparison.Ordinal);
        var sequence = new PreparedSequence(new SequenceRecord(record.Id, letters, record.Description), letters);
        rules.CheckLetters(sequence);
        return sequence;
    }

    private double Score(PairProblem problem, EditPath path)
    {
        ScoringScheme scheme = problem.Scheme;
        long pairs = path.Pairs().Sum(pair => scheme.Scores[problem.Query.Span[pair.Row - 1], problem.Target.Span[pair.Column - 1]]);
        if (gaps is null)
        {
            (int row, int column) = (0, 0);
            foreach (EditRun run in path.Runs)
            {
                pairs -= run.Operation == EditOperation.Pair ? 0
                    : scheme.Insertion.Of(problem.Query.Span.Slice(row, run.QueryLetters))
                        + scheme.Deletion.Of(problem.Target.Span.Slice(column, run.TargetLetters));
                (row, column) = (row + run.QueryLetters, column + run.TargetLetters);
            }

            return scheme.Unit.ToScore(pairs);
        }

        int[] lengths = [.. path.Runs.Where(run => run.Operation != EditOperation.Pair).Select(run => run.Length)];
        int longest = lengths.DefaultIfEmpty().Max();
        if (longest > gaps.MaximumLength)
        {
            throw new SeqAlignException(
                "NoAlignment", $"The rows have a gap of {longest}, which is longer than ScoringOptions.MaximumGapLength {gaps.MaximumLength}.");
        }

        gaps.Evaluate(longest);
        long[] costs = gaps.Costs(scheme, longest, (long)problem.Rows + problem.Columns);
        return GapCostTable.ToScore((pairs * GapCostTable.StepSize(scheme)) - lengths.Sum(length => costs[length]));
    }
}
