using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Kernels;
using SeqAlign.Scoring;
using SeqAlign.Threading;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "MultipleAlignment", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(MultipleAlignment))]
public sealed class InvokeMultipleAlignmentCommand : SequenceSetCmdlet
{
    private GapCostTable? _gaps;

    [Parameter]
    public MultipleAlignmentMethod Method { get; set; }

    [Parameter]
    [ValidateRange(MultipleAlignmentOptions.LeastMemory, MultipleAlignmentOptions.MostMemory)]
    public long MaximumMemory { get; set; } = MultipleAlignmentOptions.DefaultMemory;

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void Begin()
    {
        base.Begin();
        _gaps = GapFunctionArgument.Read(GapFunction, maximumLength: null, Rules.Options);
    }

    private protected override void TakeFile(string path) => Gather(Input.ReadFile(path));

    private protected override void TakeAlignment(IEnumerable<SequenceRecord> rows) => Gather(rows);

    private protected override void End()
    {
        if (Gathered.Count > 0)
        {
            // A script block runs only on this thread.
            _gaps?.Evaluate(Gathered.Max(record => record.Length));
            var options = new MultipleAlignmentOptions { Method = Method, Scoring = Rules.Options, MaximumMemory = MaximumMemory };
            var context = new WorkContext(ThrottleLimit, Cancellation);
            WriteObject(
                RunWithProgress(context, $"Aligning {Gathered.Count:N0} sequences", () => MultipleAligner.Align(Gathered, options, context, _gaps)));
        }
    }
}
