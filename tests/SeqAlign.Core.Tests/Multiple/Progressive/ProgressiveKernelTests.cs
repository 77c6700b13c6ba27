using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Multiple.Progressive;
using SeqAlign.Multiple.Progressive.Anchors;
using SeqAlign.Scoring;

namespace SeqAlign.Tests;

public class ProgressiveKernelTests
{
    private const int Plenty = 1 << 24;

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    [InlineData(250)]
    public void ProbabilitiesAreThoseOfThePlainSumsAtEveryWidth(int longest)
    {
        (LogOddsModel model, byte[][] sequences) = Model(new Random(longest), count: 20, longest);
        AlignerSettings settings = AlignerSettings.For(model);
        byte[][] anchorLetters = [.. sequences.Skip(1).OrderByDescending(anchor => anchor.Length)];
        var anchors = new AnchorSet(anchorLetters, model, settings);
        byte[] sequence = sequences[0];
        Link[][] Run(IPosteriorKernel kernel) =>
            kernel.Link(sequence, default) is var table ? [.. sequence.Select((_, row) => table[row].ToArray())] : [];

        Link[][] links = Run(new PosteriorKernel<Lanes512<float>>(anchors, Plenty));
        Assert.Equal(links, Run(new PosteriorKernel<Lanes512<float>>(anchors, tableBytes: 0)));
        Assert.Equal(links, Run(new PosteriorKernel<Lanes256<float>>(anchors, tableBytes: 0)));
        Assert.Equal(links, Run(new PosteriorKernel<Lanes128<float>>(anchors, Plenty)));
        foreach ((int anchor, byte[] letters) in anchorLetters.Index())
        {
            AlignerSettings damped =
                settings with { Lift = settings.Lift + MathF.Log(anchors.Damping(letters.Length)) };
            double[,] forward = Sums(sequence, letters, model, damped),
                backward = Sums([.. sequence.Reverse()], [.. letters.Reverse()], model, damped);
            (int Row, int Column)[] cells =
                [.. sequence.SelectMany((_, row) => letters.Select((_, column) => (row, column)))];
            double Through(int row, int column) => forward[row, column] * Odds(
                sequence[row], letters[column], model, damped);
            double total = AnchorSet.OddsOfUnrelated + cells.Sum(
                cell => Through(cell.Row, cell.Column) * Edge(
                    sequence.Length - 1 - cell.Row, letters.Length - 1 - cell.Column, settings));
            double trust = AnchorSet.LeastTrust
                + ((1 - AnchorSet.LeastTrust) * total / (total + anchors.ChanceSum(anchor, sequence.Length)));
            foreach ((int row, int column) in cells)
            {
                double expected =
                    Through(row, column) * backward[sequence.Length - 1 - row, letters.Length - 1 - column] / total;
                float found = Array.Find(links[row], link => link.Place == anchors.PlaceOf(anchor, column)).Probability;
                Assert.Equal(
                    Math.Max(expected, AnchorLinks.LeastOfSequence),
                    Math.Max(found / trust, AnchorLinks.LeastOfSequence),
                    tolerance: 1e-3);
            }
        }
    }

    [Fact]
    public void SumsFarPastTheRangeOfAFloatStillFindTheMatch()
    {
        var random = new Random(7);
        string Letters(int count) => new(random.GetItems<char>(ProgressiveAlignmentTests.AminoAcids, count));
        string shared = Letters(900);
        (LogOddsModel model, byte[][] sequences) = Model([Letters(1000) + shared + Letters(6000), shared]);
        var anchors = new AnchorSet([sequences[1]], model, AlignerSettings.For(model));
        AnchorLinks links = new PosteriorKernel<Lanes128<float>>(anchors, Plenty).Link(sequences[0], default);
        Assert.All(Enumerable.Range(10, 880),
            position => Assert.InRange(
                links[1000 + position].ToArray().Single(link => link.Place == position).Probability, 0.8, 1.001));
        Assert.All(Enumerable.Range(2000, 5900), row => Assert.True(links[row].IsEmpty));
    }

    [Fact]
    public void ProfilePathsReachThePlainOptimumAtEveryWidthAndBlockSize()
    {
        var random = new Random(8);
        for (int trial = 0; trial < 60; trial++)
        {
            (LogOddsModel model, byte[][] sequences) = Model(random, count: 4, longest: random.Next(1, 70));
            AlignerSettings settings = AlignerSettings.For(model);
            AnchorSet? anchors = trial % 2 == 0 ? null : new AnchorSet(sequences, model, settings);
            Profile Leaf(int index)
            {
                var leaf = Profile.Of(sequences[index], index + 1, model.Size);
                leaf.Links = anchors is null
                    ? null
                    : new PosteriorKernel<Lanes128<float>>(anchors, Plenty).Link(sequences[index], default);
                return leaf;
            }

            Profile Merge(Profile left, Profile right)
            {
                var pair = new ProfilePair(left, right, model, settings.Merge, anchors);
                EditRun[] path = ProfileKernel<Lanes512<int>>.Align(pair, Plenty, default);
                Assert.Equal(path, ProfileKernel<Lanes256<int>>.Align(pair, arrowBytes: 0, default));
                Assert.Equal(path, ProfileKernel<Lanes128<int>>.Align(pair, arrowBytes: 1000, default));
                Assert.Equal(Optimum(pair), Rescore(pair, path));
                return Profile.Merge(left, right, path);
            }

            Merge(Merge(Leaf(0), Leaf(1)), Merge(Leaf(2), Leaf(3)));
        }
    }

