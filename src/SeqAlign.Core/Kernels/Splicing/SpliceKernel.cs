using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Sequences;

namespace SeqAlign.Kernels.Splicing;

/// <summary>
/// The spliced recurrence of docs/algorithms.md, with the query in stripes (Farrar 2007) of 32-bit lanes. An open
/// intron is held as its score plus what its line charges from the locus's start, so it changes only at a donor.
/// <para>
/// Range: the best score plus the steepest line's charge for the whole locus must fit 31 bits, that charge alone 30,
/// and the best score three quarters of 31. Lanes do not saturate, and overflow is not detected: SpliceLimits refuses
/// every pair that could pass the range.
/// Oracle: PlainSplicing in the tests, which tries every gap and intron at every cell.
/// </para>
/// </summary>
internal sealed unsafe class SpliceKernel<TLanes> : SpliceSweep
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const int Impossible = -(1 << 28);

    // Added to any score, it leaves less than 0; added to an impossible one, it does not wrap.
    private const int Closed = int.MinValue - (2 * Impossible);
    private const int Lines = 3;
    private const int Alignment = 64;
    private const int ColumnsBetweenChecks = 1024;

    // A split codon's intron is held by the base before it in phase 1, and by the base after it in phase 2.
    private const int FirstOfPhase1 = 1;
    private const int FirstOfPhase2 = FirstOfPhase1 + Locus.BaseCount;
    private const int IntronsOfProtein = FirstOfPhase2 + Locus.BaseCount;

    private readonly SpliceProblem _problem;
    private readonly SpliceCosts _costs;
    private readonly int _segments, _lookBack, _ringLength, _stateLength;

    // One block. A column of the ring starts with its last vector moved up a lane, so the row above is at index - 1.
    private readonly TLanes* _profile, _zeros, _landings, _deletions, _introns, _ring;
    private bool _isFreed;

    public SpliceKernel(SpliceProblem problem, int heldColumns)
    {
        _problem = problem;
        _costs = problem.Costs;
        _segments = Math.Max(1, (problem.Rows + TLanes.Count - 1) / TLanes.Count);
        _lookBack = _costs.ShortestIntron + GeneticCode.CodonLength;
        _ringLength = _lookBack + 1 + heldColumns;
        int deletions = problem.BasesPerLetter * _segments;
        _stateLength = deletions + ((problem.IsProtein ? IntronsOfProtein : 1) * Lines * _segments);
        int scores = problem.Scores.Length * _segments;
        nuint vectors = (nuint)(scores + (2 * _segments) + _stateLength + ((long)_ringLength * (_segments + 1)));
        _profile = (TLanes*)NativeMemory.AlignedAlloc(vectors * (nuint)sizeof(TLanes), Alignment);
        _zeros = _profile + scores;
        _landings = _zeros + _segments;
        _deletions = _landings + _segments;
        _introns = _deletions + deletions;
        _ring = _deletions + _stateLength;
        WriteProfile();
        SpanOf(_zeros, _segments).Clear();
        SpanOf(_deletions, _stateLength).Fill(Impossible);
        for (int column = -_lookBack; column <= 0; column++)
        {
            SpanOf(ColumnAt(column) - 1, _segments + 1).Fill(column == 0 ? 0 : Impossible);
        }
    }

    public override int SavedCells => (_stateLength + ((_lookBack + 1) * (_segments + 1))) * TLanes.Count;

    public override string Name => $"stripes in {Algorithms.Lanes<TLanes, int>()}";

    public override int this[int row, int column] => row == 0 ? 0 : ((int*)ColumnAt(column))[IndexOf(row - 1)];

    [MethodImpl(Hot)]
    public override void AdvanceTo(int column, CancellationToken cancellation)
    {
        while (Column < column)
        {
            if (++Column % ColumnsBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            TLanes* landings = FollowIntron(Column);
            if (_problem.IsProtein)
            {
                landings = FollowSplitCodons(Column, landings);
                Fill<On>(Column, landings);
            }
            else
            {
                Fill<Off>(Column, landings);
            }
        }
    }

    public override Checkpoint Save(int[] room)
    {
        Copy(room, isSaving: true);
        return new Checkpoint(Column, room);
    }

    public override void Restore(Checkpoint checkpoint)
    {
        Column = checkpoint.Column;
        Copy(checkpoint.Cells, isSaving: false);
    }

    public override void Dispose()
    {
        NativeMemory.AlignedFree(_isFreed ? null : _profile);
        _isFreed = true;
    }

    private static Span<int> SpanOf(TLanes* first, int vectors) => new(first, vectors * TLanes.Count);

    private int IndexOf(int letter) => (letter % _segments * TLanes.Count) + (letter / _segments);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes* ColumnAt(int column) =>
        _ring + ((long)((column + _ringLength) % _ringLength) * (_segments + 1)) + 1;

    private TLanes* ScoresOf(int symbol) => _profile + (symbol * _segments);

    private TLanes* IntronAt(int index) => _introns + (index * Lines * _segments);

    [MethodImpl(Hot)]
    private void WriteProfile()
    {
        for (int symbol = 0; symbol < _problem.Scores.Length; symbol++)
        {
            Span<int> striped = SpanOf(ScoresOf(symbol), _segments);
            striped.Fill(Impossible);
            for (int letter = 0; letter < _problem.Rows; letter++)
            {
                striped[IndexOf(letter)] = _problem.Scores[symbol][letter];
            }
        }
    }

    private void Copy(Span<int> saved, bool isSaving)
    {
        for (int back = -1; back <= _lookBack; back++)
        {
            Span<int> live = back < 0
                ? SpanOf(_deletions, _stateLength)
                : SpanOf(ColumnAt(Column - back) - 1, _segments + 1);
            Span<int> copy = saved[..live.Length];
            (isSaving ? live : copy).CopyTo(isSaving ? copy : live);
            saved = saved[live.Length..];
        }
    }

    /// <summary>The best scores, of at least 0, with which an intron between two letters ends at a column.</summary>
    [MethodImpl(Hot)]
    private TLanes* FollowIntron(int column)
    {
        int donor = column - _costs.ShortestIntron;
        if (_problem.Locus.DonorCost(donor) is int entry)
        {
            Enter(_introns, ColumnAt(donor), _zeros, donor, entry);
        }

        return _problem.Locus.AcceptorCost(column) is int exit ? Leave(_introns, _zeros, column, exit, _zeros) : _zeros;
    }

    /// <summary>Adds the codons that end at a column and have an intron after their first or second base.</summary>
    [MethodImpl(Hot)]
    private TLanes* FollowSplitCodons(int column, TLanes* landings)
    {
        Locus locus = _problem.Locus;
        byte[] bases = locus.Bases;
        int acceptor = column - 2;
        int donor = acceptor - _costs.ShortestIntron;
        if (donor >= 1 && locus.DonorCost(donor) is int entry)
        {
            Enter(IntronAt(FirstOfPhase1 + bases[donor - 1]), ColumnAt(donor - 1) - 1, _zeros, donor, entry);
        }

        if (locus.AcceptorCost(acceptor) is int exit)
        {
            for (int first = 0; first < Locus.BaseCount; first++)
            {
                TLanes* scores = ScoresOf(_problem.SymbolOf(first, bases[acceptor], bases[acceptor + 1]));
                landings = Leave(IntronAt(FirstOfPhase1 + first), scores, acceptor, exit, landings);
            }
        }

        acceptor++;
        donor++;
        if (donor >= 2 && locus.DonorCost(donor) is int laterEntry)
        {
            for (int third = 0; third < Locus.BaseCount; third++)
            {
                TLanes* scores = ScoresOf(_problem.SymbolOf(bases[donor - 2], bases[donor - 1], third));
                Enter(IntronAt(FirstOfPhase2 + third), ColumnAt(donor - 2) - 1, scores, donor, laterEntry);
            }
        }

        return locus.AcceptorCost(acceptor) is int laterExit
            ? Leave(IntronAt(FirstOfPhase2 + bases[acceptor]), _zeros, acceptor, laterExit, landings)
            : landings;
    }

    [MethodImpl(Hot)]
    private void Enter(TLanes* intron, TLanes* from, TLanes* scores, int donor, int cost)
    {
        TLanes ofShort = TLanes.Broadcast((donor * _costs.Short.PerBase) - _costs.Short.Open - cost);
        TLanes ofMedium = TLanes.Broadcast((donor * _costs.Medium.PerBase) - _costs.Medium.Open - cost);
        TLanes ofLong = TLanes.Broadcast((donor * _costs.Long.PerBase) - _costs.Long.Open - cost);
        TLanes* onMedium = intron + _segments, onLong = onMedium + _segments;
        for (nint segment = 0, end = _segments; segment < end; segment++)
        {
            TLanes score = TLanes.Add(from[segment], scores + segment);
            intron[segment] = TLanes.Max(score + ofShort, intron + segment);
            onMedium[segment] = TLanes.Max(score + ofMedium, onMedium + segment);
            onLong[segment] = TLanes.Max(score + ofLong, onLong + segment);
        }
    }

    [MethodImpl(Hot)]
    private TLanes* Leave(TLanes* intron, TLanes* scores, int acceptor, int cost, TLanes* soFar)
    {
        TLanes ofShort = TLanes.Broadcast(-(acceptor * _costs.Short.PerBase) - cost);
        TLanes ofMedium = TLanes.Broadcast(-(acceptor * _costs.Medium.PerBase) - cost);
        TLanes ofLong = TLanes.Broadcast(-(acceptor * _costs.Long.PerBase) - cost);
        TLanes* landings = _landings, onMedium = intron + _segments, onLong = onMedium + _segments;
        for (nint segment = 0, end = _segments; segment < end; segment++)
        {
            TLanes score = TLanes.Max(TLanes.Add(ofShort, intron + segment), TLanes.Add(ofMedium, onMedium + segment));
            score = TLanes.Max(score, TLanes.Add(ofLong, onLong + segment));
            landings[segment] = TLanes.Max(TLanes.Add(score, scores + segment), soFar + segment);
        }

        return landings;
    }

    [MethodImpl(Hot)]
    private void Fill<TCodons>(int column, TLanes* landings)
        where TCodons : struct, ISwitch
    {
        // Until a whole codon has come, the column before it is impossible, and any symbol will do.
        int step = TCodons.IsOn ? GeneticCode.CodonLength : 1;
        int symbol = column < step ? 0 : _problem.SymbolBefore(column);
        TLanes* scores = ScoresOf(symbol), cells = ColumnAt(column), before = ColumnAt(column - step);
        TLanes* oneBack = TCodons.IsOn ? ColumnAt(column - 1) : null;
        TLanes* twoBack = TCodons.IsOn ? ColumnAt(column - 2) : null;
        TLanes* deletions = _deletions + (column % step * _segments);
        TLanes open = TLanes.Broadcast(_costs.GapOpen), extend = TLanes.Broadcast(_costs.GapExtend);
        TLanes frameshift = TLanes.Broadcast(_costs.Frameshift);
        TLanes surcharge = TLanes.Broadcast(_problem.SurchargeOf(symbol));
        TLanes insertion = TLanes.Broadcast(Impossible), peak = insertion;

        // Nearly every column has odd sites, so they are followed here and not in passes of their own.
        int donor = column - _costs.ShortestIntron;
        TLanes* atDonor = ColumnAt(donor), onLong = _introns + ((Lines - 1) * _segments);
        int entry = (donor * _costs.Long.PerBase) - _costs.Long.Open - _costs.OddSite;
        int? exit = _problem.Locus.IsOddAcceptor(column) ? _costs.OddSite : _problem.Locus.AcceptorCost(column);
        TLanes oddEntry = TLanes.Broadcast(_problem.Locus.IsOddDonor(donor) ? entry : Closed);
        TLanes longExit = TLanes.Broadcast(-(column * _costs.Long.PerBase) - exit ?? Closed);
        for (nint segment = 0, end = _segments; segment < end; segment++)
        {
            TLanes deletion = TLanes.Max(deletions[segment] - extend, before[segment] - open);
            TLanes cell = TLanes.Max(TLanes.Add(before[segment - 1], scores + segment), landings + segment);
            if (TCodons.IsOn)
            {
                deletion -= surcharge;
                cell = TLanes.Max(cell, TLanes.Max(oneBack[segment], twoBack + segment) - frameshift);
            }
            else
            {
                TLanes intron = TLanes.Max(TLanes.Add(oddEntry, atDonor + segment), onLong + segment);
                onLong[segment] = intron;
                cell = TLanes.Max(cell, intron + longExit);
            }

            deletions[segment] = deletion;
            cell = TLanes.Max(cell, deletion);
            peak = TLanes.Max(peak, cell);
            cells[segment] = TLanes.Max(cell, insertion);
            insertion = TLanes.Max(insertion - extend, cell - open);
        }

        CarryInsertions(cells, insertion);
        if (TLanes.AnyGreater(peak, TLanes.Broadcast(Best)))
        {
            Best = TLanes.RunningMaximum(peak).Last;
            BestColumn = column;
        }
    }

    /// <summary>Lets the insertions that leave each lane go on through the lanes above it.</summary>
    [MethodImpl(Hot)]
    private void CarryInsertions(TLanes* cells, TLanes leaving)
    {
        // An insertion below 0 is of no use, so all are raised to 0. Then the tilt makes a running maximum do.
        int zero = 0;
        TLanes tilt = TLanes.Indexes * TLanes.Broadcast(_segments * _costs.GapExtend);
        TLanes carried = TLanes.RunningMaximum(TLanes.Max(leaving, _zeros) + tilt) - tilt;
        carried = TLanes.ShiftIn(carried, &zero);
        TLanes open = TLanes.Broadcast(_costs.GapOpen), extend = TLanes.Broadcast(_costs.GapExtend);
        for (nint segment = 0, end = _segments; segment < end; segment++)
        {
            TLanes cell = cells[segment];
            cells[segment] = TLanes.Max(cell, carried);
            carried -= extend;
            if (!TLanes.AnyGreater(carried, TLanes.Max(cell - open, default(TLanes))))
            {
                break;
            }
        }

        cells[-1] = TLanes.ShiftIn(cells[_segments - 1], &zero);
    }
}
