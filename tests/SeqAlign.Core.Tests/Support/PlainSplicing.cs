using SeqAlign.Kernels.Splicing;

namespace SeqAlign.Tests.Support;

/// <summary>The spliced recurrence of docs/algorithms.md, with every gap and intron tried at every cell.</summary>
internal static class PlainSplicing
{
    public static long[,] Fill(SpliceProblem problem)
    {
        long[,] best = new long[problem.Rows + 1, problem.Columns + 1];
        for (int column = 1; column <= problem.Columns; column++)
        {
            for (int row = 1; row <= problem.Rows; row++)
            {
                best[row, column] = Candidates(problem, best, row, column).Max();
            }
        }

        return best;
    }

    private static IEnumerable<long> Candidates(SpliceProblem problem, long[,] best, int row, int column)
    {
        int step = problem.BasesPerLetter;
        byte[] bases = problem.Locus.Bases;
        int SymbolOf(byte[] letter) => step == 1 ? letter[0] : problem.SymbolOf(letter[0], letter[1], letter[2]);
        yield return 0;
        if (column >= step)
        {
            int symbol = SymbolOf(bases[(column - step)..column]);
            yield return best[row - 1, column - step] + problem.Scores[symbol][row - 1];
        }

        for (int letters = 1; letters <= row; letters++)
        {
            yield return best[row - letters, column] - problem.Costs.OfGap(letters);
        }

        long stops = 0;
        for (int letters = 1, from = column - step; from >= 0; letters++, from -= step)
        {
            stops += problem.SurchargeOf(SymbolOf(bases[from..(from + step)]));
            yield return best[row, from] - problem.Costs.OfGap(letters) - stops;
        }

        for (int skipped = 1; skipped < step && skipped <= column; skipped++)
        {
            yield return best[row, column - skipped] - problem.Costs.Frameshift;
        }

        for (int donor = 0; donor < column; donor++)
        {
            yield return best[row, donor] - problem.IntronCost(donor, column) ?? 0;
            for (int phase = 1; phase < step && phase <= donor; phase++)
            {
                int acceptor = column - (step - phase);
                if (problem.IntronCost(donor, acceptor) is int cost)
                {
                    int symbol = SymbolOf([.. bases[(donor - phase)..donor], .. bases[acceptor..column]]);
                    yield return best[row - 1, donor - phase] + problem.Scores[symbol][row - 1] - cost;
                }
            }
        }
    }
}
