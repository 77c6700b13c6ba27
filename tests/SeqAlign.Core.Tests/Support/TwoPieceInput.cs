using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tests.Support;

/// <summary>Seeded scorings with two-piece gap costs, and pairs that need both pieces.</summary>
internal static class TwoPieceInput
{
    public static ScoringOptions Usual { get; } = new() { LongGapOpen = 30, LongGapExtend = 0.5 };

    public static ScoringScheme SchemeOf(ScoringOptions options, Alphabet alphabet = Alphabet.Nucleotide) =>
        new ScoringRules(options with { AllowsLongGaps = true }).For(alphabet);

    /// <summary>Pieces that cross after anything from one letter to hundreds.</summary>
    public static (string Alphabet, ScoringScheme Scheme) TwoPieceScheme(this Random random)
    {
        if (random.Next(4) == 0)
        {
            ScoringOptions options = random.Next(2) == 0 ? Usual : Usual with { LongGapOpen = 40, LongGapExtend = 0 };
            return (random.Pick([RandomInput.Dna, "ACGTACGTACGTN"]), SchemeOf(options, Alphabet.Iupac));
        }

        while (true)
        {
            (string alphabet, ScoringOptions options) = random.Pick(RandomInput.Scorings);
            ScoringScheme affine = SchemeOf(options, Alphabet.Protein);
            if (affine is { HasPlainGaps: true, Insertion: { Extend: > 0 } gaps })
            {
                long extend = random.Next(2) == 0 ? 0 : random.NextInt64(gaps.Extend);
                long open = gaps.Open + 1 + random.NextInt64(random.Pick([1, 4, 20, 200]) * (gaps.Extend - extend));
                options = options with
                {
                    LongGapOpen = affine.Unit.ToScore(open),
                    LongGapExtend = affine.Unit.ToScore(extend),
                };
                return (alphabet, SchemeOf(options, Alphabet.Protein));
            }
        }
    }

    /// <summary>A copy in which a few stretches are lost, added or replaced.</summary>
    public static string WithLongGaps(this Random random, string text, string alphabet, int longest)
    {
        for (int gaps = random.Next(4); gaps > 0; gaps--)
        {
            int start = random.Next(text.Length + 1);
            int Length() => random.Next(2) * random.Next(1 + random.Pick([longest / 8, longest]));
            text = text.Remove(start, Math.Min(text.Length - start, Length()))
                .Insert(start, random.Letters(alphabet, Length()));
        }

        return text;
    }

    public static PairProblem TwoPieceProblem(this Random random, int longest)
    {
        (string alphabet, ScoringScheme scheme) = random.TwoPieceScheme();
        (string query, string target) = random.Pair(alphabet, longest);
        Boundary boundary = random.Next(2) == 0
            ? random.Pick(RandomInput.Boundaries)
            : random.Pick([Boundary.Global, Boundary.Local, Boundary.Fitting]);
        return RandomInput.Problem(query, random.WithLongGaps(target, alphabet, longest / 3), scheme, boundary);
    }
}
