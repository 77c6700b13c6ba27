using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

/// <summary>
/// A piece of one column of an edit distance table in each lane, as bits for where the cost rises or falls by one
/// (Myers 1999).
/// </summary>
internal struct BitColumn<TLanes, T>(TLanes risesDown, TLanes fallsDown)
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged
{
    /// <summary>Against the cell above.</summary>
    public TLanes RisesDown = risesDown, FallsDown = fallsDown;

    /// <summary>Against the cell to the left.</summary>
    public TLanes RisesAcross, FallsAcross;

    /// <summary>Moves to the next column, given its matching rows and, in bit 0, the change in the row above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(TLanes matches, TLanes riseAbove, TLanes fallAbove)
    {
        TLanes levelDown = matches | FallsDown;
        matches |= fallAbove;
        TLanes levelAcross = (((matches & RisesDown) + RisesDown) ^ RisesDown) | matches;
        RisesAcross = FallsDown | ~(levelAcross | RisesDown);
        FallsAcross = RisesDown & levelAcross;
        TLanes rises = (RisesAcross << 1) | riseAbove;
        RisesDown = (FallsAcross << 1) | fallAbove | ~(levelDown | rises);
        FallsDown = rises & levelDown;
    }

    /// <summary>Undoes the move in lanes whose column is not below the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void KeepOutside(TLanes column, TLanes limit, in BitColumn<TLanes, T> before)
    {
        RisesDown = TLanes.IfGreater(limit, column, RisesDown, before.RisesDown);
        FallsDown = TLanes.IfGreater(limit, column, FallsDown, before.FallsDown);
    }
}
