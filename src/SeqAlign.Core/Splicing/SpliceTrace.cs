using System.Diagnostics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Splicing;

namespace SeqAlign.Splicing;

/// <summary>
/// Traces a path back from the best scores alone, by finding the move that explains each. On a tie it takes a pair,
/// then an insertion, a frameshift, and the shortest deletion or intron. So no width or block size changes the path.
/// </summary>
internal sealed class SpliceTrace(SpliceProblem problem, ColumnReplay table)
{
    private readonly List<SpliceMove> _moves = [];
    private readonly int _step = problem.BasesPerLetter;
    private int _row, _column;

    /// <summary>The path that ends with a column's best score, in the first row that has it.</summary>
    public SplicePath From(int column)
    {
        table.MoveTo(_column = column);
        _row = Enumerable.Range(0, problem.Rows + 1).MaxBy(row => table[row, column]);
        int score = table[_row, column];
        for (int left = score; left > 0; left = table[_row, _column])
        {
            if (!TakePair(left) && !TakeInsertion(left) && !TakeFrameshift(left))
            {
                TakeDeletionOrIntron(left);
            }

            table.MoveTo(_column);
        }

        _moves.Reverse();
        var path = new SplicePath(score, [.. _moves]);
        return path.Rescore(problem) == score ? path : throw new UnreachableException("A path misses its score.");
    }

    private bool Take(CigarOperation operation, int length, int row, int column, int symbol = 0)
    {
        _moves.Add(new SpliceMove(new CigarRun(operation, length), row, column, symbol));
        _row = row;
        _column = column;
        return true;
    }

    private bool TakePair(int score) => _column >= _step
        && problem.SymbolBefore(_column) is int symbol
        && table[_row - 1, _column - _step] + problem.Scores[symbol][_row - 1] == score
        && Take(CigarOperation.Mismatch, 1, _row - 1, _column - _step, symbol);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TakeInsertion(int score)
    {
        for (int letters = 1; letters < _row; letters++)
        {
            if (table[_row - letters, _column] - problem.Costs.OfGap(letters) == score)
            {
                return Take(CigarOperation.Insertion, letters, _row - letters, _column);
            }
        }

        return false;
    }

    private bool TakeFrameshift(int score)
    {
        for (int bases = 1; bases < _step && bases <= _column; bases++)
        {
            if (table[_row, _column - bases] - problem.Costs.Frameshift == score)
            {
                return Take(CigarOperation.Frameshift, bases, _row, _column - bases);
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeDeletionOrIntron(int score)
    {
        long gap = problem.Costs.GapOpen - problem.Costs.GapExtend;
        for (int from = _column - 1; from >= 0; from--)
        {
            table.MoveTo(from);
            if ((_column - from) % _step == 0)
            {
                gap += problem.Costs.GapExtend + problem.SurchargeOf(problem.SymbolBefore(from + _step));
                if (table[_row, from] - gap == score)
                {
                    Take(CigarOperation.Deletion, (_column - from) / _step, _row, from);
                    return;
                }
            }

            if (table[_row, from] - problem.IntronCost(from, _column) == score)
            {
                Take(CigarOperation.Intron, _column - from, _row, from);
                return;
            }

            if (problem.IsProtein && (TakeSplitCodon(score, from, phase: 1) || TakeSplitCodon(score, from, phase: 2)))
            {
                return;
            }
        }

        throw new UnreachableException("No move explains a score.");
    }

    private bool TakeSplitCodon(int score, int from, int phase)
    {
        int donor = from + phase;
        int acceptor = _column - _step + phase;
        if (problem.IntronCost(donor, acceptor) is not int cost)
        {
            return false;
        }

        int symbol = problem.SymbolAround(donor, acceptor, phase);
        if (table[_row - 1, from] + problem.Scores[symbol][_row - 1] - cost != score)
        {
            return false;
        }

        Take(CigarOperation.Mismatch, 1, _row - 1, from, symbol);
        Take(CigarOperation.Intron, acceptor - donor, _row, donor);
        _column = from;
        return true;
    }
}
