using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>
/// A short target in each lane, past which a long query streams four letters a pass, so that only one row of the table
/// is held. It finds the score and the end of a local alignment, or of the whole target fitted into the query.
/// Targets are padded at their start with code 0, which scores 0 and so acts as column 0; all end in one column.
/// <para>
/// It needs plain gaps, byte scores and a gap opening that T holds. Local scores count up from T's minimum, so that
/// saturation is their floor and leaves all of a byte to a read; a lane that saturates at the top gives
/// <see cref="ILaneKernel.Overflow"/>. A fit that saturated below would be wrong unseen, so T must hold its
/// <see cref="LaneRange.Extent"/>. Gaps open as in <see cref="LanePass{TLanes, T}"/>. Its oracle is
/// <see cref="ScalarTileKernel"/>.
/// </para>
/// </summary>
internal sealed unsafe class ScanKernel<TLanes, T> : ILaneKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private const int PassRows = ILaneKernel.EndSlack;

    // Lanes note the pass that last raised their score, and 8 bits can count this many.
    private const int PassesBetweenChecks = 127;

    private readonly LaneLetters<TLanes, T> _targets = new();
    private readonly AlignedBuffer _rowBuffer = new(), _profileBuffer = new();
    private readonly int[] _ends = new int[TLanes.Count];

    // The codes whose scores against the targets are in the profiles.
    private uint _profiled;

    public string Name => $"a scan with one short sequence in each of the {Algorithms.Lanes<TLanes, T>()}";

    public ReadOnlySpan<int> Ends => _ends;

    public void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> targets) =>
        _targets.Load(targets, passColumns: 1, padsStart: true);

    public void Score(
        ReadOnlySpan<ushort> query,
        ScoringScheme scheme,
        Boundary boundary,
        Span<long> scores,
        CancellationToken cancellation)
    {
        AssertInRange(query.Length, scheme, boundary);
        _profiled = 0;
        Array.Fill(_ends, PassRows);
        long zero = boundary.StartsAnywhere ? long.CreateTruncating(T.MinValue) : 0;
        TLanes best = boundary.StartsAnywhere
            ? Scan<On>(query, scheme, TLanes.Of(zero), cancellation)
            : Scan<Off>(query, scheme, TLanes.Of(zero), cancellation);
        for (int lane = 0; lane < _targets.Count; lane++)
        {
            T value = ((T*)&best)[lane];
            scores[lane] = value == T.MaxValue ? ILaneKernel.Overflow : long.CreateTruncating(value) - zero;
            _ends[lane] = Math.Min(_ends[lane], query.Length);
        }
    }

    /// <summary>Takes four rows along the targets, and gives the best score at which an alignment may end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static TLanes Pass<TLocal, TOneGap>(TLanes** profiles, nint columns, TLanes* row, TLanes* constants)
        where TLocal : struct, ISwitch
        where TOneGap : struct, ISwitch
    {
        TLanes peak = constants[0], open = constants[1], extend = constants[2];
        TLanes* scores0 = profiles[0], scores1 = profiles[1], scores2 = profiles[2], scores3 = profiles[3];
        TLanes d0 = peak, d1 = peak, d2 = peak, d3 = peak;
        TLanes deletion0 = TLanes.SubtractSaturate(peak, open);
        TLanes deletion1 = deletion0, deletion2 = deletion0, deletion3 = deletion0;

        // In bytes, so that one register indexes every profile.
        nint at = 0, bytes = columns * sizeof(TLanes);
        do
        {
            // From the last row, so that each sum can take the register of the diagonal that it replaces.
            TLanes last = TLanes.AddSaturate(d3, (TLanes*)((byte*)scores3 + at));
            d3 = TLanes.AddSaturate(d2, (TLanes*)((byte*)scores2 + at));
            d2 = TLanes.AddSaturate(d1, (TLanes*)((byte*)scores1 + at));
            d1 = TLanes.AddSaturate(d0, (TLanes*)((byte*)scores0 + at));
            d0 = row[0];
            if (TLocal.IsOn)
            {
                peak = TLanes.Max(TLanes.Max(TLanes.Max(d1, d2), TLanes.Max(d3, last)), peak);
            }

            TLanes insertion = row[1];
            Advance<TOneGap>(ref d1, ref deletion0, ref insertion, open, extend);
            Advance<TOneGap>(ref d2, ref deletion1, ref insertion, open, extend);
            Advance<TOneGap>(ref d3, ref deletion2, ref insertion, open, extend);
            Advance<TOneGap>(ref last, ref deletion3, ref insertion, open, extend);
            row[0] = last;
            row[1] = insertion;
            row += 2;
            at += sizeof(TLanes);
        }
        while (at < bytes);

        return TLocal.IsOn ? peak : TLanes.Max(TLanes.Max(d1, d2), TLanes.Max(d3, row[-2]));
    }

    /// <summary>Turns a cell's Pair into its best score, and its gap states into those of the next cells.</summary>
    /// <typeparam name="TOneGap">Whether both directions share a state, as they may where gaps never meet.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Advance<TOneGap>(
        ref TLanes best, ref TLanes deletion, ref TLanes insertion, TLanes open, TLanes extend)
        where TOneGap : struct, ISwitch
    {
        if (TOneGap.IsOn)
        {
            TLanes gap = TLanes.Max(deletion, insertion);
            deletion = TLanes.Max(TLanes.SubtractSaturate(gap, extend), TLanes.SubtractSaturate(best, open));
            insertion = deletion;
            best = TLanes.Max(best, gap);
            return;
        }

        best = TLanes.Max(best, deletion);
        TLanes opened = TLanes.SubtractSaturate(best, open);
        best = TLanes.Max(best, insertion);
        deletion = TLanes.Max(TLanes.SubtractSaturate(deletion, extend), opened);
        insertion = TLanes.Max(TLanes.SubtractSaturate(insertion, extend), opened);
    }

    [Conditional("DEBUG")]
    private void AssertInRange(int rows, ScoringScheme scheme, Boundary boundary)
    {
        long highest = long.CreateTruncating(T.MaxValue);
        Debug.Assert(scheme is { HasPlainGaps: true, ByteScores: not null } && scheme.Insertion.Open <= highest);
        Debug.Assert(boundary == Boundary.Local || boundary == Boundary.Fitting.Transposed);
        Debug.Assert(boundary.StartsAnywhere || LaneRange.Extent(scheme, boundary, rows, _targets.Longest) < highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes Scan<TLocal>(ReadOnlySpan<ushort> query, ScoringScheme scheme, TLanes zero, CancellationToken stop)
        where TLocal : struct, ISwitch
    {
        TLanes* profiles = _profileBuffer.Reserve<TLanes>(ScoringScheme.ByteCodes * _targets.Columns);
        TLanes** passProfiles = stackalloc TLanes*[PassRows];

        // For each column, its best score and the next row's Insertion; then the constants of a pass.
        TLanes* row = _rowBuffer.Reserve<TLanes>((2 * _targets.Columns) + 3);
        TLanes* constants = row + (2 * _targets.Columns);
        constants[0] = zero;
        constants[1] = TLanes.Of(scheme.Insertion.Open);
        constants[2] = TLanes.Of(scheme.Insertion.Extend);
        TLanes best = FillFirstRow(row, zero, open: constants[1], extend: constants[2]);
        bool hasOneGapState = scheme.GapsNeverMeet;
        for (int start = 0; start < query.Length; start += PassRows * PassesBetweenChecks)
        {
            stop.ThrowIfCancellationRequested();
            ReadOnlySpan<ushort> rest = query[start..];
            TLanes lastRaised = default;
            for (int pass = 0; pass < PassesBetweenChecks && pass * PassRows < rest.Length; pass++)
            {
                for (int offset = 0, index = pass * PassRows; offset < PassRows; offset++, index++)
                {
                    passProfiles[offset] = ProfileOf(index < rest.Length ? rest[index] : 0, profiles, scheme);
                }

                TLanes reached = hasOneGapState
                    ? Pass<TLocal, On>(passProfiles, _targets.Columns, row, constants)
                    : Pass<TLocal, Off>(passProfiles, _targets.Columns, row, constants);
                lastRaised = TLanes.IfGreater(reached, best, TLanes.Of(pass + 1), lastRaised);
                best = TLanes.Max(best, reached);
            }

            NoteEnds(lastRaised, start);
        }

        return best;
    }

    /// <summary>Row 0 is a gap from each target's start, down to a local floor. Gives its last score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes FillFirstRow(TLanes* row, TLanes zero, TLanes open, TLanes extend)
    {
        TLanes best = zero, stepCost = open;
        for (int column = 0; column < _targets.Columns; column++)
        {
            best = TLanes.IfEqual(_targets.Codes[column], default, zero, TLanes.SubtractSaturate(best, stepCost));
            stepCost = TLanes.IfEqual(_targets.Codes[column], default, open, extend);
            row[2 * column] = best;
            row[(2 * column) + 1] = TLanes.SubtractSaturate(best, open);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteEnds(TLanes lastRaised, int start)
    {
        for (int lane = 0; lane < _targets.Count; lane++)
        {
            int passes = int.CreateTruncating(((T*)&lastRaised)[lane]);
            _ends[lane] = passes == 0 ? _ends[lane] : start + (passes * PassRows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes* ProfileOf(int code, TLanes* profiles, ScoringScheme scheme)
    {
        TLanes* profile = profiles + (code * _targets.Columns);
        if (((_profiled >> code) & 1) == 0)
        {
            BuildProfile(code, profile, scheme);
        }

        return profile;
    }

    /// <summary>Code 0 fills up the query's last pass, and scores too low to raise any result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void BuildProfile(int code, TLanes* profile, ScoringScheme scheme)
    {
        _profiled |= 1u << code;
        fixed (sbyte* table = scheme.ByteScores)
        {
            for (int column = 0; column < _targets.Columns; column++)
            {
                TLanes scores = LaneLetters<TLanes, T>.LookUp(table, code, _targets.Codes[column]);
                scores = code == 0 ? TLanes.Broadcast(T.MinValue) : scores;
                profile[column] = TLanes.IfEqual(_targets.Codes[column], default, default, scores);
            }
        }
    }
}
