using System.Globalization;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Report;
using SeqAlign.Formats.Writers.Figures;
using SeqAlign.Formats.Writers.Mappings;
using SeqAlign.Formats.Writers.Rows;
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
    public virtual IEnumerable<Message> Warnings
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

    public static AlignmentWriter Create(
        AlignmentFormat format,
        OutputFile output,
        WriterSettings settings,
        TargetCatalog? references = null,
        CancellationToken cancellation = default) => format switch
        {
            AlignmentFormat.Sam => new SamWriter(output, references, cancellation),
            AlignmentFormat.Paf => new PafWriter(output, cancellation),
            AlignmentFormat.Blast => new BlastWriter(output, cancellation),
            AlignmentFormat.Emboss => new EmbossWriter(output, cancellation),
            AlignmentFormat.Fasta => new AlignedFastaWriter(output, cancellation),
            AlignmentFormat.Clustal => new ClustalWriter(output, cancellation),
            AlignmentFormat.Stockholm => new StockholmWriter(output, settings.FileStem, cancellation),
            AlignmentFormat.Csv => new TableWriter(output, settings.ListSeparator, settings.Culture, cancellation),
            AlignmentFormat.Tsv => new TableWriter(output, '\t', settings.Culture, cancellation),
            AlignmentFormat.Html => new ReportWriter(output, settings.Title, cancellation),
            AlignmentFormat.Vcf => new VcfWriter(output, settings, cancellation),
            AlignmentFormat.Newick => new NewickWriter(output, cancellation),
            AlignmentFormat.Phylip => new PhylipWriter(output, cancellation),
            AlignmentFormat.Nexus => new NexusWriter(output, cancellation),
            AlignmentFormat.Gff3 => new GffWriter(output, cancellation),
            AlignmentFormat.Svg => new SvgWriter(output, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    public abstract void Write(IResultRow result);

    public virtual void Write(MultipleAlignment alignment) => throw new SeqAlignException(
        "NotExportable",
        "This format holds alignments of two sequences. "
        + "Write a multiple alignment as Fasta, Clustal, Stockholm, Phylip, Nexus, Csv, Html, Svg, Vcf or Newick.");

    /// <summary>Most formats hold only the path of a table, which is in <paramref name="result"/>.</summary>
    public virtual void Write(AlignmentMatrix table, IResultRow result) => Write(new TablePath(table, result));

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

    /// <summary>Refuses a translated hit, for a format whose positions must count the letters of its rows.</summary>
    protected static void RequireUntranslated(Alignment pair, string format)
    {
        if (pair.IsTranslated)
        {
            string fitting = pair.Facts.Splicing is null ? "Blast" : "Gff3";
            throw new SeqAlignException(
                "NotExportable",
                $"The hit of {Excerpt.Of(pair.QueryId)} in {Excerpt.Of(pair.TargetId)} is translated, which {format} "
                + $"cannot show. Write it as {fitting}, Csv or Html.");
        }
    }

    /// <summary>Counts an alignment that is left out for being empty.</summary>
    protected bool SkipIf(bool isEmpty)
    {
        _emptyCount += isEmpty ? 1 : 0;
        return isEmpty;
    }
}

/// <summary>The options that only some formats read: a table's culture, a report's title, and those of VCF.</summary>
internal sealed record WriterSettings(CultureInfo Culture, string Title)
{
    /// <summary>The name of the file, without its extension.</summary>
    public string FileStem { get; init; } = "alignment";

    public string? Reference { get; init; }

    public bool IncludeUnknown { get; init; }

    public char ListSeparator => Culture.TextInfo.ListSeparator[0];
}
