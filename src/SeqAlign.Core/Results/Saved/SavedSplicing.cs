using System.Globalization;
using SeqAlign.Results.Columns;
using SeqAlign.Results.Spliced;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Results.Saved;

/// <summary>Rebuilds a spliced alignment from its columns, which must all be there and agree with each other.</summary>
internal static class SavedSplicing
{
    private const string Exons = nameof(SplicedAlignment.Exons);
    private const string Cigar = nameof(Alignment.Cigar);
    private const string Scoring = nameof(Alignment.Scoring);

    private static readonly string[] Needed =
    [
        "QueryId", "TargetId", "Score", "QueryStart", "QueryEnd", "QueryLength", "TargetStart", "TargetEnd",
        "TargetLength", "Strand", Exons, Scoring, Cigar, "AlignedQuery", "AlignedTarget",
    ];

    /// <summary>An ordinary result may have a user's column of exons, but then its scoring or its mode tells.</summary>
    public static bool IsIn(IResultRow row)
    {
        bool hasExons = (row[Exons] ?? row[nameof(SplicedAlignment.ExonCount)]) is not null;
        return WordsOf(row).Any(word => word is SpliceFacts.WithIntrons or SpliceFacts.WithoutIntrons)
            || SavedColumns.ParseCigar(row.ReadText(Cigar))?.Exists(run => run.IsSkip) == true
            || (hasExons && (row[Scoring] ?? row[Cigar] ?? row[nameof(Alignment.Mode)]) is null);
    }

    public static void Refuse(IResultRow row, string use)
    {
        if (IsIn(row))
        {
            throw SpliceFacts.Refusal(row.ReadText("QueryId") ?? "", row.ReadText("TargetId") ?? "", use);
        }
    }

    public static Alignment Restore(IResultRow row)
    {
        if (Needed.Except(row.Names, StringComparer.OrdinalIgnoreCase).ToArray() is [_, ..] lacking)
        {
            throw new SeqAlignException(
                "MissingColumns", $"A spliced alignment lacks {string.Join(", ", lacking)}. Keep those columns.");
        }

        var facts = new AlignmentFacts
        {
            QueryId = row.ReadText("QueryId") ?? "",
            TargetId = row.ReadText("TargetId") ?? "",
            Score = row.ReadNumber("Score") ?? throw Disagreement(row, "Score"),
            Strand = row.ReadStrand() ?? throw Disagreement(row, "Strand"),
            Scoring = row.ReadText(Scoring) ?? throw Disagreement(row, Scoring),
            Columns = ReadColumns(row),
            QuerySpan = ReadSpan(row, "Query"),
            TargetSpan = ReadSpan(row, "Target"),
        };
        string[] words = WordsOf(row);
        bool isProtein = words[0] == SpliceFacts.Matrix;
        Exon[] exons = ReadExons(row);
        SkippedBases WithPhase(int number, SkippedBases intron)
        {
            int? offset = facts.IsReverse
                ? facts.TargetSpan.End - exons.ElementAtOrDefault(^(number + 1)).Start + 1
                : exons.ElementAtOrDefault(number).End - facts.TargetSpan.Start + 1;
            bool isSplit = isProtein && offset - intron.Offset is > 0 and < GeneticCode.CodonLength;
            return isSplit ? intron with { Phase = offset!.Value - intron.Offset } : intron;
        }

        Alignment gene = SpliceFacts.Complete(facts, isProtein, words.Contains(SpliceFacts.Antisense), WithPhase);
        RequireFit(row, gene.QueryRow, "Query");
        RequireFit(row, gene.TargetRow, "Target");
        return exons.SequenceEqual(new SplicedAlignment(gene).GetExons()) ? gene : throw Disagreement(row, Exons);
    }

    private static string[] WordsOf(IResultRow row) => row.ReadText(Scoring)?.Split(' ') ?? [];

    private static AlignedColumns ReadColumns(IResultRow row)
    {
        string query = row.ReadText("AlignedQuery") ?? "";
        string target = row.ReadText("AlignedTarget") ?? "";
        List<CigarRun>? runs = SavedColumns.ParseCigar(row.ReadText(Cigar));
        bool fits = runs is not null
            && runs.Sum(run => (long)run.Columns) == query.Length
            && runs.Sum(run => (long)run.Length) <= int.MaxValue / GeneticCode.CodonLength
            && target.Length == query.Length
            && GappedLetters.IsClean(query + target);
        return fits ? AlignedColumns.Of(ColumnRuns.Join(runs!), query, target) : throw Disagreement(row, Cigar);
    }

    private static AlignedSpan ReadSpan(IResultRow row, string side) => new(
        (int?)row.ReadNumber(side + "Start"),
        (int?)row.ReadNumber(side + "End"),
        (int?)row.ReadNumber(side + "Length") ?? throw Disagreement(row, side + "Length"));

    private static Exon[] ReadExons(IResultRow row)
    {
        int Position(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out int position)
            ? position
            : throw Disagreement(row, Exons);
        return Array.ConvertAll(row.ReadText(Exons)?.Split(',') ?? [], text => text.Split('-') is [var start, var end]
            ? new Exon(Position(start), Position(end))
            : throw Disagreement(row, Exons));
    }

    private static void RequireFit(IResultRow row, AlignedRow aligned, string side)
    {
        (int? start, int? end, int length) = aligned.Span;
        if ((end - (long?)start + 1 ?? 0) != aligned.PositionCount || start < 1 || end > length)
        {
            throw Disagreement(row, $"{side}Start, {side}End or {side}Length");
        }
    }

    private static SeqAlignException Disagreement(IResultRow row, string column) => new(
        "InconsistentPositions",
        $"The spliced alignment of {Excerpt.Of(row.ReadText("QueryId") ?? "")} has a value of {column} that does not "
        + "fit its other columns. Restore the columns as they were saved, or align again.");
}
