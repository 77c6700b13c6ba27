using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>The scores of one row's letter against a tile's columns. A barred pair's is impossible.</summary>
internal sealed class RowScores
{
    private long[] _scores = [];

    /// <summary>For a row counted from 0. They hold until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<long> Of(in Tile tile, int row)
    {
        if (_scores.Length < tile.Width)
        {
            _scores = new long[tile.Width];
        }

        long[] scores = _scores;
        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        SubstitutionScores table = tile.Scheme.Scores;
        ushort letter = tile.RowLetters[row];
        for (int column = 0; column < letters.Length; column++)
        {
            scores[column] = table[letter, letters[column]];
        }

        foreach (int column in tile.Barred?[row + 1] ?? [])
        {
            if (column <= letters.Length)
            {
                scores[column - 1] = Cell.Impossible;
            }
        }

        return scores.AsSpan(0, letters.Length);
    }
}
