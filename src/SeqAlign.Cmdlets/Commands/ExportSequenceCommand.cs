using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Writers;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "Sequence", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportSequenceCommand : ExportCmdlet
{
    private readonly SequenceInput _input;
    private Action<SequenceRecord>? _write;

    public ExportSequenceCommand() => _input = new SequenceInput(this, "Sequence");

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SequenceFormat Format { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int LineWidth { get; set; } = SequenceWriter.DefaultLineWidth;

    [Parameter]
    public SwitchParameter Append { get; set; }

    private protected override bool IsAppending => Append;

    private protected override void Prepare(string path) =>
        Format = MyInvocation.BoundParameters.ContainsKey(nameof(Format)) ? Format : FileExtensions.ForSequences(path);

    private protected override void Open(OutputFile output) => _write = new SequenceWriter(output, Format, LineWidth, Cancellation).Write;

    private protected override void WriteInput()
    {
        foreach (SequenceRecord record in InputObject?.BaseObject is MultipleAlignment alignment ? alignment.Sequences : _input.Read(InputObject))
        {
            WriteRecord(record, _write!, record);
        }
    }
}
