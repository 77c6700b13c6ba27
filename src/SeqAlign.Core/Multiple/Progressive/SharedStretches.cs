using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Letters that two sequences have alike, without a gap. Some of them may be unknown.</summary>
internal readonly record struct Stretch(int Row, int Column, int Length, int KnownLetters)
{
    public int RowEnd => Row + Length;

    public int ColumnEnd => Column + Length;

    public int Diagonal => Column - Row;

    public Stretch Trim(int head, int tail) =>
        this with { Row = Row + head, Column = Column + head, Length = Length - head - tail };
}

/// <summary>
/// Finds the stretches that two sequences share, in linear time. Each grows, through unknown letters too, from a word
/// that is too long to be there by chance and that the target has only once.
/// </summary>
internal static class SharedStretches
{
    private const int BitsBeyondChance = 6;

    // A slot holds the position after its word, or one of these.
    private const int Empty = 0;
    private const int Taken = -1;

    /// <summary>The stretches within a region, in the order of their ends in the query.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Stretch> Find(byte[] query, byte[] target, Region region, LogOddsModel model)
    {
        int bits = BitOperations.Log2((ulong)region.Cells) + BitsBeyondChance;
        int wordLength = (bits / model.BitsPerLetter) + 1;
        int slotBits = BitOperations.Log2((uint)region.Columns) + 3;
        int[] slots = ArrayPool<int>.Shared.Rent(1 << slotBits);
        var word = new RollingHash(wordLength, model.Unknown);
        Index(target, region, word, slots.AsSpan(0, 1 << slotBits), 64 - slotBits);

        List<Stretch> found = [];
        for (int row = region.Row; row < region.RowEnd; row++)
        {
            int after = word.Advance(query, row) ? slots[word.Hash >> (64 - slotBits)] : Empty;
            int column = after - wordLength;
            if (after > Empty && query.AsSpan(row + 1 - wordLength).StartsWith(target.AsSpan(column, wordLength)))
            {
                found.Add(Grow(query, target, row + 1 - wordLength, column, region, model.Unknown));
                row = found[^1].RowEnd - 1;
                word.Restart();
            }
        }

        ArrayPool<int>.Shared.Return(slots);
        return found;
    }

    /// <summary>Words that share a slot are lost with the repeats, which their neighbours make up for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Index(byte[] target, Region region, RollingHash word, Span<int> slots, int shift)
    {
        slots.Clear();
        for (int column = region.Column; column < region.ColumnEnd; column++)
        {
            if (word.Advance(target, column))
            {
                ref int slot = ref slots[(int)(word.Hash >> shift)];
                slot = (column + 1) | (Taken * (slot == Empty ? 0 : 1));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Stretch Grow(byte[] query, byte[] target, int row, int column, Region region, byte unknown)
    {
        int unknowns = 0;
        for (; row > region.Row && column > region.Column; row--, column--)
        {
            byte one = query[row - 1], other = target[column - 1];
            if (one != other && one != unknown && other != unknown)
            {
                break;
            }
        }

        ReadOnlySpan<byte> rows = query.AsSpan(row..region.RowEnd);
        ReadOnlySpan<byte> columns = target.AsSpan(column..region.ColumnEnd);
        int most = Math.Min(rows.Length, columns.Length);
        int length = rows.CommonPrefixLength(columns);
        while (length < most && (rows[length] == unknown || columns[length] == unknown))
        {
            unknowns += columns[length] == unknown ? 1 : 0;
            length++;
            length += rows[length..].CommonPrefixLength(columns[length..]);
        }

        return new Stretch(row, column, length, length - unknowns - rows[..length].Count(unknown));
    }
}
