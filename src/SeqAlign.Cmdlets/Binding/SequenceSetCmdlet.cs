using System.Management.Automation;
using SeqAlign.Multiple;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>A cmdlet that takes sequences as a set: loose ones, files and multiple alignments. A bad record is reported and left out.</summary>
public abstract class SequenceSetCmdlet : ScoringCmdlet
{
    private ScoringRules? _rules;

    private protected SequenceSetCmdlet() => Input = new SequenceInput(this, "Sequence");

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

    private protected ScoringRules Rules => _rules ??= new ScoringRules(ReadScoring());

    /// <summary>The sequences that have been taken so far, for the end of the pipeline.</summary>
    private protected List<SequenceRecord> Gathered { get; } = [];

    private protected abstract void TakeFile(string path);

    private protected abstract void TakeAlignment(IEnumerable<SequenceRecord> rows);

    private protected override void Begin()
    {
        // A bad scoring stops the command before any input is read.
        _ = Rules;
        if (ParameterSetName == nameof(Sequence) && Sequence is null && !MyInvocation.ExpectingInput)
        {
            string name = MyInvocation.MyCommand.Name;
            throw new SeqAlignException(
                "MissingInput", $"There are no sequences. Name them, as in {name} GATTACA, GACTACA or {name} -Path family.fa, or pipe them in.");
        }
    }

    private protected sealed override void Process()
    {
        foreach (object? item in Sequence ?? (MyInvocation.ExpectingInput ? [null] : []))
        {
            Attempt(() => Take(item), item);
        }

        foreach (string file in this.ResolveEach(Path.Concat(LiteralPath), literal: LiteralPath.Length > 0))
        {
            Attempt(() => TakeFile(file), file);
        }
    }

    private protected void Gather(IEnumerable<SequenceRecord> records)
    {
        foreach (SequenceRecord record in records)
        {
            Attempt(() => Gathered.Add(Checked(record)), record);
        }
    }

    private void Take(object? item)
    {
        object? value = PropertyBag.Unwrap(item);
        if (value is FileInfo file)
        {
            TakeFile(file.FullName);
        }
        else if (value is not (null or string or SequenceRecord) && PropertyBag.TryGet(item!, nameof(MultipleAlignment.Sequences), out object? rows))
        {
            TakeAlignment(Input.ReadRows(rows));
        }
        else
        {
            Gather(Input.Read(item));
        }
    }

    private SequenceRecord Checked(SequenceRecord record)
    {
        SequenceRecord row = GappedLetters.Clean(record);
        Rules.CheckLetters(GappedLetters.WithoutGaps(row));
        return row;
    }
}
