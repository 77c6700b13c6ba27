using SeqAlign.Batches;
using SeqAlign.Pairwise;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Distance;

/// <summary>The edit distance of each pair. A pair's rank is minus its distance.</summary>
internal sealed class EditDistanceComparer(EditDistanceOptions options, Strand strand, double? maximum, bool includesAlignment) : PairComparer(strand)
{
    private readonly EditDistanceSolver _solver = new(options);

    public override bool ScoreIsResult => !includesAlignment;

    public override bool ScoresFirst => true;

    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        (double rank, Strand found) = score!.Value;
        var result = new EditDistance(
            query.Id, target.Id, 0 - rank, CodePoints.Count(query.Letters), CodePoints.Count(target.Letters), options.Mode);
        if (includesAlignment)
        {
            (EditPath path, PairProblem problem) = _solver.Align(query.On(found).Letters, target.Letters, result.Distance, context);
            var facts = new AlignmentFacts
            {
                QueryId = query.Id,
                TargetId = target.Id,
                Score = 0 - result.Distance,
                Columns = ColumnWriter.Describe(path, problem, query.On(found).Letters, target.Letters),
                QuerySpan = AlignedSpan.Of(0, result.QueryLength, result.QueryLength),
                TargetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, result.TargetLength),
                IsReverse = found == Strand.Reverse,
                Mode = "",
                Scoring = "",
                Origin = new PairOrigin(query.Record, target.Record, problem.Scheme, problem.Boundary) { Targets = Targets },
            };
            result = new EditDistanceAlignment(result, new Alignment(facts with { Columns = facts.Columns with { Similar = facts.Columns.Matches } }));
        }

        return Strand == Strand.Forward ? result : new ExtendedResult(result, [new(nameof(Strand), found.ToString())]);
    }

    protected override PreparedSequence Prepare(SequenceRecord record) => new(record, record.Sequence);

    protected override double[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        // The global distance is symmetric wherever a word can take it, so the words are made of the side that has fewer.
        bool byTarget = options.Mode == EditDistanceMode.Global && targets.Count < queries.Count;
        (IReadOnlyList<PreparedSequence> few, IReadOnlyList<PreparedSequence> many) = byTarget ? (targets, queries) : (queries, targets);
        string[] texts = [.. many.Select(sequence => sequence.Letters)];
        long letters = texts.Sum(text => (long)text.Length);
        double[] ranks = new double[queries.Count * targets.Count];
        context.For(few.Count, one =>
        {
            double[] distances = new double[texts.Length];
            string text = few[one].Letters;
            if (_solver.AsWord(text) is { } word)
            {
                context.Note?.Invoke(Algorithms.WordBitVectors);
                WordBatch.Distances(word, texts, options.Mode, _solver.Unit, distances, context);
                context.Advance(letters * text.Length);
            }
            else
            {
                context.For(texts.Length, other =>
                    distances[other] = byTarget
                        ? _solver.Distance(texts[other], text, maximum, context)
                        : _solver.Distance(text, texts[other], maximum, context));
            }

            for (int other = 0; other < distances.Length; other++)
            {
                ranks[byTarget ? (other * few.Count) + one : (one * texts.Length) + other] = distances[other] > maximum ? Dropped : -distances[other];
            }
        });
        return ranks;
    }
}
