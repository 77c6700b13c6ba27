using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Exact;

/// <summary>
/// One pass of the k-dimensional recurrence over the cells that can lie on a path within a slack of the pairwise bound.
/// A path's loss is what its pairs give up against their own best alignments. It never falls along the path, so a
/// cell, or a half-chosen column, that is past the slack can be dropped, and a pass that reaches the end is optimal.
/// </summary>
internal sealed class LatticeSweep
{
    private const int TrailBytesPerCell = sizeof(int) + sizeof(ulong);
    private const int Moves = PairBound.Moves;

    private readonly int[] _lengths;
    private readonly PairBound[] _bounds;
    private readonly ExactBudget _budget;
    private readonly LatticeLevel[] _levels;
    private readonly (int[] Parents, ulong[] Moves)[] _trail;
    private readonly ulong[] _hashSteps;
    private readonly long[] _pairLosses;
    private readonly int[] _positions;
    private long _slack, _trailBytes;
    private int _level, _cell;

    /// <summary><paramref name="bounds"/> holds the pairs (0,1), (0,2), (1,2), (0,3) and so on.</summary>
    public LatticeSweep(int[] lengths, PairBound[] bounds, ExactBudget budget)
    {
        _lengths = lengths;
        _bounds = bounds;
        _budget = budget;

        // A column moves at most k levels on, so a ring of more than k holds every live one.
        int ringSize = (int)BitOperations.RoundUpToPowerOf2((uint)lengths.Length + 1);
        _levels = [.. Enumerable.Range(0, ringSize).Select(_ => new LatticeLevel(lengths.Length))];
        _trail = new (int[], ulong[])[lengths.Sum() + 1];
        _pairLosses = new long[Moves * bounds.Length];
        _positions = new int[lengths.Length];
        var random = new Random(1);
        _hashSteps = Array.ConvertAll(lengths, _ => (ulong)random.NextInt64() << 1);
    }

    /// <summary>The cells that the last pass reached.</summary>
    public long Cells => _trailBytes / TrailBytesPerCell;

    /// <summary>The optimal alignment, or null where it loses more than <paramref name="slack"/>.</summary>
    public Layout? Run(long slack)
    {
        _budget.Release(_trailBytes);
        Array.Clear(_trail);
        Array.Clear(_positions);
        _slack = slack;
        _trailBytes = 0;
        _level = 0;
        Reach(move: 0, hash: 0, loss: 0);
        for (; _level < _trail.Length; _level++)
        {
            LatticeLevel level = LevelAt(_level);
            for (_cell = 0; _cell < level.Count; _cell++)
            {
                Expand(level);
            }

            _budget.Reserve((long)level.Count * TrailBytesPerCell);
            _trailBytes += (long)level.Count * TrailBytesPerCell;
            _trail[_level] = level.Count == 0 ? ([], []) : level.Retire();
        }

        return _trail[^1].Moves.Length == 0 ? null : Trace();
    }

    private LatticeLevel LevelAt(int sum) => _levels[sum & (_levels.Length - 1)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(LatticeLevel level)
    {
        level.PositionsOf(_cell).CopyTo(_positions);
        for (int lower = 1, pair = 0; lower < _positions.Length; lower++)
        {
            for (int upper = 0; upper < lower; upper++, pair++)
            {
                _bounds[pair].Losses(_positions[upper], _positions[lower], _pairLosses.AsSpan(Moves * pair, Moves));
            }
        }

        _budget.Spend(_bounds.Length);
        Choose(0, move: 0, level.HashOf(_cell), level.LossOf(_cell));
    }

    /// <summary>Tries a letter and a gap for one sequence, given the move's choices for those before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int sequence, ulong move, ulong hash, long loss)
    {
        if (sequence == _positions.Length)
        {
            if (move != 0)
            {
                Reach(move, hash, loss);
            }

            return;
        }

        _budget.Spend(sequence);
        long withGap = loss, withLetter = loss;

        // The s sequences before this one make s(s - 1) / 2 pairs, and its own s pairs follow them.
        ReadOnlySpan<long> losses = _pairLosses.AsSpan(Moves / 2 * sequence * (sequence - 1), Moves * sequence);
        for (int upper = 0; upper < sequence; upper++)
        {
            int choice = (Moves * upper) + (int)((move >> upper) & PairBound.TakesUpper);
            withGap += losses[choice];
            withLetter += losses[choice + PairBound.TakesLower];
        }

        if (withLetter <= _slack && _positions[sequence] < _lengths[sequence])
        {
            _positions[sequence]++;
            Choose(sequence + 1, move | (1UL << sequence), hash + _hashSteps[sequence], withLetter);
            _positions[sequence]--;
        }

        if (withGap <= _slack)
        {
            Choose(sequence + 1, move, hash, withGap);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(ulong move, ulong hash, long loss)
    {
        LatticeLevel level = LevelAt(_level + BitOperations.PopCount(move));
        if (level.IsFull)
        {
            _budget.Reserve(level.GrowthBytes);
            level.Grow();
        }

        level.Reach(_positions, hash, loss, _cell, move);
    }

    private Layout Trace()
    {
        Stack<ulong> moves = [];
        for (int level = _trail.Length - 1, cell = 0; level > 0; level -= BitOperations.PopCount(moves.Peek()))
        {
            moves.Push(_trail[level].Moves[cell]);
            cell = _trail[level].Parents[cell];
        }

        int[] ColumnsOf(int sequence) =>
            [.. moves.Index().Where(move => ((move.Item >> sequence) & 1) != 0).Select(move => move.Index)];

        return new Layout([.. Enumerable.Range(0, _lengths.Length).Select(ColumnsOf)], moves.Count);
    }
}
