using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>Bounds the scores of some sequences against a sequence in each lane.</summary>
internal interface IBoundKernel
{
    /// <summary>The bound of a pair that passed the ceiling, and so may have any score.</summary>
    const int Unbounded = int.MaxValue;

    /// <summary>What -Verbose calls this kernel.</summary>
    string Name { get; }

    /// <summary>Takes up to one non-empty member for each lane, longest first, for the calls that follow.</summary>
    void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> members);

    /// <summary>Writes a bound for each member, for one shared sequence after another.</summary>
    void Bound(
        ReadOnlySpan<ReadOnlyMemory<ushort>> shared,
        BoundScores scores,
        bool isTight,
        Span<int> bounds,
        CancellationToken cancellation);
}

/// <summary>
/// Takes <see cref="BoundPass{TLanes}"/>, which states the range, over every column of the members and every shared
/// row.
/// </summary>
internal sealed unsafe class BoundKernel<TLanes> : IBoundKernel
    where TLanes : unmanaged, ILanes<TLanes, sbyte>
{
    private const int PassColumns = BoundScores.PassColumns;
    private const int StateSize = BoundPass<TLanes>.StateSize;

    // So many rows repay a pass's profile, and still stay in the second-level cache.
    private const int ChunkRows = 4096;

    private readonly LaneLetters<TLanes, sbyte> _members = new();
    private readonly AlignedBuffer _letterBuffer = new(), _rowBuffer = new(), _profileBuffer = new();
    private readonly AlignedBuffer _stateBuffer = new(), _peakBuffer = new(), _constantBuffer = new();
    private readonly List<Segment> _chunk = [];

    public string Name =>
        $"a bound that rules pairs out, with one in each of the {Algorithms.Lanes<TLanes, sbyte>()}";

    public void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> members) => _members.Load(members, PassColumns);

    /// <summary>The shared sequences follow one another down the rows, which are cut into chunks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Bound(
        ReadOnlySpan<ReadOnlyMemory<ushort>> shared,
        BoundScores scores,
        bool isTight,
        Span<int> bounds,
        CancellationToken cancellation)
    {
        TLanes* peaks = _peakBuffer.Reserve<TLanes>(2 * shared.Length);
        new Span<TLanes>(peaks, 2 * shared.Length).Fill(TLanes.Broadcast((sbyte)scores.Floor));
        ushort* letters = _letterBuffer.Reserve<ushort>(ChunkRows);
        for (int index = 0, start = 0; index < shared.Length;)
        {
            cancellation.ThrowIfCancellationRequested();
            _chunk.Clear();
            int rows = 0;
            while (rows < ChunkRows && index < shared.Length)
            {
                int length = Math.Min(shared[index].Length - start, ChunkRows - rows);
                shared[index].Span.Slice(start, length).CopyTo(new Span<ushort>(letters + rows, length));

                // A row of padding can only raise a bound.
                int evenLength = length + (length % 2);
                new Span<ushort>(letters + rows + length, evenLength - length).Clear();
                _chunk.Add(new Segment(index, rows, evenLength, Continues: start > 0));
                rows += evenLength;
                start += length;
                if (start == shared[index].Length)
                {
                    index++;
                    start = 0;
                }
            }

            RunChunk(letters, rows, scores, isTight, peaks);
        }

        for (int index = 0; index < shared.Length; index++)
        {
            Span<int> ofShared = bounds.Slice(index * _members.Count, _members.Count);
            BoundPass<TLanes>.ReadBounds(peaks + (2 * index), scores, isTight, ofShared);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunChunk(ushort* letters, int rowCount, BoundScores scores, bool isTight, TLanes* peaks)
    {
        BoundPass<TLanes>.Constants* costs = BoundPass<TLanes>.Constants.In(_constantBuffer, scores);
        TLanes* rows = _rowBuffer.Reserve<TLanes>(2 * ChunkRows);
        for (int row = 0; row < rowCount; row++)
        {
            rows[2 * row] = costs->SecondFloor;
            rows[(2 * row) + 1] = costs->Floor;
        }

        TLanes* profile = _profileBuffer.Reserve<TLanes>(ScoringScheme.ByteCodes * BoundPass<TLanes>.ProfileSize);
        uint codes = LaneLetters<TLanes, sbyte>.CodesAmong(new ReadOnlySpan<ushort>(letters, rowCount));

        // Each pass has its own state, so that the next chunk can go on with a sequence that this one cuts.
        TLanes* firstState = _stateBuffer.Reserve<TLanes>((1 + (_members.Columns / PassColumns)) * StateSize);
        TLanes* state = firstState + StateSize;
        BoundPass<TLanes>.StartState(firstState, costs);
        fixed (sbyte* table = scores.Table)
        {
            for (int column = 0; column < _members.Columns; column += PassColumns, state += StateSize)
            {
                BoundPass<TLanes>.BuildProfile(table, codes, _members.Codes + column, costs, profile);
                foreach (Segment segment in _chunk)
                {
                    TLanes* from = segment.Continues ? state : firstState;
                    ushort* first = letters + segment.FirstRow, end = first + segment.Length;
                    TLanes* row = rows + (2 * segment.FirstRow), peak = peaks + (2 * segment.Sequence);
                    if (isTight)
                    {
                        BoundPass<TLanes>.Run<On>(first, end, row, profile, costs, from, state, peak);
                    }
                    else
                    {
                        BoundPass<TLanes>.Run<Off>(first, end, row, profile, costs, from, state, peak);
                    }
                }
            }
        }
    }

    /// <summary>The rows of a chunk that belong to one shared sequence.</summary>
    private readonly record struct Segment(int Sequence, int FirstRow, int Length, bool Continues);
}
