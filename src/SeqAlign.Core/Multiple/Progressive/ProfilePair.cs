using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Multiple.Progressive.Anchors;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// The scores and gap costs for aligning a region of two profiles, as integers, so that sums are exact and ties fall
/// alike in any lanes. The query gives the rows, and should be the profile with fewer letters to a column.
/// </summary>
internal sealed class ProfilePair
{
    /// <summary>Arrays run this far past their last column, so that a whole vector can be read there.</summary>
    public const int Padding = 17;

    /// <summary>Shares of a profile's weight count in units of 2^-ShareBits.</summary>
    public const int ShareBits = 10;

    private const float StepsPerNat = 256;
    private const float WholeShare = 1 << ShareBits;

    private readonly int[] _shares;
    private readonly AnchorLinks _queryLinks = AnchorLinks.None, _targetByAnchor = AnchorLinks.None;
    private readonly float _supportSteps;
    private readonly float[] _support;

    /// <summary>The whole table, in which the anchors vote if both profiles have links.</summary>
    public ProfilePair(Profile query, Profile target, LogOddsModel model, MergeWeights weights, AnchorSet? anchors)
        : this(query, target, new Region(0, 0, query.Length, target.Length), model, weights)
    {
        if (anchors is not null && query.Links is not null && target.Links is not null)
        {
            _queryLinks = query.Links;
            _targetByAnchor = target.Links.Transpose(anchors.Places);
            _supportSteps = AlignerSettings.FullSupport * StepsPerNat / anchors.Count;
        }
    }

    public ProfilePair(Profile query, Profile target, Region region, LogOddsModel model, MergeWeights weights)
    {
        Rows = region.Rows;
        Columns = region.Columns;
        AlphabetSize = model.Size;
        _shares = ShareLetters(query, region);
        _support = new float[Columns + Padding];
        RowGaps = new GapProfile(query, region.Row, Rows, weights);
        ColumnGaps = new GapProfile(target, region.Column, Columns, weights);
        LetterScores = ScoreLetters(target, region, model, weights.PairBonus);
    }

    public int Rows { get; }

    public int Columns { get; }

    public int AlphabetSize { get; }

    public GapProfile RowGaps { get; }

    public GapProfile ColumnGaps { get; }

    /// <summary>For each letter, its mean score against each column of the target.</summary>
    public int[][] LetterScores { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ShareOf(int row, int letter) => _shares[(row * AlphabetSize) + letter];

    /// <summary>
    /// Writes, for each column, the chance that it and this row align with the same position of an anchor, summed over
    /// the anchors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteSupport(int row, Span<int> steps)
    {
        if (_queryLinks[row].IsEmpty)
        {
            steps.Clear();
            return;
        }

        float[] support = _support;
        foreach (Link toAnchor in _queryLinks[row])
        {
            foreach (Link toColumn in _targetByAnchor[toAnchor.Place])
            {
                support[toColumn.Place] += toAnchor.Probability * toColumn.Probability;
            }
        }

        for (int column = 0; column < Columns; column += Vector<float>.Count)
        {
            Vector.ConvertToInt32Native(new Vector<float>(support, column) * _supportSteps).CopyTo(steps[column..]);
        }

        Array.Clear(support);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ToShare(float fraction) => (int)((fraction * WholeShare) + 0.5f);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] ShareLetters(Profile profile, Region region)
    {
        int size = profile.AlphabetSize;
        int[] steps = new int[region.Rows * size];
        Span<float> shares = stackalloc float[size];
        for (int row = 0; row < region.Rows; row++)
        {
            profile.WriteShares(region.Row + row, shares);
            for (int letter = 0; letter < size; letter++)
            {
                steps[(row * size) + letter] = ToShare(shares[letter]);
            }
        }

        return steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[][] ScoreLetters(Profile profile, Region region, LogOddsModel model, float bonus)
    {
        int size = model.Size;
        int[][] scores = [.. Enumerable.Range(0, size).Select(_ => new int[region.Columns + Padding])];
        Span<float> shares = stackalloc float[size];
        Span<float> sums = stackalloc float[size];
        for (int column = 0; column < region.Columns; column++)
        {
            profile.WriteShares(region.Column + column, shares);
            sums.Clear();
            for (int present = 0; present < size; present++)
            {
                for (int letter = 0; shares[present] > 0 && letter < size; letter++)
                {
                    sums[letter] += shares[present] * (model.Scores[(present * size) + letter] + bonus);
                }
            }

            for (int letter = 0; letter < size; letter++)
            {
                scores[letter][column] = (int)(sums[letter] * StepsPerNat);
            }
        }

        return scores;
    }

    /// <summary>
    /// A gap costs by the letters that stand against it, and less where it falls beside gaps that are already there.
    /// Shares are indexed by column from 1; costs by the number of columns before the gap.
    /// </summary>
    internal sealed class GapProfile
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public GapProfile(Profile profile, int first, int length, MergeWeights weights)
        {
            Shares = new int[length + Padding];
            Open = new int[length + Padding];
            Extend = new int[length + Padding];
            float after = profile.OccupancyOf(Math.Max(first - 1, 0));
            for (int place = 0; place <= length; place++)
            {
                float before = after;
                after = profile.OccupancyOf(Math.Min(first + place, profile.Length - 1));
                bool isEnd = first + place == 0 || first + place == profile.Length;
                float unbroken = Math.Min(before, after);
                float existence = isEnd ? weights.EndExistence : weights.Existence;
                Shares[place] = place == 0 ? 0 : ToShare(before);
                Extend[place] = isEnd ? -(int)(weights.EndBonus * StepsPerNat) : 0;
                Open[place] = Extend[place] + (int)(existence * unbroken * StepsPerNat);
            }
        }

        public int[] Shares { get; }

        public int[] Open { get; }

        public int[] Extend { get; }
    }
}
