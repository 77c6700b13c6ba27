using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Repeats;

/// <summary>
/// <see cref="Cell"/>'s recurrence for one strand of a repeated query, a target column at a time (Durbin et al. 1998,
/// 2.3). A match does not start from 0 but from the total of the matches before it. Index i of a column is query
/// letter i + 1. In tandem, the last row is also the row above the first (Fischetti et al. 1992).
/// </summary>
internal sealed class RepeatColumn
{
    private readonly ushort[] _query;
    private readonly ScoringScheme _scheme;
    private readonly RepeatMode _mode;
    private readonly long[] _extendInsertion;

    // What it costs to start a match with so many query letters behind: anywhere, and at the target's start.
    private readonly long[] _entry, _entryAtStart;

    public RepeatColumn(ushort[] query, ScoringScheme scheme, RepeatMode mode)
    {
        _query = query;
        _scheme = scheme;
        _mode = mode;
        _extendInsertion = Array.ConvertAll(query, letter => scheme.Insertion.ExtendAt(letter));
        _entry = new long[query.Length + 1];
        _entryAtStart = new long[query.Length + 1];
        for (int row = 1; mode != RepeatMode.Local && row < query.Length; row++)
        {
            _entry[row] = _entry[row - 1] - _extendInsertion[row - 1] - (row == 1 ? scheme.Insertion.Existence : 0);
        }

        _entry[^1] = _entryAtStart[^1] = Cell.Impossible;
    }

    public static Cell Unreachable => new(Cell.Impossible, Cell.Impossible, Cell.Impossible);

    public int Length => _query.Length;

    private bool Wraps => _mode == RepeatMode.Tandem;

    /// <summary>The score of a match that starts before a column with so many query letters behind.</summary>
    public long Entry(int skipped, int column) => (column == 1 ? _entryAtStart : _entry)[skipped];

    /// <summary>Whether the query letters behind a match's start hang over, and so stand against no gap.</summary>
    public bool SkipsFreely(int column) => column == 1 || _mode == RepeatMode.Local;

    /// <summary>The index of the row above, or -1.</summary>
    public int Above(int row) => row == 0 && Wraps ? Length - 1 : row - 1;

    public long PairScore(int row, ushort letter) => _scheme.Scores[_query[row], letter];

    /// <summary>Fills a column from the one before, and returns the best score of a match that ends in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Fill(
        ReadOnlySpan<Cell> before,
        Span<Cell> cells,
        ReadOnlySpan<long> scores,
        ushort letter,
        long total,
        int column,
        bool isLast)
    {
        ReadOnlySpan<long> entry = column == 1 ? _entryAtStart : _entry;
        ReadOnlySpan<long> extendInsertion = _extendInsertion;
        long insertionExistence = _scheme.Insertion.Existence;
        long deletionExistence = _scheme.Deletion.Existence;
        long extendDeletion = _scheme.Deletion.ExtendAt(letter);
        long diagonal = Cell.Max(Wraps ? before[^1].Best : Cell.Impossible, total);
        long beforeInsertion = Cell.Impossible;
        long bestPair = Cell.Impossible;
        for (int row = 0; row < cells.Length; row++)
        {
            // A start is a state like a pair: a gap after it opens.
            Cell left = before[row];
            left = left with { Pair = Cell.Max(left.Pair, total + entry[row + 1]) };
            var cell = new Cell(
                Pair: diagonal + scores[row],
                Insertion: beforeInsertion - extendInsertion[row],
                Deletion: left.BeforeDeletion(deletionExistence) - extendDeletion);
            cells[row] = cell;
            diagonal = left.Best;
            beforeInsertion = cell.BeforeInsertion(insertionExistence);
            if (cell.Pair > bestPair)
            {
                bestPair = cell.Pair;
            }
        }

        // An insertion may run on into the next copy, though never usefully round a whole one.
        for (int row = 0; Wraps && row < cells.Length; row++)
        {
            long insertion = beforeInsertion - extendInsertion[row];
            if (insertion <= cells[row].Insertion)
            {
                break;
            }

            cells[row] = cells[row] with { Insertion = insertion };
            beforeInsertion = cells[row].BeforeInsertion(insertionExistence);
        }

        return _mode == RepeatMode.Local ? bestPair : cells[EndRow(cells, isLast)].Best;
    }

    /// <summary>The row in which the best match of a filled column ends.</summary>
    public int EndRow(ReadOnlySpan<Cell> cells, bool isLast)
    {
        bool isLocal = _mode == RepeatMode.Local;
        int end = cells.Length - 1;
        for (int row = end - 1; (isLast || isLocal) && row >= 0; row--)
        {
            bool isBetter = isLocal ? cells[row].Pair >= cells[end].Pair : cells[row].Best > cells[end].Best;
            end = isBetter ? row : end;
        }

        return end;
    }
}
