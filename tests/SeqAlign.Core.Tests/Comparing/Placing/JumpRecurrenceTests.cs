using SeqAlign.Comparing.Placing;
using SeqAlign.Model;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class JumpRecurrenceTests
{
    private readonly Random _random = new(24);

    [Theory]
    [InlineData("close", "ACGTACGTN")]
    [InlineData("distant", "ACGT")]
    [InlineData("protein", RandomInput.Protein)]
    public void ThePathScoresWhatEveryChoiceOfGapsCanReach(string kind, string alphabet)
    {
        JumpScoring scoring = kind switch
        {
            "close" => JumpScoring.CloseBases,
            "distant" => JumpScoring.DistantBases,
            _ => JumpScoring.Proteins,
        };
        for (int trial = 0; trial < 150; trial++)
        {
            string shared = _random.Letters(alphabet, _random.Next(1, 20));
            ushort[] Codes()
            {
                string text = _random.Mutate(shared, alphabet, 0.1) + "A";
                string foreign = _random.Letters(alphabet, _random.Next(3) * _random.Next(16));
                return scoring.Scheme.Encoding.Encode(text.Insert(_random.Next(text.Length), foreign));
            }

            ushort[] query = Codes(), target = Codes();
            var path = new EditPath(0, 0, 0, JumpRecurrence.Align(query, target, scoring));
            Assert.Equal((query.Length, target.Length), (path.QueryEnd, path.TargetEnd));
            Assert.Equal(BestScore(query, target, scoring), scoring.ScoreOf(path, query, target));
        }
    }

    // From each pair of letters to each later one, passing what lies between as two gaps or as one jump.
    private static long BestScore(ushort[] query, ushort[] target, JumpScoring scoring)
    {
        long Gap(int letters) => letters == 0 ? 0 : scoring.Open + ((letters - 1) * scoring.Extend);
        long[,] afterPair = new long[query.Length + 1, target.Length + 1];
        long Reach(int rows, int columns)
        {
            long best = -Math.Min(scoring.Jump, Gap(rows) + Gap(columns));
            for (int row = 1; row <= rows; row++)
            {
                for (int column = 1; column <= columns; column++)
                {
                    long cost = Math.Min(scoring.Jump, Gap(rows - row) + Gap(columns - column));
                    best = Math.Max(best, afterPair[row, column] - cost);
                }
            }

            return best;
        }

        for (int row = 0; row < query.Length; row++)
        {
            for (int column = 0; column < target.Length; column++)
            {
                afterPair[row + 1, column + 1] = Reach(row, column) + scoring.Scheme.Scores[query[row], target[column]];
            }
        }

        return Reach(query.Length, target.Length);
    }
}
