using SeqAlign.Formats.Output;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>A format that holds only named rows, so that a pair is an alignment of two.</summary>
internal abstract class RowsWriter(OutputFile output, CancellationToken cancellation)
    : AlignmentWriter(output, cancellation)
{
    public sealed override void Write(IResultRow result) => WriteRows(OfSequences(result).ToGappedRecords());

    public sealed override void Write(MultipleAlignment alignment) => WriteRows(alignment.Sequences);

    /// <summary>
    /// Ids that can start a line: single words that are no markup, and distinct, since readers join rows of one name.
    /// </summary>
    public static string[] RowNames(IReadOnlyList<SequenceRecord> rows, string reserved = "")
    {
        string[] names = [.. rows
            .Select(row => reserved.Aggregate(FieldText.Word(row.Id), (name, sign) => name.Replace(sign, '_')))
            .Select(name => IsMarkup(name) ? "_" + name : name)];
        HashSet<string> taken = [.. names];
        Dictionary<string, int> lastSuffix = [];
        foreach (ref string name in names.AsSpan())
        {
            if (!lastSuffix.TryAdd(name, 1))
            {
                string stem = name;
                do
                {
                    name = $"{stem}_{++lastSuffix[stem]}";
                }
                while (!taken.Add(name));
            }
        }

        return names;
    }

    protected static bool IsNucleotide(SequenceRecord row) =>
        Nucleotides.IsNucleotide(GappedLetters.WithoutGaps(row.Sequence));

    /// <summary>Writes each row on one line, with the letters of all starting in one column.</summary>
    protected void WriteLines(IReadOnlyList<SequenceRecord> rows, string[] names, int narrowestMargin = 0)
    {
        int margin = Math.Max(narrowestMargin, names.Max(name => name.Length) + 2);
        foreach ((string name, SequenceRecord row) in names.Zip(rows))
        {
            Cancellation.ThrowIfCancellationRequested();
            Text.Write(name.PadRight(margin));
            Text.WriteLine(row.Sequence);
        }
    }

    protected abstract void WriteRows(IReadOnlyList<SequenceRecord> rows);

    private static bool IsMarkup(string name) =>
        name is ['#' or ';' or '*' or ':' or '.', ..] or ['/', '/', ..]
            || Parsers.ClustalParser.Programs.Contains(name, StringComparer.OrdinalIgnoreCase);
}
