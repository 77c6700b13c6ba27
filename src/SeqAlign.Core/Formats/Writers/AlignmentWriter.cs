using System.Globalization;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Report;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// Writes alignments in one format. One that the format cannot hold is refused with a <see cref="SeqAlignException"/>
/// before any of it is written, so the rest can go on.
/// </summary>
internal abstract class AlignmentWriter(OutputFile output, CancellationToken cancellation) : IDisposable
{
    private long _emptyCount;

    /// <summary>What the user should know about the finished file.</summary>
    public virtual IEnumerable<string> Warnings
    {
        get
        {
            string subject = _emptyCount == 1 ? "alignment that pairs" : "alignments that pair";
            return _emptyCount == 0
                ? []
                : [$"Left out {_emptyCount:N0} {subject} no letters, which the format cannot show."];
        }
    }

    protected TextWriter Text => output.Text;

    protected CancellationToken Cancellation => cancellation;

    /// <summary>
    /// <paramref name="culture"/> gives CSV its delimiter and decimal mark; <paramref name="title"/> heads a report.
    /// </summary>
    public static AlignmentWriter Create(
        AlignmentFormat format,
        OutputFile output,
        CultureInfo culture,
        string title,
        TargetCatalog? references = null,
        CancellationToken cancellation = default) => format switch
        {
            AlignmentFormat.Sam => new SamWriter(output, references, cancellation),
            AlignmentFormat.Paf => new PafWriter(output, cancellation),
            AlignmentFormat.Blast => new BlastWriter(output, cancellation),
            AlignmentFormat.Emboss => new EmbossWriter(output, cancellation),
            AlignmentFormat.Fasta => new AlignedFastaWriter(output, cancellation),
            AlignmentFormat.Clustal => new ClustalWriter(output, cancellation),
            AlignmentFormat.Stockholm => new StockholmWriter(output, cancellation),
            AlignmentFormat.Csv => new TableWriter(output, culture.TextInfo.ListSeparator[0], culture, cancellation),
            AlignmentFormat.Tsv => new TableWriter(output, '\t', culture, cancellation),
            AlignmentFormat.Html => new ReportWriter(output, title, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    public abstract void Write(IResultRow result);

    public virtual void Write(MultipleAlignment alignment) => throw new SeqAlignException(
        "NotExportable",
        "This format holds alignments of two sequences. "
        + "Write a multiple alignment as Fasta, Clustal, Stockholm, Csv or Html.");

    /// <summary>Writes whatever had to wait for the last alignment.</summary>
    public virtual void Complete()
    {
    }

    public virtual void Dispose()
    {
    }

    /// <summary>The result's alignment, for a format that holds only letters. Edit distances align any text.</summary>
    protected static Alignment OfSequences(IResultRow result)
    {
        Alignment pair = Alignment.FromRow(result);
        return pair.HoldsLetters ? pair : throw new SeqAlignException(
            "NotExportable",
            $"The alignment of {Excerpt.Of(pair.QueryId)} with {Excerpt.Of(pair.TargetId)} holds characters other "
            + "than letters. Write it as Csv or Html.");
    }

    /// <summary>Refuses a result that does not say where it lies, since a guess would pass for a fact.</summary>
    protected static void RequirePlace(Alignment pair, string format, params string[] notNeeded)
    {
        string[] lacking = [.. pair.Facts.Unknown.Except([nameof(Alignment.Score), .. notNeeded])];
        if (lacking.Length > 0)
        {
            throw new SeqAlignException(
                "MissingColumns",
                $"The alignment of {Excerpt.Of(pair.QueryId)} with {Excerpt.Of(pair.TargetId)} lacks "
                + $"{string.Join(", ", lacking)}, which {format} needs to place it. Keep those columns.");
        }
    }

    /// <summary>Counts an alignment that is left out for being empty.</summary>
    protected bool SkipIf(bool isEmpty)
    {
        _emptyCount += isEmpty ? 1 : 0;
        return isEmpty;
    }
}
