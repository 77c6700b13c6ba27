using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.Splicing;

/// <summary>Fills the table of a spliced alignment column by column, and holds only its latest columns.</summary>
internal abstract class SpliceSweep : IDisposable
{
    /// <summary>The last column that is filled. Column 0 lies before the first base.</summary>
    public int Column { get; protected set; }

    /// <summary>The highest score so far.</summary>
    public int Best { get; protected set; }

    /// <summary>The first column that has <see cref="Best"/>.</summary>
    public int BestColumn { get; protected set; }

    /// <summary>The room that <see cref="Save"/> needs.</summary>
    public abstract int SavedCells { get; }

    public abstract string Name { get; }

    /// <summary>The best score of a path that ends with so many letters and bases. The column must be held.</summary>
    public abstract int this[int row, int column] { get; }

    /// <summary>A sweep that holds so many columns besides those that the recurrence itself looks back on.</summary>
    public static SpliceSweep Start(SpliceProblem problem, VectorWidth width, int heldColumns = 0) =>
        width.Run<Job, int, SpliceSweep>(new Job(problem, heldColumns));

    public abstract void AdvanceTo(int column, CancellationToken cancellation);

    /// <summary>All that is needed to go on from this column.</summary>
    public abstract Checkpoint Save(int[] room);

    public abstract void Restore(Checkpoint checkpoint);

    public abstract void Dispose();

    internal sealed record Checkpoint(int Column, int[] Cells);

    private readonly struct Job(SpliceProblem problem, int heldColumns) : ILaneJob<int, SpliceSweep>
    {
        public SpliceSweep Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, int> => new SpliceKernel<TLanes>(problem, heldColumns);
    }
}
