using System.Runtime.CompilerServices;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple.Columns;

/// <summary>The sum of pairs, column by column, from counts: O(rows x columns) time, with affine gaps too.</summary>
internal sealed class ColumnScorer
{
    private const int Codes = Letters.CodeCount;

    // Rows are turned into columns a strip at a time, which keeps both in cache.
    private const int StripWidth = 32;

    private readonly MultipleRows _rows;
    private readonly long[] _pairScores;
    private readonly decimal[]? _costsByLength;
    private readonly bool _isSymmetric;
    private readonly long _existence;
    private readonly GapOpeningCounter _openings;
    private readonly byte[] _strip;
    private readonly int[] _counts = new int[Codes];
    private readonly ConsensusRule _consensus;

    private ColumnScorer(MultipleRows rows, CancellationToken cancellation)
    {
        _rows = rows;
        _costsByLength = rows.GapsByLength?.ByColumn(rows, cancellation);
        _pairScores = PairScores(rows.Scheme, chargesGaps: _costsByLength is null);
        _isSymmetric = IsSymmetric(_pairScores);
        _existence = _costsByLength is null ? rows.Scheme.Insertion.Existence : 0;
        _openings = new GapOpeningCounter(rows.Count);
        _strip = new byte[StripWidth * rows.Count];
        _consensus = new ConsensusRule(rows);
    }

    public static IEnumerable<ColumnFacts> Score(MultipleRows rows, CancellationToken cancellation)
    {
        var scorer = new ColumnScorer(rows, cancellation);
        for (int column = 0; column < rows.Length; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return scorer.Next(column);
        }
    }

    /// <summary>
    /// The score of each code in an earlier row against each code in a later one. Against a gap, a letter pays what
    /// extending costs.
    /// </summary>
    public static long[] PairScores(ScoringScheme scheme, bool chargesGaps = true)
    {
        long[] scores = new long[Codes * Codes];
        for (int upper = 1; upper < Codes; upper++)
        {
            scores[upper * Codes] = chargesGaps ? -scheme.Insertion.ExtendAt(upper) : 0;
            scores[upper] = chargesGaps ? -scheme.Deletion.ExtendAt(upper) : 0;
            for (int lower = 1; lower < Codes; lower++)
            {
                scores[(upper * Codes) + lower] = scheme.Scores[upper, lower];
            }
        }

        return scores;
    }

    private static bool IsSymmetric(long[] scores) =>
        Enumerable.Range(0, scores.Length).All(cell => scores[cell] == scores[(cell % Codes * Codes) + (cell / Codes)]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ColumnFacts Next(int index)
    {
        if (index % StripWidth == 0)
        {
            LoadStrip(index);
        }

        ReadOnlySpan<byte> column = _strip.AsSpan(index % StripWidth * _rows.Count, _rows.Count);
        Array.Clear(_counts);
        Span<byte> present = stackalloc byte[Codes];
        int kinds = 0;
        long steps = 0;
        foreach (byte code in column)
        {
            steps += _isSymmetric ? 0 : AgainstCounted(present[..kinds], code);
            if (_counts[code]++ == 0)
            {
                present[kinds++] = code;
            }
        }

        steps += _isSymmetric ? AmongCounted(present[..kinds]) : 0;
        steps -= _existence == 0 ? 0 : _existence * _openings.Next(column);
        (char consensus, int agreeing) = _consensus.Choose(index, present[..kinds], _counts);
        decimal score = _rows.ToScore(steps) - (_costsByLength?[index] ?? 0);
        double conservation = (double)agreeing / column.Length;
        return new ColumnFacts(index, score, consensus, conservation);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadStrip(int start)
    {
        int width = Math.Min(StripWidth, _rows.Length - start);
        int count = _rows.Count;
        byte[] codeOf = _rows.CodeOf;
        for (int row = 0; row < count; row++)
        {
            ReadOnlySpan<char> text = _rows.Records[row].Sequence.AsSpan(start, width);
            for (int offset = 0; offset < text.Length; offset++)
            {
                _strip[(offset * count) + row] = codeOf[text[offset]];
            }
        }
    }

    /// <summary>One letter in a later row against all those counted so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long AgainstCounted(ReadOnlySpan<byte> present, byte code)
    {
        long steps = 0;
        foreach (byte upper in present)
        {
            steps += _counts[upper] * _pairScores[(upper * Codes) + code];
        }

        return steps;
    }

    private long AmongCounted(ReadOnlySpan<byte> present)
    {
        long twice = 0;
        foreach (byte code in present)
        {
            twice += _counts[code] * (AgainstCounted(present, code) - _pairScores[(code * Codes) + code]);
        }

        return twice / 2;
    }
}
