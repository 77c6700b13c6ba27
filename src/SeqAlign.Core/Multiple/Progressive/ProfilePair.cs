using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// The scores and gap costs for aligning two profiles, as integers, so that sums are exact and ties fall alike in any
/// lanes. The left profile is the query, and gives the rows.
/// </summary>
internal sealed class ProfilePair
{
    /// <summary>Arrays run this far past their last column, so that a whole vector can be read there.</summary>
    public const int Padding = 17;

    /// <summary>Shares of a profile's weight count in units of 2^-ShareBits.</summary>
    public const int ShareBits = 10;

    private const float StepsPerNat = 256;
    private const float WholeShare = 1 << ShareBits;

    private readonly Profile _left;
    private readonly AnchorLinks _rightByAnchor;
    private readonly float _supportSteps;
    private readonly float[] _support;

    public ProfilePair(Profile left, Profile right, LogOddsModel model, MergeWeights weights, AnchorSet? anchors)
    {
        _left = left;
        Columns = right.Length;
        AlphabetSize = model.Size;
        _rightByAnchor = right.Links.Transpose(anchors?.Places ?? 0);
        _supportSteps = AlignerSettings.FullSupport * StepsPerNat / (anchors?.Count ?? 1);
        _support = new float[Columns + Padding];
        RowGaps = new GapProfile(left.Occupancy(), weights);
        ColumnGaps = new GapProfile(right.Occupancy(), weights);
        LetterScores = ScoreLetters(right, model, weights.PairBonus);
    }

    public int Rows => _left.Length;

    public int Columns { get; }

    public int AlphabetSize { get; }

    public GapProfile RowGaps { get; }

    public GapProfile ColumnGaps { get; }

    /// <summary>For each letter, its mean score against each column of the right profile.</summary>
    public int[][] LetterScores { get; }

    public int ShareOf(int row, int letter) => ToShare(_left.Letters[(row * AlphabetSize) + letter] / _left.Weight);

    /// <summary>
    /// Writes, for each column, the chance that it and this row align with the same position of an anchor, summed over
    /// the anchors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteSupport(int row, Span<int> steps)
    {
        if (_left.Links[row].IsEmpty)
        {
            steps.Clear();
            return;
        }

        float[] support = _support;
        foreach (Link toAnchor in _left.Links[row])
        {
            foreach (Link toColumn in _rightByAnchor[toAnchor.Place])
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
    private static int[][] ScoreLetters(Profile profile, LogOddsModel model, float bonus)
    {
        int size = model.Size;
        int[][] scores = [.. Enumerable.Range(0, size).Select(_ => new int[profile.Length + Padding])];
        Span<float> sums = stackalloc float[size];
        for (int column = 0; column < profile.Length; column++)
        {
            sums.Clear();
            for (int present = 0; present < size; present++)
            {
                float share = profile.Letters[(column * size) + present] / profile.Weight;
                for (int letter = 0; share > 0 && letter < size; letter++)
                {
                    sums[letter] += share * (model.Scores[(present * size) + letter] + bonus);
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
        public GapProfile(float[] occupancy, MergeWeights weights)
        {
            int length = occupancy.Length;
            Shares = new int[length + Padding];
            Open = new int[length + Padding];
            Extend = new int[length + Padding];
            for (int place = 0; place <= length; place++)
            {
                bool isEnd = place == 0 || place == length;
                float unbroken = Math.Min(occupancy[Math.Max(place - 1, 0)], occupancy[Math.Min(place, length - 1)]);
                float existence = isEnd ? weights.EndExistence : weights.Existence;
                Shares[place] = place == 0 ? 0 : ToShare(occupancy[place - 1]);
                Extend[place] = isEnd ? -(int)(weights.EndBonus * StepsPerNat) : 0;
                Open[place] = Extend[place] + (int)(existence * unbroken * StepsPerNat);
            }
        }

        public int[] Shares { get; }

        public int[] Open { get; }

        public int[] Extend { get; }
    }
}
