using System.Management.Automation;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Scoring;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A cmdlet that takes a set: loose sequences, files and multiple alignments. It skips a bad record.</summary>
public abstract class SequenceSetCmdlet : ScoringCmdlet
{
    private ScoringRules? _rules;

    private protected SequenceSetCmdlet() => Input = new SequenceInput(Run, "Sequence");

    [Parameter(Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    public object?[]? Sequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? GapFunction { get; set; }

    private protected SequenceInput Input { get; }

    private protected ScoringOptions Scoring => _rules!.Options;

    private protected virtual int? LongestGap => null;

    /// <summary>The sequences that have been taken so far, for the end of the pipeline.</summary>
    private protected List<SequenceRecord> Gathered { get; } = [];

    private protected abstract void TakeFile(string path);

    private protected abstract void TakeAlignment(IEnumerable<SequenceRecord> rows);

    /// <summary>Refuses a set that is too large as soon as it is, which ends the command.</summary>
    private protected virtual void CheckCount(int count)
    {
    }

    private protected override void Begin()
    {
        // A bad scoring stops the command before any input is read.
        _rules = new ScoringRules(ReadScoring().WithGaps(GapFunction, LongestGap));
        if (ParameterSetName == nameof(Sequence) && Sequence is null && !MyInvocation.ExpectingInput)
        {
            throw new SeqAlignException(
                "MissingInput",
                $"There are no sequences. Name them, as in {Run.Name} GATTACA, GACTACA or {Run.Name} -Path family.fa, "
                + "or pipe them in.");
        }
    }

    private protected sealed override void Process()
    {
        foreach (object? item in Sequence ?? (MyInvocation.ExpectingInput ? [null] : []))
        {
            Run.Attempt(() => Take(item), item);
        }

        foreach (string file in Run.ResolveEach(Path.Concat(LiteralPath), literal: LiteralPath.Length > 0))
        {
            Run.Attempt(() => TakeFile(file), file);
        }
    }

    private protected void Gather(IEnumerable<SequenceRecord> records)
    {
        foreach (SequenceRecord record in records)
        {
            Run.Attempt(() => Gathered.Add(Checked(record)), record);
            Run.Require(() => CheckCount(Gathered.Count));
        }
    }

    private void Take(object? item)
    {
        if (PropertyBag.Unwrap(item) is FileInfo file)
        {
            TakeFile(file.FullName);
        }
        else if (AlignedRowsInput.IsMultiple(item))
        {
            TakeAlignment(Input.ReadRows(item!));
        }
        else
        {
            Gather(Input.Read(item));
        }
    }

    private SequenceRecord Checked(SequenceRecord record)
    {
        _rules!.CheckRow(record);
        return record;
    }
}
