namespace SeqAlign.Results;

/// <summary>A column that has a letter in both rows, with the positions that each row has taken before it.</summary>
internal readonly record struct PairedLetters(int Column, int QueryOffset, int TargetOffset)
{
    public static IEnumerable<PairedLetters> Of(Alignment alignment)
    {
        int queryStep = alignment.QueryRow.BasesPerLetter;
        int targetStep = alignment.TargetRow.BasesPerLetter;
        int query = 0, target = 0;
        foreach ((CigarRun run, int column) in alignment.Runs.WithColumns())
        {
            for (int step = 0; run.IsPair && step < run.Columns; step++)
            {
                yield return new PairedLetters(column + step, query + (step * queryStep), target + (step * targetStep));
            }

            query += run.PositionsOf(AlignmentSide.Query, queryStep);
            target += run.PositionsOf(AlignmentSide.Target, targetStep);
        }
    }
}
