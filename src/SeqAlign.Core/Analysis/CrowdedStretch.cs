namespace SeqAlign.Analysis;

/// <summary>
/// A stretch of an alignment whose letters look unrelated. It is the best segment under a score that rises with each
/// difference and falls with each match, so that it climbs only where differences are about as dense as by chance.
/// </summary>
/// <param name="Start">The number of compared letters of the reference that lie before it.</param>
/// <param name="End">The same up to its end.</param>
/// <param name="Count">Its differences.</param>
/// <param name="Score">How far they outweigh its matches.</param>
internal readonly record struct CrowdedStretch(int Start, int End, int Count, int Score)
{
    // Unrelated bases that are forced together reach about 60% identity through many short gaps, so a gap weighs more.
    // Unrelated amino acids differ at more than four places in five.
    private static readonly Weights OfBases = new(Substitution: 2, Gap: 3, Match: 1, LeastInside: 30, LeastAtEnd: 10);
    private static readonly Weights OfAminoAcids =
        new(Substitution: 1, Gap: 2, Match: 3, LeastInside: 30, LeastAtEnd: 15);

    /// <summary>Null where no stretch is crowded enough.</summary>
    public static CrowdedStretch? Find(ComparedRows rows)
    {
        Weights weights = rows.IsNucleotide ? OfBases : OfAminoAcids;
        CrowdedStretch? worst = null;
        CrowdedStretch stretch = default;
        int allMatches = rows.Matches;
        int matchesSoFar = 0;
        int matchesBeforeStretch = 0;
        int end = 0;
        foreach (Difference difference in rows.Differences)
        {
            int matches = difference.Start - end;
            matchesSoFar += matches;
            end = difference.End;
            stretch = stretch with { Score = stretch.Score - (matches * weights.Match) };
            if (difference.Kind == VariantType.Unknown)
            {
                continue;
            }

            if (stretch.Score <= 0)
            {
                stretch = new CrowdedStretch(difference.Start, end, Count: 0, Score: 0);
                matchesBeforeStretch = matchesSoFar;
            }

            int score = stretch.Score + weights.Of(difference);
            stretch = new CrowdedStretch(stretch.Start, end, stretch.Count + 1, score);
            int matchesToEnd = Math.Min(matchesBeforeStretch, allMatches - matchesSoFar);
            if (weights.AreCrowded(score, matchesToEnd) && score > (worst?.Score ?? 0))
            {
                worst = stretch;
            }
        }

        return worst;
    }

    private readonly record struct Weights(int Substitution, int Gap, int Match, int LeastInside, int LeastAtEnd)
    {
        // A long gap is still one event.
        private const int MostGapLetters = 4;

        public int Of(Difference difference) => difference.IsGap
            ? Gap + Math.Min(difference.Lost.Length + difference.Gained.Length, MostGapLetters)
            : Substitution;

        /// <summary>Less is enough at an end, where no matches beyond hold the letters in their place.</summary>
        public bool AreCrowded(int score, int matchesToEnd) =>
            score >= LeastInside || score - ((long)matchesToEnd * Match) >= LeastAtEnd;
    }
}
