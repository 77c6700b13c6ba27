using SeqAlign.Formats;
using SeqAlign.Formats.Writers;
using SeqAlign.Library;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>Writes results in any <see cref="AlignmentFormat"/>.</summary>
public sealed class AlignmentFileWriter : FileWriter
{
    private readonly AlignmentWriter _writer;

    /// <summary>Starts a file. Without a <paramref name="format"/>, its name tells.</summary>
    public AlignmentFileWriter(
        string path,
        AlignmentFormat? format = null,
        WriteOptions? options = null,
        CancellationToken cancellation = default)
        : base(path, options, cancellation) => _writer = Start(() =>
        {
            AlignmentFormat chosen = format ?? FileExtensions.ForAlignments(path);
            Validate(chosen, Options);
            var settings = new WriterSettings(Options.Culture, Options.Title)
            {
                FileStem = Path.GetFileName(path).Split('.')[0],
                Reference = Options.Reference,
                IncludeUnknown = Options.IncludeUnknown,
            };
            return AlignmentWriter.Create(chosen, Output, settings, References(), cancellation);
        });

    /// <summary>Writes a pairwise alignment.</summary>
    public void Write(Alignment alignment)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        Write(new PropertyRow(alignment, alignment));
    }

    /// <summary>Writes a result of a batch, with its E-value if it has one. Only tables hold scores alone.</summary>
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
    public void WriteTable(AlignmentMatrix table, IResultRow? row = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        _writer.Write(table, row ?? new PropertyRow(table, source: null));
        Wrote();
    }

    /// <summary>Writes a result that was saved, or that has columns of your own.</summary>
    public void Write(IResultRow row)
    {
        ArgumentNullException.ThrowIfNull(row);
        _writer.Write(row);
        Wrote();
    }

    /// <summary>Writes a multiple alignment.</summary>
    public void Write(MultipleAlignment alignment)
    {
        ArgumentNullException.ThrowIfNull(alignment);
        _writer.Write(alignment);
        Wrote();
    }

    /// <summary>Refuses options that the format cannot follow.</summary>
    internal static void Validate(AlignmentFormat format, WriteOptions options)
    {
        // The headers of these, and the data of a report, depend on everything in the file.
        if (options.Append
            && format is AlignmentFormat.Sam or AlignmentFormat.Html or AlignmentFormat.Vcf or AlignmentFormat.Nexus)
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
