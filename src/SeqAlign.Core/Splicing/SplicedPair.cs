using SeqAlign.Kernels;
using SeqAlign.Kernels.Splicing;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Splicing;

/// <summary>Which strand of the target holds the gene, and whether the query is an antisense read.</summary>
internal readonly record struct Orientation(bool IsGeneReverse, bool IsAntisense)
{
    /// <summary>Whether the query as given reads along the target's reverse strand.</summary>
    public bool IsReverse => IsGeneReverse != IsAntisense;
}

/// <summary>The best score in steps of all orientations, and the column in which its path ends.</summary>
internal readonly record struct SpliceEnd(int Score, int Column, Orientation Orientation);

/// <summary>A query and a locus under a model: finds the best end of any orientation, and the path to it.</summary>
internal sealed class SplicedPair(string query, string target, SpliceModel model)
{
    // In the order in which ties fall. Without introns, the last two would only repeat the first two.
    private static readonly Orientation[] Orientations =
        [new(false, false), new(true, false), new(false, true), new(true, true)];

    private Locus? _forward, _reverse;

    public SpliceModel Model => model;

    public string QueryAlong(Orientation orientation) =>
        orientation.IsAntisense ? Nucleotides.OtherStrand(query) : query;

    public SpliceProblem ProblemOf(Orientation orientation) => model.ProblemOf(
        QueryAlong(orientation),
        orientation.IsGeneReverse
            ? _reverse ??= model.Read(Nucleotides.OtherStrand(target))
            : _forward ??= model.Read(target));

    /// <summary>Advances the context by the pair's cells.</summary>
    public SpliceEnd FindEnd(WorkContext context)
    {
        const int ColumnsOfReport = 65_536;
        Orientation[] tried = model.IsProtein || !model.HasIntrons ? Orientations[..2] : Orientations;
        SpliceProblem[] problems = Array.ConvertAll(tried, ProblemOf);
        var ends = new SpliceEnd[tried.Length];
        context.Plan((tried.Length - 1L) * query.Length * target.Length);
        context.For(tried.Length, index =>
        {
            using SpliceSweep sweep = SpliceSweep.Start(problems[index], context.Width);
            context.Note?.Invoke(Algorithms.WholeTable(sweep.Name));
            while (Math.Min(ColumnsOfReport, target.Length - sweep.Column) is > 0 and int columns)
            {
                sweep.AdvanceTo(sweep.Column + columns, context.Cancellation);
                context.Advance((long)columns * query.Length);
            }

            ends[index] = new SpliceEnd(sweep.Best, sweep.BestColumn, tried[index]);
        });
        return ends.MaxBy(end => end.Score);
    }

    public SplicePath Trace(
        Orientation orientation, int endColumn, WorkContext context, int blockBytes = ColumnReplay.UsualBlockBytes)
    {
        SpliceProblem problem = ProblemOf(orientation);
        using var table = new ColumnReplay(problem, context.Width, blockBytes, context.Cancellation);
        return new SpliceTrace(problem, table).From(endColumn);
    }
}
