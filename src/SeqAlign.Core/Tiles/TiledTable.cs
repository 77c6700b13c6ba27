using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// A pair's table as a grid of square tiles. The tile in tile row r and tile column c starts at cell (r, c) * Size.
/// </summary>
internal sealed class TiledTable(PairProblem problem, WorkContext context)
{
    // The names of the kernels that have filled tiles; null where nobody asked.
    private readonly SortedSet<string>? _kernelNames = context.Note is null ? null : new(StringComparer.Ordinal);
    private ScoreBound? _bound;
    private long[]? _firstColumnCorners, _firstRowCorners;
    private int _rowsReported;

    public PairProblem Problem { get; } = problem;

    public WorkContext Context { get; } = context;

    public int Size { get; } = context.Tiles.Size;

    public long TileCount => (long)Count(Problem.Rows) * Count(Problem.Columns);

    public ScoreBound Bound => _bound ??= new ScoreBound(Problem);

    public Goal Goal => new(Problem.Rows, Problem.Columns, Problem.Boundary);

    /// <summary>The kernels that have filled tiles, as a phrase; empty where none has.</summary>
    public string KernelNames => string.Join(" and ", _kernelNames ?? []);

    /// <summary>The best end in row 0 or column 0, which no tile covers.</summary>
    public ScoredCell BestEndOutsideTiles
    {
        get
        {
            int rows = Problem.Rows;
            int columns = Problem.Columns;
            Boundary boundary = Problem.Boundary;
            ScoredCell best = boundary.CanEndAt(0, 0, rows, columns) ? new ScoredCell(0, 0, 0) : ScoredCell.None;
            if (boundary.CanEndAt(0, columns, rows, columns))
            {
                best = best.Or(new ScoredCell(Problem.FirstRowScore(columns), 0, columns));
            }

            if (boundary.CanEndAt(rows, 0, rows, columns))
            {
                best = best.Or(new ScoredCell(Problem.FirstColumnScore(rows), rows, 0));
            }

            return best;
        }
    }

    /// <summary>The tiles that cover so many letters.</summary>
    public int Count(int letters) => (int)(((long)letters + Size - 1) / Size);

    public Edge FirstRowEdge(int tileColumn, int width, Workspace workspace)
    {
        GapCosts? along = Problem.Boundary.StartsInFirstRow ? null : Problem.Scheme.Deletion;
        GapCosts across = Problem.Scheme.Insertion;
        return BoundaryEdge(Problem.Target.Span, tileColumn, width, along, across, ref _firstRowCorners, workspace);
    }

    public Edge FirstColumnEdge(int tileRow, int height, Workspace workspace)
    {
        GapCosts? along = Problem.Boundary.StartsInFirstColumn ? null : Problem.Scheme.Insertion;
        GapCosts across = Problem.Scheme.Deletion;
        return BoundaryEdge(Problem.Query.Span, tileRow, height, along, across, ref _firstColumnCorners, workspace);
    }

    /// <summary>
    /// The best place to end in a filled tile, in the table's coordinates. The column is the tile's first where
    /// <paramref name="inside"/> has none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoredCell BestEnd(in Tile tile, ScoredCell inside, Edge bottom, Edge right)
    {
        Boundary boundary = Problem.Boundary;
        if (boundary.EndsAnywhere)
        {
            return new ScoredCell(inside.Score, tile.FirstRow + inside.Row, tile.FirstColumn + inside.Column);
        }

        int lastRow = tile.FirstRow + tile.Height;
        int lastColumn = tile.FirstColumn + tile.Width;
        ScoredCell best = lastRow == Problem.Rows && lastColumn == Problem.Columns
            ? new ScoredCell(bottom.Best[tile.Width], lastRow, lastColumn)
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

    /// <summary>Records, from any thread, that a kernel fills a tile of this table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReportKernel(ITileKernel kernel)
    {
        if (_kernelNames is not null)
        {
            AddName(_kernelNames, kernel);
        }
    }

    /// <summary>Progress is the furthest row that any sweep has reached, so that no cell counts twice.</summary>
    public void ReportRows(int rows)
    {
        int before = Volatile.Read(ref _rowsReported);
        while (rows > before)
        {
            int seen = Interlocked.CompareExchange(ref _rowsReported, rows, before);
            if (seen == before)
            {
                break;
            }

            before = seen;
        }

        Context.Advance((long)Math.Max(0, rows - before) * Problem.Columns);
    }

    private static void AddName(SortedSet<string> names, ITileKernel kernel)
    {
        lock (names)
        {
            names.Add(kernel.Name);
        }
    }

    private static (long Score, int Index) Peak(Edge edge, int length)
    {
        ReadOnlySpan<long> scores = edge.Best.AsSpan(1, length);
        long peak = Spans.Range(scores).Highest;
        return (peak, scores.IndexOf(peak) + 1);
    }

    /// <summary>
    /// Part of row 0 or column 0: one gap from the origin, or all zeros where <paramref name="along"/> is null.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Edge BoundaryEdge(
        ReadOnlySpan<ushort> letters,
        int index,
        int length,
        GapCosts? along,
        GapCosts across,
        ref long[]? corners,
        Workspace workspace)
    {
        Edge edge = workspace.RentEdge(length);
        long[] best = edge.Best;
        long existence = across.Existence;
        if (along is null)
        {
            edge.FillWithZeros(existence, across, length);
            return edge;
        }

        if (along.Long is not null)
        {
            best[0] = -along.Of(letters[..(index * Size)]);
            edge.FillWithTwoPieceGap(start: 0, lettersBefore: index * Size, along, length);
            return edge;
        }

        // The gap pays its existence cost as it leaves the origin, so every later corner includes that.
        best[0] = index == 0 ? 0 : (corners ??= Corners(letters, along))[index];
        long score = index == 0 ? -along.Existence : best[0];
        if (!along.IsByLetter)
        {
            edge.FillWithGap(score - along.Extend, along.Extend, existence, length);
            return edge;
        }

        long[] gap = edge.Gap;
        letters = letters.Slice(index * Size, length);
        for (int offset = 0; offset < letters.Length; offset++)
        {
            score -= along.ExtendAt(letters[offset]);
            best[offset + 1] = score;
            gap[offset + 1] = score - existence;
        }

        return edge;
    }

    private long[] Corners(ReadOnlySpan<ushort> letters, GapCosts costs)
    {
        long[] corners = new long[Count(letters.Length)];
        for (int index = 1; index < corners.Length; index++)
        {
            long gap = costs.Of(letters.Slice((index - 1) * Size, Size));
            long alreadyPaid = index > 1 ? costs.Existence : 0;
            corners[index] = corners[index - 1] - gap + alreadyPaid;
        }

        return corners;
    }
}
