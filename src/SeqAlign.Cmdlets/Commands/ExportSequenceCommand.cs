using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Formats;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Export, "Sequence", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportSequenceCommand : ExportCmdlet
{
    private readonly SequenceInput _input;
    private Action<SequenceRecord>? _write;

    public ExportSequenceCommand() => _input = new SequenceInput(Run, "Sequence");

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SequenceFormat Format { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int LineWidth { get; set; } = new WriteOptions().LineWidth;

    [Parameter]
    public SwitchParameter Append { get; set; }

    private protected override Func<FileWriter> Prepare(string path, WriteOptions options)
    {
        SequenceFormat format = Run.WasGiven(nameof(Format)) ? Format : FileExtensions.ForSequences(path);
        options = options with { Append = Append, LineWidth = LineWidth };
        return () =>
        {
            var writer = new SequenceFileWriter(path, format, options, Cancellation);
            _write = writer.Write;
            return writer;
        };
    }

    private protected override void WriteInput()
    {
        var alignment = InputObject?.BaseObject as MultipleAlignment;
        foreach (SequenceRecord record in alignment?.Sequences ?? _input.Read(InputObject))
        {
            WriteRecord(record, _write!, record);
        }
    }
}
