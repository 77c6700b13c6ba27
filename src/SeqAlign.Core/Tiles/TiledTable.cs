using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Threading;

namespace SeqAlign.Tiles;

/// <summary>A pair's table as a grid of square tiles. A row of tiles is a slab; tile (slab, chunk) starts at cell (slab, chunk) * Size.</summary>
internal sealed class TiledTable(PairProblem problem, WorkContext context)
{
    private ScoreBound? _bound;
    private long[]? _firstColumnCorners, _firstRowCorners;
    private int _rowsReported;

    public PairProblem Problem { get; } = problem;

    public WorkContext Context { get; } = context;

    public int Size { get; } = context.Tiles.Size;

    public long TileCount => (long)Count(Problem.Rows) * Count(Problem.Columns);

    public ScoreBound Bound => _bound ??= new ScoreBound(Problem);

    public Goal Goal => new(Problem.Rows, Problem.Columns, Problem.Boundary);

    /// <summary>The best end in row 0 or column 0, which no tile covers.</summary>
    public ScoredCell BestEndOutsideTiles
    {
        get
        {
            (int rows, int columns, Boundary boundary) = (Problem.Rows, Problem.Columns, Problem.Boundary);
            ScoredCell best = boundary.CanEndAt(0, 0, rows, columns) ? new ScoredCell(0, 0, 0) : ScoredCell.None;
            best = boundary.CanEndAt(0, columns, rows, columns) ? best.Or(new ScoredCell(Problem.FirstRowScore(columns), 0, columns)) : best;
            return boundary.CanEndAt(rows, 0, rows, columns) ? best.Or(new ScoredCell(Problem.FirstColumnScore(rows), rows, 0)) : best;
        }
    }

    /// <summary>The tiles that cover so many letters.</summary>
    public int Count(int letters) => (int)(((long)letters + Size - 1) / Size);

    public Edge FirstRowEdge(int chunk, int width, Workspace workspace) => BoundaryEdge(
        Problem.Target.Span, chunk, width, Problem.Boundary.StartsInFirstRow
            ? null
            : Problem.Scheme.Deletion, Problem.Scheme.Insertion, ref _firstRowCorners, workspace);

    public Edge FirstColumnEdge(int slab, int height, Workspace workspace) => BoundaryEdge(
        Problem.Query.Span, slab, height, Problem.Boundary.StartsInFirstColumn
            ? null
            : Problem.Scheme.Insertion, Problem.Scheme.Deletion, ref _firstColumnCorners, workspace);

    /// <summary>
    /// The best place to end in a filled tile, in the table's coordinates. The column is the tile's first where <paramref name="inside"/>
    /// has none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoredCell BestEnd(in Tile tile, ScoredCell inside, Edge bottom, Edge right)
    {
        Boundary boundary = Problem.Boundary;
        if (boundary.EndsAnywhere)
        {
            return new ScoredCell(inside.Score, tile.FirstRow + inside.Row, tile.FirstColumn + inside.Column);
        }

        (int lastRow, int lastColumn) = (tile.FirstRow + tile.Height, tile.FirstColumn + tile.Width);
        ScoredCell best = lastRow == Problem.Rows && lastColumn == Problem.Columns
            ? new ScoredCell(right.Best[tile.Height], lastRow, lastColumn)
            : ScoredCell.None;
        if (boundary.EndsInLastColumn && lastColumn == Problem.Columns)
        {
            (long score, int index) = Peak(right, tile.Height);
            best = best.Or(new ScoredCell(score, tile.FirstRow + index, lastColumn));
        }

        if (boundary.EndsInLastRow && lastRow == Problem.Rows)
        {
            (long score, int index) = Peak(bottom, tile.Width);
            best = best.Or(new ScoredCell(score, lastRow, tile.FirstColumn + index));
        }

        return best;
    }

    /// <summary>Progress is the furthest row that any sweep has reached, so a table reports its cells once however often it is swept.</summary>
    public void ReportRows(int rows)
    {
        int before = Volatile.Read(ref _rowsReported);
        while (rows > before && Interlocked.CompareExchange(ref _rowsReported, rows, before) is int seen && seen != before)
        {
            before = seen;
        }

        Context.Advance((long)Math.Max(0, rows - before) * Problem.Columns);
    }

    private static (long Score, int Index) Peak(Edge edge, int length)
    {
        ReadOnlySpan<long> scores = edge.Best.AsSpan(1, length);
        long peak = Spans.Range(scores).Highest;
        return (peak, scores.IndexOf(peak) + 1);
    }

    /// <summary>Part of row 0 or column 0: one gap from the origin, or all zeros where <paramref name="along"/> is null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Edge BoundaryEdge(
        ReadOnlySpan<ushort> letters, int index, int length, GapCosts? along, GapCosts across, ref long[]? corners, Workspace workspace)
    {
        Edge edge = workspace.RentEdge();
        (long[] best, long[] gap, long existence) = (edge.Best, edge.Gap, across.Existence);
        long score = best[0] = along is null || index == 0 ? 0 : (corners ??= Corners(letters, along))[index];
        score -= along is not null && index == 0 ? along.Existence : 0;
        letters = letters.Slice(index * Size, length);
        if (along is { IsByLetter: true })
        {
            for (int offset = 0; offset < letters.Length; offset++)
            {
                score -= along.ExtendAt(letters[offset]);
                (best[offset + 1], gap[offset + 1]) = (score, score - existence);
            }
        }
        else
        {
            edge.FillWithGap(score - (along?.Extend ?? 0), along?.Extend ?? 0, existence, length);
        }

        return edge;
    }

    private long[] Corners(ReadOnlySpan<ushort> letters, GapCosts costs)
    {
        long[] corners = new long[Count(letters.Length)];
        for (int index = 1; index < corners.Length; index++)
        {
            corners[index] = corners[index - 1] - costs.Of(letters.Slice((index - 1) * Size, Size)) + (index > 1 ? costs.Existence : 0);
        }

        return corners;
    }
}
