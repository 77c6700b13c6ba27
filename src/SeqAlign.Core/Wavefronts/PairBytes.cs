using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;

namespace SeqAlign.Wavefronts;

/// <summary>
/// A pair as bytes that are equal only where they cost nothing, so that a diagonal is followed eight letters at a time.
/// It holds for as long as its buffer is not reused.
/// </summary>
internal readonly unsafe struct PairBytes
{
    // Past their ends the sequences differ, for as far as one comparison reads.
    private const int Padding = 64;
    private const byte QueryEnd = PairCosts.CodeLimit;
    private const byte TargetEnd = PairCosts.CodeLimit + 1;

    // Added to a target letter that costs something even against itself, as N does.
    private const int Mark = 128;
    private const int TargetValues = 256;

    private readonly byte* _costs;

    public PairBytes(PairProblem problem, PairCosts costs, AlignedBuffer buffer)
    {
        Rows = problem.Rows;
        Columns = problem.Columns;
        _costs = buffer.Reserve<byte>((Mark * TargetValues) + Rows + Columns + (2 * Padding));
        Query = _costs + (Mark * TargetValues);
        Target = Query + Rows + Padding;
        new Span<byte>(_costs, Mark * TargetValues).Fill(byte.MaxValue);
        Write(problem.Query.Span, Query, QueryEnd);
        Write(problem.Target.Span, Target, TargetEnd);
        NeedsCosts = costs.Substitutions.Length > 1;
        foreach (int target in costs.TargetCodes)
        {
            int targetByte = target;
            if (costs.QueryCodes.Contains(target) && costs.OfPair(target, target) > 0)
            {
                targetByte += Mark;
                new Span<byte>(Target, Columns).Replace((byte)target, (byte)targetByte);
            }

            foreach (int query in costs.QueryCodes)
            {
                int cost = costs.OfPair(query, target);
                _costs[(query * TargetValues) + targetByte] = (byte)cost;
                NeedsCosts |= cost == 0 && query != target;
            }
        }
    }

    public byte* Query { get; }

    public byte* Target { get; }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>Whether unequal bytes differ in what they cost.</summary>
    public bool NeedsCosts { get; }

    /// <summary>The cost of the pair of letters that follows a cell; 255 past the end of either sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CostAfter(nint row, nint column) => _costs[(Query[row] * TargetValues) + Target[column]];

    /// <summary>Codes are below 128, so they narrow as ASCII does.</summary>
    private static void Write(ReadOnlySpan<ushort> codes, byte* bytes, byte end)
    {
        Ascii.FromUtf16(MemoryMarshal.Cast<ushort, char>(codes), new Span<byte>(bytes, codes.Length), out _);
        new Span<byte>(bytes + codes.Length, Padding).Fill(end);
    }
}
