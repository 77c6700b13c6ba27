using System.Management.Automation;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>
/// The input of every cmdlet that compares queries with targets. Short aliases, here and in other cmdlets, keep the
/// abbreviations that later parameters would have made ambiguous.
/// </summary>
public abstract class TwoSidedCmdlet : BatchCmdlet
{
    private protected TwoSidedCmdlet()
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

    /// <summary>Whether strings are taken as they are, and never as FASTA.</summary>
    private protected virtual bool TakesAnyText => false;

    private protected PairSide ReadQueries() => new(Run, nameof(Query), Query, QueryPath, TakesAnyText, QueryProperty);

    private protected PairSide ReadTargets() =>
        new(Run, nameof(Target), Target, TargetPath, TakesAnyText, TargetProperty);

    private protected override void CheckInput(PairInput input)
    {
        input.Check();
        base.CheckInput(input);
    }
}
