using System.Text;
using SeqAlign.Kernels.Splicing;
using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Results.Spliced;
using SeqAlign.Sequences;

namespace SeqAlign.Splicing;

/// <summary>
/// Turns a path into a result. As in other alignments, a transcript's rows run along the target's forward strand, and
/// a protein's along the protein.
/// </summary>
internal sealed class SplicedResult(
    PreparedSequence query, PreparedSequence target, SplicedPair pair, Orientation orientation, SplicePath path)
{
    private const int SiteLength = 2;

    private readonly SpliceModel _model = pair.Model;
    private readonly SpliceProblem _problem = pair.ProblemOf(orientation);

    private bool TurnsRows => orientation.IsGeneReverse && !_model.IsProtein;

    /// <summary>To one decimal.</summary>
    public static double PointsOf(int steps) => Math.Round(steps / (SpliceCosts.StepsPerPoint / 10.0)) / 10;

    public SplicedAlignment Describe(PairOrigin origin)
    {
        ColumnRuns runs = Runs();
        SpliceMove first = path.Moves.FirstOrDefault();
        int firstBase = first.Column - (first.Run.IsSkip ? PhaseOf(0) : 0);
        int letters = runs.LettersOf(AlignmentSide.Query);
        int bases = runs.PositionsOf(AlignmentSide.Target, _problem.BasesPerLetter);
        var querySpan = AlignedSpan.Of(first.Row, first.Row + letters, query.Length, orientation.IsAntisense);
        var targetSpan = AlignedSpan.Of(firstBase, firstBase + bases, target.Length, orientation.IsGeneReverse);
        var facts = new AlignmentFacts
        {
            QueryId = query.Id,
            TargetId = target.Id,
            Score = PointsOf(path.Score),
            Columns = new AlignedColumns(runs, QueryRow(runs, querySpan), TargetRow(runs, targetSpan), Similar: 0),
            QuerySpan = querySpan,
            TargetSpan = targetSpan,
            Strand = orientation.IsReverse ? Strand.Reverse : Strand.Forward,
            Scoring = orientation.IsAntisense ? $"{_model.Description} {SpliceFacts.Antisense}" : _model.Description,
            Origin = origin,
        };
        int[] introns = [.. Enumerable.Range(0, path.Moves.Length)
            .Where(move => path.Moves[move].Run.Operation == CigarOperation.Intron)];
        SkippedBases Complete(int number, SkippedBases intron)
        {
            int move = TurnsRows ? introns[^(number + 1)] : introns[number];
            return intron with { Phase = PhaseOf(move), Sites = SitesOf(path.Moves[move]) };
        }

        return new SplicedAlignment(SpliceFacts.Complete(facts, _model.IsProtein, orientation.IsAntisense, Complete));
    }

    /// <summary>A codon that an intron splits comes after it in the path, but starts before it.</summary>
    private int PhaseOf(int intron) => Math.Max(0, path.Moves[intron].Column - path.Moves[intron + 1].Column);

    private string SitesOf(SpliceMove intron)
    {
        string Site(int start) =>
            string.Concat(_problem.Locus.Bases[start..(start + SiteLength)].Select(code => SpliceModel.Bases[code]));
        return $"{Site(intron.Column)}-{Site(intron.Column + intron.Run.Length - SiteLength)}";
    }

    private ColumnRuns Runs()
    {
        string letters = pair.QueryAlong(orientation);
        IEnumerable<CigarRun> runs = path.Moves.Select(move =>
            move.Run.IsPair && _model.Matches(letters[move.Row], move.Symbol)
                ? move.Run with { Operation = CigarOperation.Match }
                : move.Run);
        return ColumnRuns.Join(TurnsRows ? runs.Reverse() : runs);
    }

    private GappedRow QueryRow(ColumnRuns runs, AlignedSpan span)
    {
        bool isTurned = orientation.IsReverse && !_model.IsProtein;
        string letters = isTurned ? Nucleotides.OtherStrand(query.Letters) : query.Letters;
        int start = (isTurned ? query.Length - span.End : span.Start - 1) ?? 0;
        return new GappedRow(letters, hasSurrogates: false, start, runs, AlignmentSide.Query);
    }

    private GappedRow TargetRow(ColumnRuns runs, AlignedSpan span)
    {
        string letters = _model.IsProtein ? AminoAcids() : JoinedExons(runs, (span.Start ?? 1) - 1);
        return new GappedRow(letters, hasSurrogates: false, start: 0, runs, AlignmentSide.Target);
    }

    private string AminoAcids() => string.Concat(path.Moves
        .SelectMany(move => move.Run switch
        {
            { IsPair: true } => [move.Symbol],
            { Operation: CigarOperation.Deletion } => SplicePath.Deleted(move, _problem),
            _ => [],
        })
        .Select(symbol => SpliceModel.AminoAcids[symbol]));

    private string JoinedExons(ColumnRuns runs, int place)
    {
        var exons = new StringBuilder();
        foreach (CigarRun run in runs.All)
        {
            exons.Append(target.Letters, place, run.LettersOf(AlignmentSide.Target));
            place += run.PositionsOf(AlignmentSide.Target, basesPerLetter: 1);
        }

        return exons.ToString();
    }
}
