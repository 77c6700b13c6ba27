using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Statistics;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>The input, batching and ranking parameters of every cmdlet that compares queries with targets.</summary>
public abstract class PairwiseCmdlet : SeqAlignCmdlet
{
    private PairInput? _input;

    private protected PairwiseCmdlet()
    {
    }

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public object[]? Query { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNull]
    public object[]? Target { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? QueryPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? TargetPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter AllPairs { get; set; }

    [Parameter]
    public SwitchParameter Symmetric { get; set; }

    [Parameter]
    public Strand Strand { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Top { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? KeepProperty { get; set; }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter]
    [ValidateRange(1, 1_000_000)]
    public int? Shard { get; set; }

    [Parameter]
    [ValidateRange(1, 1_000_000)]
    public int? ShardCount { get; set; }

    /// <summary>Whether strings are taken as they are, and never as FASTA.</summary>
    internal virtual bool TakesAnyText => false;

    /// <summary>The columns of this cmdlet's results, which -KeepProperty must not overwrite.</summary>
    internal abstract IEnumerable<string> OwnColumns { get; }

    internal override void WriteFault(Exception fault, object? target)
    {
        // An error that stops the pipeline must not take with it the results of the records before.
        if (Preference("ErrorAction", "ErrorActionPreference") == ActionPreference.Stop)
        {
            _input?.Drain();
        }

        base.WriteFault(fault, target);
    }

    internal ActionPreference Preference(string parameter, string variable) =>
        LanguagePrimitives.TryConvertTo(
            MyInvocation.BoundParameters.GetValueOrDefault(parameter) ?? GetVariableValue(variable), out ActionPreference preference)
            ? preference
            : ActionPreference.Continue;

    /// <summary>Null where no E-values were asked for.</summary>
    internal virtual EValueFilter? CreateFilter(PairComparer comparer) => null;

    private protected abstract PairComparer CreateComparer();

    private protected sealed override void Begin()
    {
        if (Shard.HasValue != ShardCount.HasValue || Shard > ShardCount)
        {
            throw new SeqAlignException(
                "InvalidParameter", "-Shard and -ShardCount go together, with -Shard from 1 to -ShardCount: -Shard 2 -ShardCount 8.");
        }

        if (Symmetric && !AllPairs)
        {
            throw new SeqAlignException("InvalidParameter", "-Symmetric goes with -AllPairs: -AllPairs -Top 1 -Symmetric.");
        }

        if (AllPairs && Top is not null && !WasGiven(nameof(Symmetric)))
        {
            WriteWarning("-AllPairs -Top ranks only the sequences after each one, so its nearest may be missed. Add "
                + "-Symmetric to rank all the others, or -Symmetric:$false if this is what you mean.");
        }

        _input = new PairInput(this, CreateComparer(), new Shard(Shard ?? 1, ShardCount ?? 1));
    }

    private protected sealed override void Process()
    {
        if (_input!.IsPiped)
        {
            _input.Add(InputObject);
        }
    }

    private protected sealed override void End() => _input!.Finish();
}
