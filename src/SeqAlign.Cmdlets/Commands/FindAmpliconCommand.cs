using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Find, "Amplicon")]
[OutputType(typeof(Amplicon), typeof(AmpliconOutcome))]
public sealed class FindAmpliconCommand : BatchCmdlet
{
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
    [ValidateRange(0, int.MaxValue)]
    public int MaximumMismatch { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaximumLength { get; set; } = new AmpliconOptions().MaximumLength;

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? BindingLength { get; set; }

    [Parameter]
    public SwitchParameter IncludeFailure { get; set; }

    /// <summary>Declared again for its aliases, which were abbreviations before -IncludeFailure.</summary>
    [Parameter(ValueFromPipeline = true)]
    [Alias("I", "In")]
    public new PSObject? InputObject
    {
        get => base.InputObject;
        set => base.InputObject = value;
    }

    private protected override IEnumerable<string> OwnColumns =>
        IncludeFailure ? ResultColumns.Of<AmpliconOutcome>() : ResultColumns.Of<Amplicon>();

    private protected override IPairPipeline Open(BatchOptions options)
    {
        var amplicons = new AmpliconOptions
        {
            MaximumMismatch = MaximumMismatch,
            MaximumLength = MaximumLength,
            Circular = Circular,
            BindingLength = BindingLength,
        };
        return IncludeFailure
            ? Connect(PairBatch.TestPrimers(amplicons, options))
            : Connect(PairBatch.FindAmplicons(amplicons, options));
    }

    private protected override PairInput ReadInput()
    {
        var targets = new PairSide(Run, nameof(Target), Target, TargetPath, takesAnyText: false, TargetProperty);
        int sources = (IsPiped ? 1 : 0) + (Forward is null ? 0 : 1) + (targets.IsNamed ? 1 : 0);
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
        return new PairInput(Run, primers, targets) { IsPiped = IsPiped };
    }
}
