using System.Globalization;
using SeqAlign.Formats.Output;
using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Scoring;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// The srspair layout of EMBOSS needle and water. Parsers rely on its exact columns, and refuse header keys of other
/// programs.
/// </summary>
internal sealed class EmbossWriter : AlignmentWriter
{
    private const int BlockWidth = 50;
    private const int Margin = 21;
    private const int LongestName = 13;
    private const string FileRule = "########################################";
    private const string PairRule = "#=======================================";
    private const string EndRule = "#---------------------------------------";

    private const string NumberedFromOne =
        "Numbered rows from 1 where the alignment lacks QueryStart or TargetStart. Keep those columns.";

    private const string NumberedPastEnd =
        "Positions in EMBOSS text only rise, so past the origin of a circular target they count on beyond its length.";

    private bool _lacksPositions;
    private bool _crossesOrigin;

    public EmbossWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation)
    {
        output.Existing?.Require(line => line.StartsWith(FileRule, StringComparison.Ordinal), "EMBOSS pair text");
        if (output.Existing is null)
        {
            Text.Write($"{FileRule}\n# Program: SeqAlign\n# Align_format: srspair\n{FileRule}\n\n");
        }
    }

    public override IEnumerable<Message> Warnings => base.Warnings
        .Concat(_lacksPositions ? [NumberedFromOne] : [])
        .Concat(_crossesOrigin ? [NumberedPastEnd] : []);

    public override void Write(IResultRow result)
    {
        Alignment pair = OfSequences(result).Unspliced("EMBOSS's format");
        RequireUntranslated(pair, "EMBOSS text");
        if (SkipIf(pair.Length == 0))
        {
            return;
        }

        _crossesOrigin |= pair.TargetRow.CrossesOrigin;
        _lacksPositions |= pair.Facts.Unknown.Any(name => name is nameof(pair.QueryStart) or nameof(pair.TargetStart));
        WriteHeader(pair);
        RowRuler query = pair.QueryRow.Ruler();
        RowRuler target = pair.TargetRow.Ruler();
        string marks = ColumnMarks.Of(pair);

        // A reversed query is numbered along its reverse complement, since some parsers refuse positions that fall.
        long queryDone = (pair.Facts.IsReverse ? pair.QueryLength - pair.QueryEnd : pair.QueryStart - 1) ?? 0;
        long targetDone = (pair.TargetStart - 1) ?? 0;
        for (int start = 0; start < pair.Length; start += BlockWidth)
        {
            Cancellation.ThrowIfCancellationRequested();
            Range block = start..Math.Min(start + BlockWidth, pair.Length);
            int queryLetters = query.LettersBefore(block.End.Value) - query.LettersBefore(start);
            int targetLetters = target.LettersBefore(block.End.Value) - target.LettersBefore(start);
            WriteRow(pair.QueryId, pair.AlignedQuery[block], queryLetters, ref queryDone);
            Text.WriteLine(new string(' ', Margin) + marks[block]);
            WriteRow(pair.TargetId, pair.AlignedTarget[block], targetLetters, ref targetDone);
            Text.WriteLine();
        }

        Text.WriteLine();
    }

    public override void Complete() => Text.Write($"{EndRule}\n{EndRule}\n");

    // A colon parts key from value in the header.
    private static string Name(string id) => FieldText.Word(id).Replace(':', '_');

    private static string Share(int count, int length) =>
        FormattableString.Invariant($"{count}/{length} ({100.0 * count / length,4:F1}%)");

    private void WriteHeader(Alignment pair)
    {
        Text.Write($"{PairRule}\n#\n# Aligned_sequences: 2\n");
        Text.WriteLine($"# 1: {Name(pair.QueryId)}{(pair.Facts.IsReverse ? " (reverse complement)" : "")}");
        Text.WriteLine($"# 2: {Name(pair.TargetId)}");
        string scoring = FieldText.Line(pair.Scoring);
        if (ScoringText.Parse(scoring) is { MaximumGapLength: null } parsed
            && parsed.ToOptions(matrix: null) is { GapOpen: { } open, GapExtend: { } extend })
        {
            Text.WriteLine($"# Matrix: {parsed.Scores}{parsed.Suffix}");
            Text.WriteLine($"# Gap_penalty: {ScoreUnit.Format(open)}");
            Text.WriteLine($"# Extend_penalty: {ScoreUnit.Format(extend)}");
        }
        else
        {
            Text.WriteLine($"# Matrix: {scoring}");
        }

        Text.WriteLine($"#\n# Length: {pair.Length}");
        Text.WriteLine($"# Identity:   {Share(pair.Matches, pair.Length),20}");
        Text.WriteLine($"# Similarity: {Share(pair.Facts.Columns.Similar, pair.Length),20}");
        Text.WriteLine($"# Gaps:       {Share(pair.Gaps, pair.Length),20}");
        Text.Write($"# Score: {pair.Score.ToString("0.0##", CultureInfo.InvariantCulture)}\n#\n#\n{PairRule}\n\n");
    }

    private void WriteRow(string id, string block, int letters, ref long lettersDone)
    {
        string first = $"{lettersDone + Math.Min(letters, 1)}";
        lettersDone += letters;

        // The name gives way to a long position, so that the letters stay in their column.
        string name = Name(id);
        name = name[..Math.Min(name.Length, Math.Min(LongestName, Margin - 2 - first.Length))];
        name = name.Any(char.IsSurrogate) ? FieldText.AsciiWord(name) : name;
        Text.WriteLine($"{name}{first.PadLeft(Margin - 1 - name.Length)} {block} {lettersDone,6}");
    }
}