    private static (LogOddsModel, byte[][]) Model(Random random, int count, int longest) => Model(
        ProgressiveAlignmentTests.Family(random, ProgressiveAlignmentTests.AminoAcids, count, longest + 12, change: 0.5)
            .Select(
                row => row.Replace("-", "").Substring(random.Next(2), random.Next((longest + 1) / 2, longest + 1))));

    private static (LogOddsModel, byte[][]) Model(IEnumerable<string> texts)
    {
        ScoringScheme scheme = new ScoringRules(new()).For(nucleotide: false);
        string[] all = [.. texts];
        var model = new LogOddsModel(all, scheme, nucleotide: false);
        return (model, Array.ConvertAll(all, model.Encode));
    }

    private static double Odds(int one, int other, LogOddsModel model, AlignerSettings settings) =>
        Math.Exp((settings.Sharpness * model.Scores[(one * model.Size) + other]) + settings.Lift);

    private static double Edge(int rowsBeyond, int columnsBeyond, AlignerSettings settings) =>
        (rowsBeyond > 0 ? settings.Odds.Overhang : 1.0) * (columnsBeyond > 0 ? settings.Odds.Overhang : 1.0);

    /// <summary>
    /// The weight of all paths up to each pair, without that pair's own odds. Reversed sequences give the backward
    /// sums.
    /// </summary>
    private static double[,] Sums(byte[] rows, byte[] columns, LogOddsModel model, AlignerSettings settings)
    {
        PathOdds odds = settings.Odds;
        double[,] before = new double[rows.Length, columns.Length];
        var cells = new (double Pair, double ShortDown, double LongDown, double ShortAcross, double LongAcross)[
            rows.Length + 1, columns.Length + 1];
        for (int row = 0; row < rows.Length; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                var (diagonal, up, left) = (cells[row, column], cells[row, column + 1], cells[row + 1, column]);
                before[row, column] =
                    diagonal.Pair + diagonal.ShortDown + diagonal.LongDown + diagonal.ShortAcross + diagonal.LongAcross
                    + Edge(row, column, settings);
                cells[row + 1, column + 1] = (
                    before[row, column] * Odds(rows[row], columns[column], model, settings),
                    (odds.ShortOpen * up.Pair) + (odds.ShortExtend * up.ShortDown),
                    (odds.LongOpen * up.Pair) + (odds.LongExtend * up.LongDown),
                    (odds.ShortOpen * left.Pair) + (odds.ShortExtend * left.ShortAcross),
                    (odds.LongOpen * left.Pair) + (odds.LongExtend * left.LongAcross));
            }
        }

        return before;
    }

    /// <summary>What the step into a cell adds.</summary>
    private static long Step(ProfilePair pair, EditOperation operation, bool goesOn, int row, int column)
    {
        if (operation == EditOperation.Pair)
        {
            int[] support = new int[pair.Columns + ProfilePair.Padding];
            pair.WriteSupport(row - 1, support);
            return support[column - 1]
                + (pair.LetterScores
                    .Select((scores, letter) => pair.ShareOf(row - 1, letter) * scores[column - 1])
                    .Sum() >> ProfilePair.ShareBits);
        }

        (int share, ProfilePair.GapProfile gaps, int place) = operation == EditOperation.Insertion
            ? (pair.RowGaps.Shares[row], pair.ColumnGaps, column)
            : (pair.ColumnGaps.Shares[column], pair.RowGaps, row);
        return -((share * (goesOn ? gaps.Extend : gaps.Open)[place]) >> ProfilePair.ShareBits);
    }

    private static long Optimum(ProfilePair pair)
    {
        const long Impossible = long.MinValue / 2;
        var cells = new (long Best, long Down, long Across)[pair.Rows + 1, pair.Columns + 1];
        for (int row = 0; row <= pair.Rows; row++)
        {
            for (int column = 0; column <= pair.Columns; column++)
            {
                long Gap(EditOperation operation, long best, long gap) =>
                    Math.Max(
                        best + Step(pair, operation, false, row, column),
                        gap + Step(pair, operation, true, row, column));
                long down = row == 0
                    ? Impossible
                    : Gap(EditOperation.Insertion, cells[row - 1, column].Best, cells[row - 1, column].Down);
                long across = column == 0
                    ? Impossible
                    : Gap(EditOperation.Deletion, cells[row, column - 1].Best, cells[row, column - 1].Across);
                long diagonal = row + column == 0 ? 0 : row * column == 0
                    ? Impossible
                    : cells[row - 1, column - 1].Best + Step(pair, EditOperation.Pair, false, row, column);
                cells[row, column] = (Math.Max(diagonal, Math.Max(down, across)), down, across);
            }
        }

        return cells[pair.Rows, pair.Columns].Best;
    }

    private static long Rescore(ProfilePair pair, EditRun[] path)
    {
        (long score, int row, int column) = (0, 0, 0);
        foreach (EditRun run in path)
        {
            for (int step = 0; step < run.Length; step++)
            {
                (row, column) = (row + Math.Sign(run.QueryLetters), column + Math.Sign(run.TargetLetters));
                score += Step(pair, run.Operation, step > 0, row, column);
            }
        }

        Assert.Equal((pair.Rows, pair.Columns), (row, column));
        return score;
    }
}
