using System.Management.Automation;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>
/// The input and ranking parameters of every cmdlet that compares queries with targets. Short aliases, here and
/// in other cmdlets, keep the abbreviations that later parameters would have made ambiguous.
/// </summary>
public abstract class PairwiseCmdlet : BatchCmdlet
{
    private protected PairwiseCmdlet()
        : base(defersStops: true)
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

    /// <summary>Whether strings are taken as they are, and never as FASTA.</summary>
    private protected virtual bool TakesAnyText => false;

    private protected bool IsStrandGiven => Run.WasGiven(nameof(Strand));

    private protected sealed override PairInput ReadInput() => new(
        Run,
        new PairSide(Run, nameof(Query), Query, QueryPath, TakesAnyText, QueryProperty),
        new PairSide(Run, nameof(Target), Target, TargetPath, TakesAnyText, TargetProperty))
    {
        IsPiped = IsPiped,
        IsAllPairs = AllPairs,
        IsSymmetric = Symmetric,
    };

    private protected sealed override void CheckInput(PairInput input)
    {
        input.Check();
        base.CheckInput(input);
        if (AllPairs && Top is not null && !Run.WasGiven(nameof(Symmetric)))
        {
            WriteWarning("-AllPairs -Top ranks only the sequences after each one, so its nearest may be missed. Add "
                + "-Symmetric to rank all the others, or -Symmetric:$false if this is what you mean.");
        }
    }

    private protected sealed override BatchOptions ReadBatchOptions() =>
        base.ReadBatchOptions() with { Top = Top, ChecksStrand = !IsStrandGiven };
}
