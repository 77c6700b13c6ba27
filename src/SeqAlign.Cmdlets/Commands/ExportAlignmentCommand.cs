using System.Collections;
using System.Globalization;
using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Writers;
using SeqAlign.Sequences;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "Alignment", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportAlignmentCommand : ExportCmdlet
{
    private readonly List<SequenceRecord> _looseRows = [];
    private readonly SequenceInput _rowInput;
    private AlignmentWriter? _writer;
    private TargetCatalog? _references;

    public ExportAlignmentCommand() => _rowInput = new SequenceInput(this, "Row");

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public AlignmentFormat Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Alignment report";

    [Parameter]
    public SwitchParameter UseCulture { get; set; }

    [Parameter]
    public SwitchParameter Append { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? TargetPath { get; set; }

    private protected override bool IsAppending => Append;

    protected override void Dispose(bool disposing)
    {
        _writer?.Dispose();
        base.Dispose(disposing);
    }

    private protected override void Prepare(string path)
    {
        Format = MyInvocation.BoundParameters.ContainsKey(nameof(Format)) ? Format : FileExtensions.ForAlignments(path);
        if (TargetPath is not null && Format != AlignmentFormat.Sam)
        {
            throw new SeqAlignException("InvalidParameter", $"-TargetPath fills a SAM header, and {Format} has none.");
        }

        _references = TargetPath is null ? null : new TargetCatalog();
        foreach (string file in TargetPath?.SelectMany(pattern => this.ResolveFiles(pattern)) ?? [])
        {
            foreach (SequenceRecord target in SequenceFile.Read(file, Cancellation))
            {
                _references!.Add(PreparedSequence.From(target), isNamed: true, isStreamed: false);
            }
        }

        if (Append && !AlignmentWriter.CanAppend(Format))
        {
            throw new SeqAlignException(
                "InvalidParameter", $"-Append does not work with {Format}, which is written whole. Pipe all the alignments to one Export-Alignment.");
        }
    }

    private protected override void Open(OutputFile output) =>
        _writer = AlignmentWriter.Create(Format, output, UseCulture ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture, Title, _references, Cancellation);

    private protected override void WriteInput() => Write(InputObject);

    private protected override void Complete()
    {
        if (_looseRows.Count > 0)
        {
            WriteRecord(_looseRows, WriteRows, _looseRows);
        }

        _writer!.Complete();
        foreach (string warning in _writer.Warnings)
        {
            WriteWarning(warning);
        }
    }

    private void Write(object? item)
    {
        switch (PropertyBag.Unwrap(item))
        {
            case MultipleAlignment alignment:
                WriteRecord(alignment, _writer!.Write, item);
                break;
            case IList items:
                items.Cast<object?>().ToList().ForEach(Write);
                break;
            case Alignment:
            case not null when Has(item, nameof(Alignment.AlignedQuery)) || Has(item, nameof(Alignment.QueryId))
                || Has(item, nameof(Alignment.TargetId)):
                WriteRecord<IResult>(new PipedResult(item!), _writer!.Write, item);
                break;
            case not null when PropertyBag.TryGet(item!, nameof(MultipleAlignment.Sequences), out _):
                WriteRecord(item!, saved => _writer!.Write(_rowInput.ReadAlignment(saved, Cancellation)), item);
                break;
            case not null when Has(item, nameof(SequenceRecord.Sequence)):
                _looseRows.AddRange(_rowInput.Read(item));
                break;
            default:
                WriteFault(
                    new SeqAlignException("NotAnAlignment",
                        $"The input is {PropertyBag.Describe(item)}, not an alignment, a result with a QueryId or a gapped sequence record."), item);
                break;
        }
    }

    private static bool Has(object? item, string name) => PropertyBag.TryGet(item!, name, out _);

    private void WriteRows(IEnumerable<SequenceRecord> rows) => _writer!.Write(MultipleAlignment.FromRows(rows, Cancellation));
}
