using System.Management.Automation;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>
/// The input, batching and ranking parameters of every cmdlet that compares queries with targets. Short aliases, here
/// and in other cmdlets, keep the abbreviations that later parameters would have made ambiguous.
/// </summary>
public abstract class PairwiseCmdlet : PSCmdlet, IDisposable
{
    private readonly CommandRun _run;
    private PairInput? _input;
    private IPairPipeline? _pipeline;

    private protected PairwiseCmdlet() => _run = new CommandRun(this) { DefersStops = true };

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public object[]? Query { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNull]
    public object[]? Target { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [Alias("QueryP")]
    public string[]? QueryPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [Alias("TargetP")]
    public string[]? TargetPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? QueryProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? TargetProperty { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter AllPairs { get; set; }

    [Parameter]
    public SwitchParameter Symmetric { get; set; }

    [Parameter]
    public Strand Strand { get; set; }

    [Parameter]
    [Alias("C")]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Top { get; set; }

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

    /// <summary>Whether strings are taken as they are, and never as FASTA.</summary>
    private protected virtual bool TakesAnyText => false;

    /// <summary>The columns of this cmdlet's results, which -KeepProperty must not overwrite.</summary>
    private protected abstract IEnumerable<string> OwnColumns { get; }

    /// <summary>The further columns that this call asks for.</summary>
    private protected virtual AddedColumns Added => default;

    private protected bool IsStrandGiven => _run.WasGiven(nameof(Strand));

    private PairInput Input => _input ??= new PairInput(
        _run,
        new PairSide(_run, nameof(Query), Query, QueryPath, TakesAnyText, QueryProperty),
        new PairSide(_run, nameof(Target), Target, TargetPath, TakesAnyText, TargetProperty))
    {
        IsPiped = MyInvocation.ExpectingInput || InputObject is not null,
        IsAllPairs = AllPairs,
        IsSymmetric = Symmetric,
    };

    public void Dispose()
    {
        _run.Dispose();
        _pipeline?.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() =>
        _run.Guard(this, static cmdlet => cmdlet._pipeline = cmdlet.Open(cmdlet.ReadBatchOptions()));

    protected sealed override void ProcessRecord() =>
        _run.Guard(this, static cmdlet => cmdlet._pipeline!.Add(cmdlet.InputObject));

    protected sealed override void EndProcessing()
    {
        _run.Guard(this, static cmdlet => cmdlet._pipeline!.Finish());
        _run.Progress.Close();
    }

    protected sealed override void StopProcessing() => _run.Stop();

    /// <summary>Adds this cmdlet's own filters to the options, and passes its batch to <see cref="Connect"/>.</summary>
    private protected abstract IPairPipeline Open(BatchOptions options);

    private protected IPairPipeline Connect<TResult>(PairBatch<TResult> batch, bool writesCells = false)
        where TResult : class
    {
        Input.Check();
        if (KeepProperty is not null && !Input.IsPiped)
        {
            throw new SeqAlignException(
                "InvalidParameter",
                "-KeepProperty copies from piped objects, "
                + $"as in Import-Csv pairs.csv | {_run.Name} -KeepProperty Sample.");
        }

        if (AllPairs && Top is not null && !_run.WasGiven(nameof(Symmetric)))
        {
            WriteWarning("-AllPairs -Top ranks only the sequences after each one, so its nearest may be missed. Add "
                + "-Symmetric to rank all the others, or -Symmetric:$false if this is what you mean.");
        }

        var output = new PairOutput(_run)
        {
            Kept = KeepProperty is null ? null : new KeptProperties(KeepProperty, OwnColumns.Concat(Added.Names)),
            Added = Added,
            WritesCells = writesCells,
        };
        return new PairPipeline<TResult>(_run, Input, batch, output);
    }

    private BatchOptions ReadBatchOptions() => BatchArguments.Read(_run, ThrottleLimit, Shard, ShardCount) with
    {
        Top = Top,
        ChecksStrand = !IsStrandGiven,
        OnError = error => Input.Report(error),
    };
}
