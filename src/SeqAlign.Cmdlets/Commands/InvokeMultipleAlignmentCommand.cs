using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "MultipleAlignment", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(MultipleAlignment))]
public sealed class InvokeMultipleAlignmentCommand : SequenceSetCmdlet
{
    [Parameter]
    public MultipleAlignmentMethod Method { get; set; }

    [Parameter]
    [ValidateRange(MultipleAlignmentOptions.LeastMemory, MultipleAlignmentOptions.MostMemory)]
    public long MaximumMemory { get; set; } = MultipleAlignmentOptions.DefaultMemory;

    [Parameter]
    [ValidateRange(1, CommandRun.MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void TakeFile(string path) => Gather(Input.ReadFile(path));

    private protected override void TakeAlignment(IEnumerable<SequenceRecord> rows) => Gather(rows);

    private protected override void End()
    {
        var options = new MultipleAlignmentOptions
        {
            Method = Method,
            Scoring = Scoring,
            MaximumMemory = MaximumMemory,
            Threads = ThrottleLimit,
            OnProgress = share => Run.ShowProgress($"Aligning {Gathered.Count:N0} sequences", share),
        };
        if (Gathered.Count > 0)
        {
            WriteObject(MultipleAligner.Align(Gathered, options, Cancellation));
        }
    }
}
