using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Ranks pairs of a protein and a nucleotide sequence by their best frame. All frames go in one batch.
/// </summary>
internal sealed class FrameScores(
    PairPreparer pairs, Func<PreparedSequence[], PreparedSequence[], PairScore[]> rankProteins)
{
    private static int FrameCount => GeneticCode.Frames.Length;

    public PairScore[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets)
    {
        var best = new PairScore[queries.Count * targets.Count];
        foreach (int[] rows in ByKind(queries))
        {
            foreach (int[] columns in ByKind(targets))
            {
                AlignmentSide side = Translation.SideOf(queries[rows[0]].Kind, targets[columns[0]].Kind);
                bool isOfQuery = side == AlignmentSide.Query;
                PreparedSequence[] left = Proteins(rows.Select(row => queries[row]), isOfQuery);
                IEnumerable<PreparedSequence> unrolled = columns.Select(column => pairs.Unrolled(targets[column]));
                PreparedSequence[] right = Proteins(unrolled, !isOfQuery);
                PairScore[] scores = rankProteins(left, right);
                for (int pair = 0; pair < rows.Length * columns.Length; pair++)
                {
                    (int row, int column) = Math.DivRem(pair, columns.Length);
                    best[(rows[row] * targets.Count) + columns[column]] = isOfQuery
                        ? BestFrame(scores.AsSpan((FrameCount * row * columns.Length) + column), columns.Length)
                        : BestFrame(scores.AsSpan(FrameCount * pair), stride: 1);
                }
            }
        }

        return best;
    }

    private static IEnumerable<int[]> ByKind(IReadOnlyList<PreparedSequence> sequences) =>
        Enumerable.Range(0, sequences.Count).GroupBy(index => sequences[index].Kind).Select(kind => kind.ToArray());

    private static PairScore BestFrame(ReadOnlySpan<PairScore> scores, int stride)
    {
        int best = 0;
        for (int frame = 1; frame < FrameCount; frame++)
        {
            best = scores[frame * stride].Rank > scores[best * stride].Rank ? frame : best;
        }

        return scores[best * stride] with { Frame = (sbyte)GeneticCode.Frames[best] };
    }

    private PreparedSequence[] Proteins(IEnumerable<PreparedSequence> sequences, bool areBases) => areBases
        ? [.. sequences.SelectMany(_ => GeneticCode.Frames.ToArray(), pairs.InFrame)]
        : [.. sequences];
}
