using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.ConvertTo, "Protein")]
[OutputType(typeof(SequenceRecord))]
public sealed class ConvertToProteinCommand : SeqAlignCmdlet
{
    private readonly SequenceInput _input;
    private Translator? _translator;

    public ConvertToProteinCommand() => _input = new SequenceInput(Run, "Sequence");

    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyString]
    public object[] Sequence { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[] Frame { get; set; } = [1];

    [Parameter]
    public int GeneticCode { get; set; } = 1;

    private protected override void Begin() =>
        _translator = new Translator(GeneticCode, Frame) { OnWarning = warning => Run.WarnOnce(warning) };

    private protected override void Process()
    {
        foreach (SequenceRecord record in Sequence.SelectMany(_input.Read))
        {
            WriteObject(Run.Attempt(() => _translator!.Translate(record), record) ?? [], enumerateCollection: true);
        }
    }
}
