using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "SequenceRegion", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SequenceRecord), typeof(MultipleAlignment))]
public sealed class GetSequenceRegionCommand : AnnotatedInputCmdlet
{
    private SequenceRegion _region = new();

    [Parameter(Position = 0)]
    [ValidateRange(1, int.MaxValue)]
    public int? Start { get; set; }

    [Parameter(Position = 1)]
    [ValidateRange(1, int.MaxValue)]
    public new int? End { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter ReverseComplement { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Reference { get; set; }

    private protected override string[] Patterns => Path;

    private protected override void Begin()
    {
        _region = new SequenceRegion
        {
            Start = Start,
            End = End,
            Circular = Run.WasGiven(nameof(Circular)) ? Circular.IsPresent : null,
            ReverseComplement = ReverseComplement,
            Reference = Reference,
        };
        base.Begin();
    }

    private protected override void Take(SequenceRecord record) =>
        Write(Run.Attempt(() => _region.Cut(record), record));

    private protected override void TakeItem(object item)
    {
        if (AlignedRowsInput.IsMultiple(item))
        {
            Write(Run.Attempt(() => Cut(item), item));
        }
        else
        {
            base.TakeItem(item);
        }
    }

    /// <summary>Only an alignment has a reference row, so with one a file is read as such.</summary>
    private protected override void TakeFile(string path)
    {
        if (Reference is null)
        {
            base.TakeFile(path);
            return;
        }

        using IEnumerator<MultipleAlignment> alignments = Run.Files.ReadAlignments(path).GetEnumerator();
        while (Run.Attempt(alignments.MoveNext, path))
        {
            TakeItem(alignments.Current);
        }
    }

    private MultipleAlignment Cut(object item)
    {
        SeqAlignException.ThrowIfInvalid(
            Annotation is not null, "-Annotation is for sequences. The rows of an alignment have no features.");
        MultipleAlignment whole =
            PropertyBag.Unwrap(item) as MultipleAlignment ?? Input.ReadAlignment(item, Cancellation);
        return _region.Cut(whole, Cancellation);
    }

    private void Write(object? region)
    {
        if (region is not null)
        {
            WriteObject(region);
        }
    }
}
