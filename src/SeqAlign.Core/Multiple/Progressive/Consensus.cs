using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Multiple.Progressive;

/// <summary>A profile as one sequence: the commonest known letter of each column that is not mostly gaps.</summary>
internal sealed class Consensus
{
    private const float LeastOccupancy = 1f / 3;

    // Null where no column is left out.
    private readonly int[]? _columns;

    private Consensus(byte[] letters, int[]? columns)
    {
        Letters = letters;
        _columns = columns;
    }

    public byte[] Letters { get; }

    public int Length => Letters.Length;

    /// <summary>The profile's column of each letter.</summary>
    public int[] Columns => _columns ?? [.. Enumerable.Range(0, Length)];

    public static Consensus Of(byte[] sequence) => new(sequence, columns: null);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Consensus Of(Profile profile)
    {
        byte[] letters = GC.AllocateUninitializedArray<byte>(profile.Length);
        int[] columns = GC.AllocateUninitializedArray<int>(profile.Length);
        int unknown = profile.AlphabetSize - 1;
        int count = 0;
        for (int column = 0; column < letters.Length; column++)
        {
            ReadOnlySpan<float> weights = profile.Column(column);
            float sum = weights[unknown];
            long commonest = unknown;
            for (int letter = 0; letter < unknown; letter++)
            {
                // A weight's bits sort as it does. With the letter below them, no branch is needed.
                long key = ((long)BitConverter.SingleToInt32Bits(weights[letter]) << 8) + letter;
                commonest = Cell.Max(commonest, key);
                sum += weights[letter];
            }

            letters[count] = (byte)commonest;
            columns[count] = column;
            count += sum > LeastOccupancy * profile.CoverOf(column) ? 1 : 0;
        }

        return count == profile.Length ? Of(letters) : new Consensus(letters[..count], columns[..count]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int position) => _columns is null ? position : _columns[position];

    /// <summary>How many letters from a position on, at most <paramref name="most"/>, skip no column.</summary>
    public int Unbroken(int position, int most)
    {
        int low = 1;
        for (int high = most; low < high;)
        {
            int middle = (low + high + 1) / 2;
            bool isUnbroken = ColumnOf(position + middle - 1) - ColumnOf(position) == middle - 1;
            (low, high) = isUnbroken ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
