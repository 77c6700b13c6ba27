using System.Management.Automation;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>The pairing, strand and ranking parameters of the pairwise cmdlets.</summary>
public abstract class PairwiseCmdlet : TwoSidedCmdlet
{
    private protected PairwiseCmdlet()
    {
    }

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

    private protected bool IsStrandGiven => Run.WasGiven(nameof(Strand));

    private protected sealed override PairInput ReadInput() => new(Run, ReadQueries(), ReadTargets())
    {
        IsPiped = IsPiped,
        IsAllPairs = AllPairs,
        IsSymmetric = Symmetric,
    };

    private protected sealed override void CheckInput(PairInput input)
    {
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
