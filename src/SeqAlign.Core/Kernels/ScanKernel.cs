using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>
/// A short target in each lane, past which a long query streams four letters a pass, so that only one row of the table
/// is held. It finds the score and the end of a local alignment, or of the whole target fitted into the query.
/// Targets are padded at their start with code 0, which scores 0 and so acts as column 0; all end in one column.
/// Scores are kept as in <see cref="LaneKernel{TLanes, T}"/>.
/// </summary>
internal sealed unsafe class ScanKernel<TLanes, T> : ILaneKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int PassRows = ILaneKernel.EndSlack;

    // Lanes note the pass that last raised their score, and 8 bits can count this many.
    private const int PassesBetweenChecks = 127;

    // The side of ScoringScheme.ByteScores.
    private const int Codes = 32;

    private readonly AlignedBuffer _targetBuffer = new(), _rowBuffer = new(), _profileBuffer = new();
    private readonly int[] _ends = new int[TLanes.Count];
    private TLanes* _targets;
    private int _columns, _count;

    // The codes whose scores against the targets are in the profiles.
    private uint _profiled;

    public string Name => $"a scan with one short sequence in each of the {Algorithms.Lanes<TLanes, T>()}";

    public ReadOnlySpan<int> Ends => _ends;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> targets)
    {
        _count = targets.Length;
        _columns = targets[0].Length;
        _targets = _targetBuffer.Reserve<TLanes>(_columns);
        new Span<TLanes>(_targets, _columns).Clear();
        for (int lane = 0; lane < targets.Length; lane++)
        {
            T* destination = (T*)(_targets + _columns - targets[lane].Length) + lane;
            foreach (ushort letter in targets[lane].Span)
            {
                *destination = T.CreateTruncating(letter);
                destination += TLanes.Count;
            }
        }
    }

    public void Score(
        ReadOnlySpan<ushort> query,
        ScoringScheme scheme,
        Boundary boundary,
        Span<long> scores,
        CancellationToken cancellation)
    {
        _profiled = 0;
        Array.Fill(_ends, PassRows);
        long zero = boundary.StartsAnywhere ? long.CreateTruncating(T.MinValue) : 0;
        TLanes best = boundary.StartsAnywhere
            ? Scan<On>(query, scheme, Lanes(zero), cancellation)
            : Scan<Off>(query, scheme, Lanes(zero), cancellation);
        for (int lane = 0; lane < _count; lane++)
        {
            T value = ((T*)&best)[lane];
            scores[lane] = value == T.MaxValue ? ILaneKernel.Overflow : long.CreateTruncating(value) - zero;
            _ends[lane] = Math.Min(_ends[lane], query.Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Lanes(long value) => TLanes.Broadcast(T.CreateTruncating(value));

    /// <summary>Takes four rows along the targets, and gives the best score at which an alignment may end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static TLanes Pass<TLocal>(TLanes** profiles, nint columns, TLanes* row, TLanes* constants)
        where TLocal : struct, ISwitch
    {
        TLanes peak = constants[0], open = constants[1], extend = constants[2];
        TLanes* scores0 = profiles[0], scores1 = profiles[1], scores2 = profiles[2], scores3 = profiles[3];
        Row first = new(peak, open), second = first, third = first, fourth = first;
        nint column = 0;
        do
        {
            TLanes best = row[0], insertion = row[1];
            first.Advance<TLocal>(ref best, ref insertion, ref peak, scores0[column], open, extend);
            second.Advance<TLocal>(ref best, ref insertion, ref peak, scores1[column], open, extend);
            third.Advance<TLocal>(ref best, ref insertion, ref peak, scores2[column], open, extend);
            fourth.Advance<TLocal>(ref best, ref insertion, ref peak, scores3[column], open, extend);
            row[0] = best;
            row[1] = insertion;
            row += 2;
        }
        while (++column < columns);

        // Each row has kept the last score of the one above it.
        return TLocal.IsOn
            ? peak
            : TLanes.Max(TLanes.Max(second.Diagonal, third.Diagonal), TLanes.Max(fourth.Diagonal, row[-2]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes Scan<TLocal>(ReadOnlySpan<ushort> query, ScoringScheme scheme, TLanes zero, CancellationToken stop)
        where TLocal : struct, ISwitch
    {
        TLanes* profiles = _profileBuffer.Reserve<TLanes>(Codes * _columns);
        TLanes** passProfiles = stackalloc TLanes*[PassRows];

        // For each column, its best score and the next row's Insertion; then the constants of a pass.
        TLanes* row = _rowBuffer.Reserve<TLanes>((2 * _columns) + 3);
        TLanes* constants = row + (2 * _columns);
        constants[0] = zero;
        constants[1] = Lanes(scheme.Insertion.Open);
        constants[2] = Lanes(scheme.Insertion.Extend);
        TLanes best = FillFirstRow(row, zero, open: constants[1], extend: constants[2]);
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

                TLanes reached = Pass<TLocal>(passProfiles, _columns, row, constants);
                lastRaised = TLanes.IfGreater(reached, best, Lanes(pass + 1), lastRaised);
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
        for (int column = 0; column < _columns; column++)
        {
            best = TLanes.IfEqual(_targets[column], default, zero, TLanes.SubtractSaturate(best, stepCost));
            stepCost = TLanes.IfEqual(_targets[column], default, open, extend);
            row[2 * column] = best;
            row[(2 * column) + 1] = TLanes.SubtractSaturate(best, open);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteEnds(TLanes lastRaised, int start)
    {
        for (int lane = 0; lane < _count; lane++)
        {
            int passes = int.CreateTruncating(((T*)&lastRaised)[lane]);
            _ends[lane] = passes == 0 ? _ends[lane] : start + (passes * PassRows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes* ProfileOf(int code, TLanes* profiles, ScoringScheme scheme)
    {
        TLanes* profile = profiles + (code * _columns);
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
            for (int column = 0; column < _columns; column++)
            {
                TLanes bytes = TLanes.LookUpBytes(table + (Codes * code), _targets[column]);
                TLanes scores = sizeof(T) == 1 ? bytes : (bytes << 8) >> 8;
                scores = code == 0 ? TLanes.Broadcast(T.MinValue) : scores;
                profile[column] = TLanes.IfEqual(_targets[column], default, default, scores);
            }
        }
    }

    /// <summary>One row, at the cell that it last computed. Its Deletion is that of the next cell.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Row(TLanes zero, TLanes open)
    {
        public TLanes Diagonal = zero;
        private TLanes _deletion = TLanes.SubtractSaturate(zero, open);

        /// <summary><paramref name="best"/> and <paramref name="insertion"/> come from above and go on below.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance<TLocal>(
            ref TLanes best, ref TLanes insertion, ref TLanes peak, TLanes score, TLanes open, TLanes extend)
            where TLocal : struct, ISwitch
        {
            TLanes pair = TLanes.AddSaturate(Diagonal, score);
            Diagonal = best;
            if (TLocal.IsOn)
            {
                peak = TLanes.Max(peak, pair);
            }

            best = TLanes.Max(TLanes.Max(pair, _deletion), insertion);
            TLanes opened = TLanes.SubtractSaturate(best, open);
            _deletion = TLanes.Max(TLanes.SubtractSaturate(_deletion, extend), opened);
            insertion = TLanes.Max(TLanes.SubtractSaturate(insertion, extend), opened);
        }
    }
}
