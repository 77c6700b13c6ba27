using System.Collections;
using System.Globalization;
using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Formats;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "Alignment", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportAlignmentCommand : ExportCmdlet
{
    private readonly List<SequenceRecord> _looseRows = [];
    private readonly SequenceInput _rowInput;
    private AlignmentFileWriter? _writer;
    private AlignmentFormat _format;

    public ExportAlignmentCommand() => _rowInput = new SequenceInput(Run, "Row");

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("I", "In")]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [Abbreviation("P", nameof(AlignmentFormat.Paf))]
    public AlignmentFormat Format { get; set; }

    [Parameter]
    [Alias("T")]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = new WriteOptions().Title;

    [Parameter]
    public SwitchParameter UseCulture { get; set; }

    [Parameter]
    public SwitchParameter Append { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? TargetPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Reference { get; set; }

    [Parameter]
    public SwitchParameter IncludeUnknown { get; set; }

    private protected override Func<FileWriter> Prepare(string path, WriteOptions options)
    {
        _format = Run.WasGiven(nameof(Format)) ? Format : FileExtensions.ForAlignments(path);
        string[]? referenceFiles = TargetPath?.SelectMany(pattern => this.ResolveFiles(pattern)).ToArray();
        options = options with
        {
            Append = Append,
            Culture = UseCulture ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture,
            Title = Title,
            Reference = Reference,
            IncludeUnknown = IncludeUnknown,
            References = referenceFiles?.SelectMany(Run.Files.Read),
        };
        AlignmentFileWriter.Validate(_format, options);
        return () => _writer = new AlignmentFileWriter(path, _format, options, Cancellation);
    }

    private protected override void WriteInput() => Write(InputObject);

    private protected override void Complete()
    {
        if (_looseRows.Count > 0)
        {
            WriteRecord(_looseRows, rows => _writer!.Write(MultipleAlignment.FromRows(rows, Cancellation)), _looseRows);
        }
    }

    private static bool Has(object? item, string name) => PropertyBag.TryGet(item!, name, out _);

    private static bool IsPairResult(object? item) => Has(item, nameof(Alignment.QueryId))
        || Has(item, nameof(Alignment.TargetId))
        || Has(item, nameof(Alignment.AlignedQuery));

    private void WriteIdentities(IResultRow row) => _writer!.Write(
        _format is AlignmentFormat.Csv or AlignmentFormat.Tsv
            ? row
            : throw new SeqAlignException("NotExportable", "A table of identities is written as Csv or Tsv."));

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
            case not null when ResultColumns.SourceOf(item!) is AlignmentMatrix table:
                WriteRecord(new PipedRow(item!), row => _writer!.WriteTable(table, row), item);
                break;
            case not null when IdentityRows.IsRow(item!):
                WriteRecord(new PipedRow(item!), WriteIdentities, item);
                break;
            case Alignment:
            case not null when IsPairResult(item):
                WriteRecord<IResultRow>(new PipedRow(item!), _writer!.Write, item);
                break;
            case not null when AlignedRowsInput.IsMultiple(item):
                WriteRecord(item!, saved => _writer!.Write(_rowInput.ReadAlignment(saved, Cancellation)), item);
                break;
            case not null when Has(item, nameof(SequenceRecord.Sequence)):
                _looseRows.AddRange(_rowInput.Read(item));
                break;
            default:
                string message = $"The input is {PropertyBag.Describe(item)}, not an alignment, "
                    + "a result with a QueryId, a row of identities or a gapped sequence record.";
                Run.WriteFault(new SeqAlignException("NotAnAlignment", message), item);
                break;
        }
    }
}
