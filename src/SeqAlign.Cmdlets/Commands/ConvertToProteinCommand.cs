using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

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
        foreach (object item in Sequence)
        {
            if (PropertyBag.Unwrap(item) is SequenceFeature feature)
            {
                Write(Run.Attempt(() => Translate(feature), feature));
                continue;
            }

            if (!Run.WasGiven(nameof(Frame)))
            {
                FeatureInput.WarnIfFrameIsLost(Run, item);
            }

            foreach (SequenceRecord record in _input.Read(item))
            {
                Write(Run.Attempt(() => _translator!.Translate(record), record));
            }
        }
    }

    private IReadOnlyList<SequenceRecord> Translate(SequenceFeature feature) => Translator.TranslateFeature(
        feature,
        Run.WasGiven(nameof(GeneticCode)) ? GeneticCode : null,
        Run.WasGiven(nameof(Frame)) ? Frame : null,
        Run.Warn);

    private void Write(IReadOnlyList<SequenceRecord>? proteins) =>
        WriteObject(proteins ?? [], enumerateCollection: true);
}
