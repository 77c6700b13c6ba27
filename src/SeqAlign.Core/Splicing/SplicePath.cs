using SeqAlign.Kernels.Splicing;

namespace SeqAlign.Splicing;

/// <summary>One move of a path: a pair of letters, a whole gap, a frameshift or an intron.</summary>
/// <param name="Run">What it is. Every pair is a mismatch until its letters are compared.</param>
/// <param name="Row">The letters of the query before it.</param>
/// <param name="Column">The bases of the locus before it.</param>
/// <param name="Symbol">What a pair has in the target.</param>
internal readonly record struct SpliceMove(CigarRun Run, int Row, int Column, int Symbol = 0);

/// <summary>
/// A path with its score in steps, along the strand of its gene. An intron comes before the codon that it splits.
/// </summary>
internal sealed record SplicePath(int Score, SpliceMove[] Moves)
{
    /// <summary>The sum of the moves' own scores, which owes nothing to the table.</summary>
    public long Rescore(SpliceProblem problem) => Moves.Sum(move => (long)(move.Run.Operation switch
    {
        CigarOperation.Insertion => -problem.Costs.OfGap(move.Run.Length),
        CigarOperation.Deletion =>
            -problem.Costs.OfGap(move.Run.Length) - Deleted(move, problem).Sum(problem.SurchargeOf),
        CigarOperation.Frameshift => -problem.Costs.Frameshift,
        CigarOperation.Intron => -problem.IntronCost(move.Column, move.Column + move.Run.Length)!.Value,
        _ => problem.Scores[move.Symbol][move.Row],
    }));

    /// <summary>The target's symbols that a deletion leaves out.</summary>
    public static IEnumerable<int> Deleted(SpliceMove deletion, SpliceProblem problem) => Enumerable
        .Range(1, deletion.Run.Length)
        .Select(letters => problem.SymbolBefore(deletion.Column + (letters * problem.BasesPerLetter)));
}
