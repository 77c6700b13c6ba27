using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Find, "Amplicon")]
[OutputType(typeof(Amplicon))]
public sealed class FindAmpliconCommand : SeqAlignCmdlet
{
    private PairPipeline<Amplicon>? _pipeline;

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public object? Forward { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public object? Reverse { get; set; }

    [Parameter(Position = 2)]
    [ValidateNotNull]
    public object[]? Target { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? TargetPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TargetProperty { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaximumMismatch { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaximumLength { get; set; } = new AmpliconOptions().MaximumLength;

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? KeepProperty { get; set; }

    [Parameter]
    [ValidateRange(1, CommandRun.MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter]
    [ValidateRange(1, BatchArguments.MostShards)]
    public int? Shard { get; set; }

    [Parameter]
    [ValidateRange(1, BatchArguments.MostShards)]
    public int? ShardCount { get; set; }

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _pipeline?.Dispose();
    }

    private protected override void Begin()
    {
        PairInput input = ReadInput();
        SeqAlignException.ThrowIfInvalid(
            KeepProperty is not null && !input.IsPiped, "-KeepProperty copies from piped objects.");
        var options = new AmpliconOptions
        {
            MaximumMismatch = MaximumMismatch,
            MaximumLength = MaximumLength,
            Circular = Circular,
        };
        BatchOptions batch = BatchArguments.Read(Run, ThrottleLimit, Shard, ShardCount) with { OnError = input.Report };
        var output = new PairOutput(Run)
        {
            Kept = KeepProperty is null ? null : new KeptProperties(KeepProperty, ResultColumns.Of<Amplicon>()),
        };
        _pipeline = new PairPipeline<Amplicon>(Run, input, PairBatch.FindAmplicons(options, batch), output);
    }

    private protected override void Process() => _pipeline!.Add(InputObject);

    private protected override void End() => _pipeline!.Finish();

    private PairInput ReadInput()
    {
        bool isPiped = MyInvocation.ExpectingInput || InputObject is not null;
        var targets = new PairSide(Run, nameof(Target), Target, TargetPath, takesAnyText: false, TargetProperty);
        int sources = (isPiped ? 1 : 0) + (Forward is null ? 0 : 1) + (targets.IsNamed ? 1 : 0);
        if (sources != 2 || (Forward is null) != (Reverse is null))
        {
            throw new SeqAlignException(
                sources > 2 ? "InvalidParameter" : "MissingInput",
                $"Give both primers and the targets ({Run.Name} FORWARD REVERSE -TargetPath genome.fa), or pipe either "
                + "the targets or objects with Forward and Reverse properties.");
        }

        targets.Check();
        object[]? named = Forward is null ? null : [PrimerInput.FromArguments(Run, Forward, Reverse!)];
        var primers = new PairSide(Run, "Primer", named, paths: null, takesAnyText: false)
        {
            Convert = named is null ? item => PrimerInput.FromPiped(Run, item) : null,
        };
        return new PairInput(Run, primers, targets) { IsPiped = isPiped, IsAllPairs = false, IsSymmetric = false };
    }
}
