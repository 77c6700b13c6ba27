using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.BitVectors;

/// <summary>
/// A piece of one column of an edit distance table in each lane, as bits for where the cost rises or falls by one
/// (Myers 1999).
/// </summary>
internal struct BitColumn<TLanes, T>(TLanes risesDown, TLanes fallsDown)
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, INumberBase<T>
{
    /// <summary>Against the cell above.</summary>
    public TLanes RisesDown = risesDown, FallsDown = fallsDown;

    /// <summary>Against the cell to the left. Rises are kept negated, which spares every NOT.</summary>
    public TLanes NoRiseAcross, FallsAcross;

    /// <summary>Moves to the next column, given its matching rows and, in bit 0, the change in the row above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(TLanes matches, TLanes noRiseAbove, TLanes fallAbove)
    {
        TLanes levelDown = matches | FallsDown;
        TLanes noRises = (Cross(matches | fallAbove) << 1) | noRiseAbove;
        RisesDown = (FallsAcross << 1) | fallAbove | TLanes.AndNot(noRises, levelDown);
        FallsDown = TLanes.AndNot(levelDown, noRises);
    }

    /// <summary>The same, and then puts the change in the lane's last row in place of that in the row above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Carry(TLanes matches, ref TLanes noRise, ref TLanes fall)
    {
        Advance(matches, noRise, fall);
        noRise = NoRiseAcross >>> ((8 * Unsafe.SizeOf<T>()) - 1);
        fall = FallsAcross >>> ((8 * Unsafe.SizeOf<T>()) - 1);
    }

    /// <summary>Moves on below row 0, which never falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(TLanes matches, TLanes noRiseAbove)
    {
        TLanes levelDown = matches | FallsDown;
        TLanes noRises = (Cross(matches) << 1) | noRiseAbove;
        RisesDown = (FallsAcross << 1) | TLanes.AndNot(noRises, levelDown);
        FallsDown = TLanes.AndNot(levelDown, noRises);
    }

    /// <summary>Undoes the move in lanes whose column is not below the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void KeepOutside(TLanes column, TLanes limit, in BitColumn<TLanes, T> before)
    {
        RisesDown = TLanes.IfGreater(limit, column, RisesDown, before.RisesDown);
        FallsDown = TLanes.IfGreater(limit, column, FallsDown, before.FallsDown);
    }

    /// <summary>Finds the changes across. The sum carries each match down the run of rises below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Cross(TLanes matches)
    {
        TLanes risingMatches = matches & RisesDown;
        TLanes carried = risingMatches + RisesDown;
        FallsAcross = TLanes.AndNot(RisesDown, carried) | risingMatches;
        return NoRiseAcross = TLanes.AndNot(carried | (RisesDown | matches), FallsDown);
    }
}
