using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Distance.Clusters;

/// <summary>
/// One sequence as bit vectors (Myers 1999), to measure against many under a limit. A column holds only the blocks of
/// 64 rows that a path within the limit can cross (Ukkonen 1985), so a pair that is too far ends early. Scores are at
/// most the sum of the lengths, and cannot overflow. Its oracle is the textbook table in SequenceGroupsTests.
/// </summary>
internal sealed class BandedPattern
{
    private const int BlockRows = 64;
    private const int ColumnsBetweenChecks = 1 << 12;

    private readonly int _length;
    private readonly ulong[] _matches;
    private readonly Block[] _blocks;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BandedPattern(byte[] codes)
    {
        _length = codes.Length;
        _blocks = new Block[(codes.Length + BlockRows - 1) / BlockRows];
        _matches = new ulong[ClusterLetters.CodeCount * _blocks.Length];
        for (int row = 0; row < codes.Length; row++)
        {
            _matches[(codes[row] * _blocks.Length) + (row / BlockRows)] |= 1UL << (row % BlockRows);
        }
    }

    /// <summary>The edits to the whole text, or to its nearest part; null where they are above the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Distance(byte[] text, bool isGlobal, int limit, CancellationToken cancellation)
    {
        if (_length == 0 || text.Length == 0)
        {
            int edits = isGlobal ? _length + text.Length : _length;
            return edits <= limit ? edits : null;
        }

        Block[] blocks = _blocks;
        int final = blocks.Length - 1, first = 0, last = Math.Min(final, limit / BlockRows);
        for (int index = 0; index <= last; index++)
        {
            blocks[index] = new Block(BottomOf(index));
        }

        int? best = null;
        for (int column = 0; column < text.Length && first <= last && limit >= 0; column++)
        {
            if (column % ColumnsBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            if (last < final && blocks[last].Score <= limit)
            {
                blocks[last + 1] = new Block(blocks[last].Score + BottomOf(last + 1) - BottomOf(last));
                last++;
            }

            int letter = text[column] * blocks.Length;
            ulong rise = isGlobal || first > 0 ? 1UL : 0, fall = 0;
            for (int index = first; index <= last; index++)
            {
                int bottomBit = index == final ? (_length - 1) % BlockRows : BlockRows - 1;
                blocks[index].Advance(_matches[letter + index], bottomBit, ref rise, ref fall);
            }

            int lettersLeft = text.Length - 1 - column;
            if (last == final && blocks[last].Score <= limit && (!isGlobal || lettersLeft == 0))
            {
                best = blocks[last].Score;
                limit = blocks[last].Score - 1;
            }

            while (last > first && blocks[last].Floor > limit)
            {
                last--;
            }

            // The rows that the rest of the text cannot cover cost an edit each. A fit may still start in the top row.
            while (first <= last
                && (blocks[first].Score + (_length - BottomOf(first)) - lettersLeft > limit
                    || ((isGlobal || first > 0) && blocks[first].Floor > limit)))
            {
                first++;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BottomOf(int block) => Math.Min(_length, (block + 1) * BlockRows);

    /// <summary>The rows at which a column rises or falls by one, and its value in the bottom row.</summary>
    private struct Block(int score)
    {
        private ulong _rises = ulong.MaxValue;
        private ulong _falls;

        public int Score { get; private set; } = score;

        /// <summary>No cell of the block is lower, nor the one above it.</summary>
        public readonly int Floor => Score - BitOperations.PopCount(_rises);

        /// <summary>Takes the step along the row above, and leaves that along its own bottom row.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance(ulong matches, int bottomBit, ref ulong rise, ref ulong fall)
        {
            ulong free = matches | _falls | fall;
            ulong level = (((free & _rises) + _rises) ^ _rises) | free;
            ulong risesAcross = _falls | ~(level | _rises);
            ulong fallsAcross = _rises & level;
            ulong risesAbove = (risesAcross << 1) | rise;
            _rises = (fallsAcross << 1) | fall | ~(level | risesAbove);
            _falls = risesAbove & level;
            rise = (risesAcross >> bottomBit) & 1;
            fall = (fallsAcross >> bottomBit) & 1;
            Score += (int)rise - (int)fall;
        }
    }
}
