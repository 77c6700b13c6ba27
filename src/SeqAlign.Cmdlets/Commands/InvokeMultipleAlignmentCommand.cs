using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "MultipleAlignment", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(MultipleAlignment))]
public sealed class InvokeMultipleAlignmentCommand : SequenceSetCmdlet
{
    private MultipleAlignmentOptions _options = new();

    [Parameter]
    public MultipleAlignmentMethod Method { get; set; }

    [Parameter]
    public Strand Strand { get; set; }

    [Parameter]
    public SwitchParameter FollowMajority { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[]? AddTo { get; set; }

    [Parameter]
    public SwitchParameter KeepLength { get; set; }

    [Parameter]
    public SwitchParameter Translate { get; set; }

    [Parameter]
    public int GeneticCode { get; set; } = 1;

    [Parameter]
    [ValidateRange(MultipleAlignmentOptions.LeastMemory, MultipleAlignmentOptions.MostMemory)]
    public long MaximumMemory { get; set; } = MultipleAlignmentOptions.DefaultMemory;

    [Parameter]
    [Alias("T")]
    [ValidateRange(1, CommandRun.MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected override void TakeFile(string path) => Gather(Input.ReadFile(path));

    private protected override void TakeAlignment(IEnumerable<SequenceRecord> rows) => Gather(rows);

    private protected override void Begin()
    {
        base.Begin();
        _options = new MultipleAlignmentOptions
        {
            Method = Method,
            Scoring = Scoring,
            Strand = Run.WasGiven(nameof(Strand)) ? Strand : null,
            FollowMajority = Run.WasGiven(nameof(FollowMajority)) ? FollowMajority.IsPresent : null,
            AddTo = AddTo is null ? null : GrownAlignmentArgument.Read(Run, AddTo),
            KeepLength = KeepLength,
            Translate = Translate,
            GeneticCode = GeneticCode,
            MaximumMemory = MaximumMemory,
            Threads = ThrottleLimit,
            Warn = Run.Warn,
            OnProgress = share => Run.Progress.Show($"Aligning {Gathered.Count:N0} sequences", share),
        };
        _options.Validate();
    }

    private protected override void End()
    {
        if (Translate)
        {
            Gathered.RemoveAll(record => !Run.Attempt(() => HasBases(record), record));
        }

        if (Gathered.Count > 0 || AddTo is not null)
        {
            WriteObject(MultipleAligner.Align(Gathered, _options, Cancellation));
        }
    }

    private static bool HasBases(SequenceRecord record)
    {
        MultipleAligner.RequireBases(record);
        return true;
    }
}
