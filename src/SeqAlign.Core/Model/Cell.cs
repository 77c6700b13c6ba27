using System.Runtime.CompilerServices;

namespace SeqAlign.Model;

/// <summary>
/// The recurrence (Gotoh 1982): the best score of a path into a cell, by what its last column holds.
/// <code>
/// Pair(i, j)      = Best(i-1, j-1) + score(query[i], target[j]), and at least 0 where a path may start
/// Insertion(i, j) = BeforeInsertion(i-1, j) - extend
/// Deletion(i, j)  = BeforeDeletion(i, j-1) - extend
/// </code>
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
        get => Pair == Best ? EditOperation.Pair : Insertion >= Deletion ? EditOperation.Insertion : EditOperation.Deletion;
    }

    public long this[EditOperation last] => last == EditOperation.Pair ? Pair : last == EditOperation.Insertion ? Insertion : Deletion;

    /// <summary>Without a branch, which the JIT would otherwise emit inside loops and scores would mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a - ((a - b) & ((a - b) >> 63));

    /// <summary>The score from which an insertion goes on, or opens for <paramref name="existence"/> more than it extends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BeforeInsertion(long existence) => Max(Insertion, Max(Pair, Deletion) - existence);

    /// <summary>The score from which a deletion goes on or opens.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BeforeDeletion(long existence) => Max(Deletion, Max(Pair, Insertion) - existence);

    /// <summary>The state behind <see cref="BeforeInsertion"/>. Where opening is the dearer, a tie ends the gap rather than lengthens it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EditOperation InsertionSource(long existence)
    {
        long opening = BeforeInsertion(existence) + existence;
        return Pair == opening ? EditOperation.Pair
            : Deletion == opening && (existence > 0 || Insertion + existence < opening) ? EditOperation.Deletion
            : EditOperation.Insertion;
    }

    /// <summary>The state behind <see cref="BeforeDeletion"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EditOperation DeletionSource(long existence)
    {
        long opening = BeforeDeletion(existence) + existence;
        return Pair == opening ? EditOperation.Pair : Insertion == opening ? EditOperation.Insertion : EditOperation.Deletion;
    }
}
