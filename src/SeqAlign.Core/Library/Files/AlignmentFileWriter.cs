using SeqAlign.Formats;
using SeqAlign.Formats.Writers;
using SeqAlign.Library;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>Writes results in any <see cref="AlignmentFormat"/>.</summary>
/// <example>
/// <code>
/// using var writer = AlignmentFileWriter.ToStream(Console.OpenStandardOutput(), AlignmentFormat.Sam);
/// writer.Write(new Aligner().Align("GATTACA", "GACTACA"));
/// writer.Commit();
/// </code>
/// </example>
public sealed class AlignmentFileWriter : FileWriter
{
    private readonly AlignmentWriter _writer;

    /// <summary>Starts a file.</summary>
    /// <param name="path">The file, which changes only on <see cref="FileWriter.Commit"/>.</param>
    /// <param name="format">Without it, the file's name tells.</param>
    /// <param name="options">Whether to append or replace, and the settings of the format.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public AlignmentFileWriter(
        string path,
        AlignmentFormat? format = null,
        WriteOptions? options = null,
        CancellationToken cancellation = default)
        : base(path, options, cancellation) => _writer = Start(() =>
            Create(format ?? FileExtensions.ForAlignments(path), Path.GetFileName(path).Split('.')[0], cancellation));

    private AlignmentFileWriter(
        Stream stream, AlignmentFormat format, WriteOptions? options, CancellationToken cancellation)
        : base(stream, options, cancellation) => _writer = Create(format, fileStem: null, cancellation);

    /// <summary>Starts writing to a stream, as plain UTF-8.</summary>
    /// <param name="stream">It stays open. Wrap it in a <c>GZipStream</c> for gzip.</param>
    /// <param name="format">The format.</param>
    /// <param name="options">The settings of the format.</param>
    /// <param name="cancellation">Stops the writing.</param>
    /// <returns>A writer, whose text is complete after <see cref="FileWriter.Commit"/>.</returns>
    public static AlignmentFileWriter ToStream(
        Stream stream,
        AlignmentFormat format,
        WriteOptions? options = null,
        CancellationToken cancellation = default) => new(stream, format, options, cancellation);

    /// <summary>Writes a pairwise alignment.</summary>
    /// <param name="alignment">The alignment.</param>
    public void Write(Alignment alignment)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        Write(new PropertyRow(alignment, alignment));
    }

    /// <summary>Writes a result of a batch, with its E-value if it has one. Only tables hold scores alone.</summary>
    /// <typeparam name="TResult">What the batch gives for a pair.</typeparam>
    /// <param name="result">The result.</param>
    public void Write<TResult>(PairResult<TResult> result)
        where TResult : class
    {
        if (result.Value is AlignmentMatrix table)
        {
            WriteTable(table);
            return;
        }

        Write(new PropertyRow(result.Value, PairResult.AlignmentOf(result.Value), result.Significance));
    }

    /// <summary>Writes a filled table, or a row made from it. Only a report draws the cells.</summary>
    /// <param name="table">The table.</param>
    /// <param name="row">The columns to write for it; its own unless given.</param>
    public void WriteTable(AlignmentMatrix table, IResultRow? row = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        _writer.Write(table, row ?? new PropertyRow(table, source: null));
        Wrote();
    }

    /// <summary>Writes a result that was saved, or that has columns of your own.</summary>
    /// <param name="row">The result's columns.</param>
    public void Write(IResultRow row)
    {
        ArgumentNullException.ThrowIfNull(row);
        _writer.Write(row);
        Wrote();
    }

    /// <summary>Writes a multiple alignment.</summary>
    /// <param name="alignment">The alignment.</param>
    public void Write(MultipleAlignment alignment)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        _writer.Write(alignment);
        Wrote(alignment.Sequences is [var first, ..] ? first.Source : null);
    }

    /// <summary>Refuses options that the format cannot follow.</summary>
    internal static void Validate(AlignmentFormat format, WriteOptions options)
    {
        // The headers of these, and the data of a report, depend on everything in the file. So do GFF3's ids.
        if (options.Append
            && format is AlignmentFormat.Sam or AlignmentFormat.Html or AlignmentFormat.Vcf or AlignmentFormat.Nexus
                or AlignmentFormat.Svg
                or AlignmentFormat.Gff3)
        {
            throw new SeqAlignException(
                "InvalidParameter",
                $"{Term.Append} does not work with {format}, which is written whole. "
                + $"Write all the alignments at once.");
        }

        SeqAlignException.ThrowIfInvalid(
            (options.Reference is not null || options.IncludeUnknown) && format != AlignmentFormat.Vcf,
            $"{Term.Reference} and {Term.IncludeUnknown} are for Vcf.");
        if (options.References is not null && format != AlignmentFormat.Sam)
        {
            throw new SeqAlignException(
                "InvalidParameter", $"{Term.References} fills a SAM header, and {format} has none.");
        }
    }

    private protected override void Complete()
    {
        _writer.Complete();
        foreach (Message warning in _writer.Warnings)
        {
            Options.Warn?.Invoke(warning);
        }
    }

    private protected override void Release() => _writer.Dispose();

    private AlignmentWriter Create(AlignmentFormat format, string? fileStem, CancellationToken cancellation)
    {
        Validate(format, Options);
        var settings = new WriterSettings(Options.Culture, Options.Title)
        {
            Reference = Options.Reference,
            IncludeUnknown = Options.IncludeUnknown,
        };
        settings = fileStem is null ? settings : settings with { FileStem = fileStem };
        return AlignmentWriter.Create(format, Output, settings, References(), cancellation);
    }

    private TargetCatalog? References()
    {
        if (Options.References is null)
        {
            return null;
        }

        var catalog = new TargetCatalog { KeepsNames = true };
        catalog.AddAll(Options.References.Select(PreparedSequence.From));
        return catalog;
    }
}
