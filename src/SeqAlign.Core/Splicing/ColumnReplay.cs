using SeqAlign.Kernels.Splicing;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Splicing;

/// <summary>
/// The columns of a table from last to first, in bounded memory. A block of them is filled again from the checkpoint
/// before it. Checkpoints lie closer together the nearer they are to that block, so their number is logarithmic.
/// </summary>
internal sealed class ColumnReplay : IDisposable
{
    public const int UsualBlockBytes = 6_000_000;

    private const int FewestColumns = 8;
    private const int CellsOfLevel = 6_000_000;
    private const int MostPartsOfLevel = 64;

    private readonly SpliceSweep _sweep;
    private readonly Stack<SpliceSweep.Checkpoint> _checkpoints = [];
    private readonly Stack<int[]> _spareRoom = [];
    private readonly CancellationToken _cancellation;
    private readonly int _blockColumns, _parts;
    private int _firstHeld = int.MaxValue;

    public ColumnReplay(SpliceProblem problem, VectorWidth width, int blockBytes, CancellationToken cancellation)
    {
        // A block that is shorter than the shortest intron would hold fewer columns than its checkpoint.
        int fewest = FewestColumns + problem.Costs.ShortestIntron;
        _blockColumns = Math.Max(fewest, Math.Min(problem.Columns, blockBytes / sizeof(int) / (problem.Rows + 1)));
        _sweep = SpliceSweep.Start(problem, width, _blockColumns);
        _parts = Math.Clamp(CellsOfLevel / _sweep.SavedCells, 2, MostPartsOfLevel);
        _cancellation = cancellation;
        Save();
    }

    /// <summary>In the column last moved to, or in one of the three before it.</summary>
    public int this[int row, int column] => _sweep[row, column];

    /// <summary>No column may come after one that lies before it.</summary>
    public void MoveTo(int column)
    {
        if (column >= _firstHeld)
        {
            return;
        }

        while (_checkpoints.Peek().Column > column)
        {
            _spareRoom.Push(_checkpoints.Pop().Cells);
        }

        _sweep.Restore(_checkpoints.Peek());
        int stride = 0;
        while (column - _sweep.Column is int left && left > _blockColumns)
        {
            stride = stride > 0 && stride < left ? stride : Math.Max(_blockColumns, left / _parts);
            _sweep.AdvanceTo(_sweep.Column + stride, _cancellation);
            Save();
        }

        _firstHeld = _sweep.Column;
        _sweep.AdvanceTo(column, _cancellation);
    }

    public void Dispose() => _sweep.Dispose();

    private void Save() => _checkpoints.Push(
        _sweep.Save(_spareRoom.TryPop(out int[]? room) ? room : GC.AllocateUninitializedArray<int>(_sweep.SavedCells)));
}
