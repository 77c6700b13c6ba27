namespace SeqAlign.Model;

/// <summary>
/// Where a path may start and end in the table whose rows are query letters and whose columns are target letters.
/// Every mode is the same recurrence, Gotoh's (see <see cref="Cell"/>), under one of these.
/// </summary>
internal readonly record struct Boundary(FreeEnds Free, bool StartsAnywhere = false, bool EndsAnywhere = false)
{
    private const FreeEnds Starts = FreeEnds.QueryStart | FreeEnds.TargetStart;
    private const FreeEnds Ends = FreeEnds.QueryEnd | FreeEnds.TargetEnd;

    // In FreeEnds, the target's two flags sit this many bits above the query's.
    private const int TargetShift = 2;

    /// <summary>Needleman-Wunsch: from corner to corner.</summary>
    public static Boundary Global => new(FreeEnds.None);

    /// <summary>Smith-Waterman: from any cell to any cell.</summary>
    public static Boundary Local => new(Starts | Ends, StartsAnywhere: true, EndsAnywhere: true);

    /// <summary>Semi-global: from the first row or column to the last row or column.</summary>
    public static Boundary Overlap => new(Starts | Ends);

    /// <summary>Semi-global: from the first row to the last row.</summary>
    public static Boundary Fitting => new(FreeEnds.TargetStart | FreeEnds.TargetEnd);

    /// <summary>From the first corner to any cell.</summary>
    public static Boundary Extension => new(Ends, EndsAnywhere: true);

    /// <summary>The whole query against any prefix of the target.</summary>
    public static Boundary Prefix => new(FreeEnds.TargetEnd);

    public bool StartsInFirstColumn => (Free & FreeEnds.QueryStart) != 0;

    public bool StartsInFirstRow => (Free & FreeEnds.TargetStart) != 0;

    public bool EndsInLastColumn => (Free & FreeEnds.QueryEnd) != 0;

    public bool EndsInLastRow => (Free & FreeEnds.TargetEnd) != 0;

    /// <summary>The same boundary with query and target exchanged.</summary>
    public Boundary Transposed
    {
        get
        {
            int queryFlags = (int)(Free & (FreeEnds.QueryStart | FreeEnds.QueryEnd));
            int targetFlags = (int)Free >> TargetShift;
            return this with { Free = (FreeEnds)((queryFlags << TargetShift) | targetFlags) };
        }
    }

    public static Boundary Of(AlignmentMode mode, FreeEnds freeEnds = FreeEnds.None) => mode switch
    {
        AlignmentMode.Global => new Boundary(freeEnds),
        AlignmentMode.Local => Local,
        AlignmentMode.Overlap => Overlap,
        AlignmentMode.Fitting => Fitting,
        AlignmentMode.Extension => Extension,
        _ => throw new ArgumentOutOfRangeException(nameof(mode)),
    };

    public bool CanStartAt(int row, int column) =>
        StartsAnywhere || (row == 0 && (column == 0 || StartsInFirstRow)) || (column == 0 && StartsInFirstColumn);

    public bool CanEndAt(int row, int column, int rows, int columns) =>
        EndsAnywhere
        || (row == rows && (column == columns || EndsInLastRow))
        || (column == columns && EndsInLastColumn);
}
