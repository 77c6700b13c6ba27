using SeqAlign.Results.Columns;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Results.Spliced;

/// <summary>What a spliced alignment knows beyond its runs.</summary>
/// <param name="Skips">Its introns and frameshifts, along its rows.</param>
/// <param name="StopColumns">The columns with a stop codon that the protein does not call for.</param>
/// <param name="IsGeneReverse">Whether the gene lies on the target's reverse strand.</param>
internal sealed record SpliceFacts(SkippedBases[] Skips, int[] StopColumns, bool IsGeneReverse)
{
    // The words of the Scoring column, which is all that tells a saved row's kind, code and gene's strand.
    public const string Matrix = "BLOSUM62";
    public const string WithIntrons = "spliced";
    public const string WithoutIntrons = "unspliced";
    public const string Antisense = "antisense";
    public const string Code = "code";

    public IEnumerable<SkippedBases> Introns => Skips.Where(skip => skip.IsIntron);

    /// <summary>The number of the genetic code that a scoring names; null for the standard one.</summary>
    public static int? CodeIn(string scoring) =>
        scoring.Split(' ') is [.., Code, var text] && int.TryParse(text, out int number) ? number : null;

    /// <summary>Whether a letter of a protein is one for which its gene has a stop codon.</summary>
    public static bool StandsForStop(char letter) => letter is '*' or 'U' or 'u' or 'O' or 'o';

    /// <summary>
    /// Makes a spliced alignment of the facts that any has. Its runs tell where each intron lies to within a codon, and
    /// <paramref name="complete"/> adds the phase and the sites, given the intron's number and its place in phase 0.
    /// </summary>
    public static Alignment Complete(
        AlignmentFacts facts, bool isProtein, bool isAntisense, Func<int, SkippedBases, SkippedBases> complete)
    {
        List<SkippedBases> skips = [];
        int offset = 0, introns = 0;
        foreach ((CigarRun run, int column) in facts.Columns.Runs.WithColumns())
        {
            if (run.IsSkip)
            {
                var skip = new SkippedBases(run, column, offset);
                skip = skip.IsIntron ? complete(introns++, skip) : skip;
                skips.Add(skip with { Offset = offset + skip.Phase });
            }

            offset += run.PositionsOf(AlignmentSide.Target, isProtein ? GeneticCode.CodonLength : 1);
        }

        AlignedColumns columns = facts.Columns;
        int[] stops = [.. Enumerable.Range(0, columns.Runs.Length)
            .Where(column => columns.AlignedTarget[column] == '*' && !StandsForStop(columns.AlignedQuery[column]))];
        facts = facts with
        {
            Splicing = new SpliceFacts([.. skips], stops, facts.IsReverse != isAntisense),
            Translation = isProtein ? new Translation(AlignmentSide.Target, facts.IsReverse ? -1 : 1) : null,
        };
        string marks = ColumnMarks.Of(new Alignment(facts));
        int similar = marks.Count(mark => mark is ColumnMarks.Match or ColumnMarks.Similar);
        return new Alignment(facts with { Columns = columns with { Similar = similar } });
    }

    /// <summary>What lies between some of an alignment's skips, in the target's order.</summary>
    public static Exon[] PartsBetween(IEnumerable<SkippedBases> skips, Alignment alignment)
    {
        AlignedRow row = alignment.TargetRow;
        int[] starts = [0, .. skips.Select(skip => skip.End)];
        int[] ends = [.. skips.Select(skip => skip.Offset), row.PositionCount];
        return [.. starts.Zip(ends)
            .Where(part => part.First < part.Second)
            .Select(part => Exon.Between(row.Positions, part.First, part.Second))
            .OrderBy(part => part.Start)];
    }

    public static SeqAlignException Refusal(string queryId, string targetId, string use) => new(
        "SplicedAlignment",
        $"The alignment of {Excerpt.Of(queryId)} with {Excerpt.Of(targetId)} is spliced, and {use} has no place for "
        + "introns or frameshifts. Write it as Gff3, Sam, Csv or Html, or align the query to its joined exons.");
}
