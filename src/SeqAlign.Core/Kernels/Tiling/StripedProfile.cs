using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>For each letter of a tile's columns, its tilted scores against the rows, in their stripes.</summary>
internal sealed unsafe class StripedProfile<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private const int NotBuilt = -1;

    private readonly AlignedBuffer _rowBuffer = new(), _scoreBuffer = new(), _columnBuffer = new();

    // Where each letter's scores start, in vectors.
    private int[] _starts = new int[ScoringScheme.ByteCodes];

    /// <summary>The scores of each column, which hold until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TLanes** Build(in Tile tile, Stripes stripes)
    {
        int length = stripes.Length;
        TLanes* rows = _rowBuffer.Reserve<TLanes>(length);
        new Span<TLanes>(rows, length).Clear();
        int* slot = stripes.Slots;
        foreach (ushort letter in tile.RowLetters)
        {
            ((T*)rows)[*slot++] = T.CreateTruncating(letter);
        }

        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        int[] starts = ForgetStarts(letters);
        TLanes* scores = _scoreBuffer.Reserve<TLanes>(Math.Min(starts.Length, letters.Length) * length);
        var columns = (TLanes**)_columnBuffer.Reserve<nint>(letters.Length);
        for (int column = 0, next = 0; column < letters.Length; column++)
        {
            ushort letter = letters[column];
            if (starts[letter] == NotBuilt)
            {
                starts[letter] = next;
                Write(tile.Scheme, letter, rows, length, scores + next);
                next += length;
            }

            columns[column] = scores + starts[letter];
        }

        return columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Write(ScoringScheme scheme, int letter, TLanes* rows, int length, TLanes* scores)
    {
        long tilt = 2 * scheme.Insertion.Cheapest;
        if (!scheme.Scores.IsTable)
        {
            TLanes same = TLanes.Of(letter);
            TLanes match = TLanes.Of(scheme.Scores.Match + tilt), mismatch = TLanes.Of(scheme.Scores.Mismatch + tilt);
            for (int step = 0; step < length; step++)
            {
                scores[step] = TLanes.IfEqual(rows[step], same, match, mismatch);
            }
        }
        else if (scheme.Transposed.ByteScores is { } bytes)
        {
            // Turning its sign bit makes a byte count up from the minimum, which an unsigned lane can hold.
            TLanes lowByte = TLanes.Of(byte.MaxValue), sign = TLanes.Of(-sbyte.MinValue);
            TLanes offset = TLanes.Of(sbyte.MinValue + tilt);
            fixed (sbyte* table = &bytes[ScoringScheme.ByteCodes * letter])
            {
                for (int step = 0; step < length; step++)
                {
                    scores[step] = ((TLanes.LookUpBytes(table, rows[step]) & lowByte) ^ sign) + offset;
                }
            }
        }
        else
        {
            ReadOnlySpan<long> table = scheme.Transposed.Scores.Row(letter);
            for (int slot = 0; slot < length * TLanes.Count; slot++)
            {
                ((T*)scores)[slot] = T.CreateTruncating(table[int.CreateTruncating(((T*)rows)[slot])] + tilt);
            }
        }
    }

    /// <summary>Marks these letters as not built. Text can have too many codes to mark them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ForgetStarts(ReadOnlySpan<ushort> letters)
    {
        while (letters.ContainsAnyExceptInRange<ushort>(0, (ushort)(_starts.Length - 1)))
        {
            _starts = new int[2 * _starts.Length];
        }

        int[] starts = _starts;
        if (starts.Length <= letters.Length)
        {
            starts.AsSpan().Fill(NotBuilt);
            return starts;
        }

        foreach (ushort letter in letters)
        {
            starts[letter] = NotBuilt;
        }

        return starts;
    }
}
