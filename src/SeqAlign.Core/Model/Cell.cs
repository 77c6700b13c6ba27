using System.Runtime.CompilerServices;

namespace SeqAlign.Model;

/// <summary>
/// Gotoh's recurrence (1982), which extends Needleman-Wunsch and Smith-Waterman to affine gaps. A cell has the best
/// score of a path into it in each of three states, by what the path's last column holds: Pair (a letter of each
/// sequence), Insertion (a query letter against a gap, a row down) and Deletion (a target letter against a gap).
/// <code>
/// Pair(i, j)      = Best(i-1, j-1) + score(query[i], target[j]), and at least 0 where a path may start
/// Insertion(i, j) = BeforeInsertion(i-1, j) - extend
/// Deletion(i, j)  = BeforeDeletion(i, j-1) - extend
/// </code>
/// BeforeInsertion and BeforeDeletion are the scores from which such a gap goes on. Opening a gap costs BLAST's gap
/// existence cost, once, on top of the extension that each of its letters pays.
/// A gap opens only from the other two states, so it stays one gap even where extending costs more than opening.
/// </summary>
internal readonly record struct Cell(long Pair, long Insertion, long Deletion)
{
    /// <summary>The score of what cannot happen: far below any real one, and safe to subtract from.</summary>
    public const long Impossible = long.MinValue / 4;

    public long Best
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Max(Max(Pair, Insertion), Deletion);
    }

    /// <summary>The last column of the best path.</summary>
    public EditOperation BestSource
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (Pair == Best)
            {
                return EditOperation.Pair;
            }

            return Insertion >= Deletion ? EditOperation.Insertion : EditOperation.Deletion;
        }
    }

    public long this[EditOperation last]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => last switch
        {
            EditOperation.Pair => Pair,
            EditOperation.Insertion => Insertion,
            _ => Deletion,
        };
    }

    /// <summary>Has no branch: the JIT would emit one inside loops, and scores would mispredict it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a - ((a - b) & ((a - b) >> 63));

    /// <summary>The score from which an insertion goes on; a new one has paid its existence cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BeforeInsertion(long existence) => Max(Insertion, Max(Pair, Deletion) - existence);

    /// <summary>The score from which a deletion goes on, likewise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BeforeDeletion(long existence) => Max(Deletion, Max(Pair, Insertion) - existence);

    /// <summary>
    /// The state behind <see cref="BeforeInsertion"/>. Where opening is the dearer, a tie ends the gap rather than
    /// lengthens it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EditOperation InsertionSource(long existence)
    {
        long opening = BeforeInsertion(existence) + existence;
        if (Pair == opening)
        {
            return EditOperation.Pair;
        }

        return Deletion == opening && (existence > 0 || Insertion + existence < opening)
            ? EditOperation.Deletion
            : EditOperation.Insertion;
    }

    /// <summary>The state behind <see cref="BeforeDeletion"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EditOperation DeletionSource(long existence)
    {
        long opening = BeforeDeletion(existence) + existence;
        if (Pair == opening)
        {
            return EditOperation.Pair;
        }

        return Insertion == opening ? EditOperation.Insertion : EditOperation.Deletion;
    }
}
