using System.Management.Automation;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>
/// A cmdlet that runs a batch of pairs: its pipeline, threads, shards and kept properties. Each kind names its two
/// sides itself, since their positions differ.
/// </summary>
public abstract class BatchCmdlet : SeqAlignCmdlet
{
    private IPairPipeline? _pipeline;

    private protected BatchCmdlet(bool defersStops = false)
        : base(defersStops)
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TargetProperty { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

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

    /// <summary>The columns of this cmdlet's results, which -KeepProperty must not overwrite.</summary>
    private protected abstract IEnumerable<string> OwnColumns { get; }

    /// <summary>The further columns that this call asks for.</summary>
    private protected virtual AddedColumns Added => default;

    private protected bool IsPiped => MyInvocation.ExpectingInput || InputObject is not null;

    private protected PairInput Input => field ??= ReadInput();

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _pipeline?.Dispose();
    }

    private protected sealed override void Begin() => _pipeline = Open(ReadBatchOptions());

    private protected sealed override void Process() => _pipeline!.Add(InputObject);

    private protected sealed override void End() => _pipeline!.Finish();

    private protected abstract PairInput ReadInput();

    /// <summary>Adds this cmdlet's own filters to the options, and passes its batch to <see cref="Connect"/>.</summary>
    private protected abstract IPairPipeline Open(BatchOptions options);

    private protected virtual BatchOptions ReadBatchOptions() =>
        BatchArguments.Read(Run, ThrottleLimit, Shard, ShardCount) with { OnError = error => Input.Report(error) };

    private protected virtual void CheckInput(PairInput input) => SeqAlignException.ThrowIfInvalid(
        KeepProperty is not null && !input.IsPiped,
        $"-KeepProperty copies from piped objects, as in Import-Csv pairs.csv | {Run.Name} -KeepProperty Sample.");

    private protected IPairPipeline Connect<TResult>(PairBatch<TResult> batch, bool writesCells = false)
        where TResult : class
    {
        CheckInput(Input);
        var output = new PairOutput(Run)
        {
            Kept = KeepProperty is null ? null : new KeptProperties(KeepProperty, OwnColumns.Concat(Added.Names)),
            Added = Added,
            WritesCells = writesCells,
        };
        return new PairPipeline<TResult>(Run, Input, batch, output);
    }
}
