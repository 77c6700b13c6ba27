using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>Sequences side by side, one in each lane, with a vector for each column. Code 0 pads them.</summary>
internal sealed unsafe class LaneLetters<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
{
    private readonly AlignedBuffer _buffer = new();

    public TLanes* Codes { get; private set; }

    public int Columns { get; private set; }

    /// <summary>The length of the first sequence, without its padding.</summary>
    public int Longest { get; private set; }

    /// <summary>How many lanes are in use.</summary>
    public int Count { get; private set; }

    /// <summary>A bit for each code among some letters, which must have codes that fit a table of bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint CodesAmong(ReadOnlySpan<ushort> letters)
    {
        uint codes = 0;
        foreach (ushort letter in letters)
        {
            Debug.Assert(letter < ScoringScheme.ByteCodes);
            codes |= 1u << letter;
        }

        return codes;
    }

    /// <summary>One code's scores against a column, from a table like <see cref="ScoringScheme.ByteScores"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes LookUp(sbyte* table, int code, TLanes column)
    {
        TLanes bytes = TLanes.LookUpBytes(table + (ScoringScheme.ByteCodes * code), column);
        return sizeof(T) == 1 ? bytes : (bytes << 8) >> 8;
    }

    /// <summary>Takes sequences, longest first, and pads them to a whole number of passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> sequences, int passColumns, bool padsStart = false)
    {
        Debug.Assert(sequences.Length <= TLanes.Count);
        Count = sequences.Length;
        Longest = sequences[0].Length;
        Columns = (Longest + passColumns - 1) / passColumns * passColumns;
        Codes = _buffer.Reserve<TLanes>(Columns);
        new Span<TLanes>(Codes, Columns).Clear();
        for (int lane = 0; lane < sequences.Length; lane++)
        {
            Debug.Assert(sequences[lane].Length > 0 && sequences[lane].Length <= Longest);
            T* destination = (T*)(Codes + (padsStart ? Columns - sequences[lane].Length : 0)) + lane;
            foreach (ushort letter in sequences[lane].Span)
            {
                Debug.Assert(letter < ScoringScheme.ByteCodes);
                *destination = T.CreateTruncating(letter);
                destination += TLanes.Count;
            }
        }
    }
}
