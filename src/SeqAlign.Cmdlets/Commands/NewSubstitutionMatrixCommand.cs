using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;
using SeqAlign.Statistics;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.New, "SubstitutionMatrix", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SubstitutionMatrix))]
public sealed class NewSubstitutionMatrixCommand : SeqAlignCmdlet
{
    private readonly List<SequenceRecord> _looseRows = [];
    private readonly SequenceInput _input;
    private LogOddsBuilder? _builder;

    public NewSubstitutionMatrixCommand() => _input = new SequenceInput(this, "Sequence");

    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    public object[] Sequence { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double ClusterIdentity { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.0, 1e12)]
    public double Pseudocount { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.001, 1e6)]
    public double Scale { get; set; } = 2;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Name { get; set; } = "LogOdds";

    private protected override void Begin() => _builder = new LogOddsBuilder(ClusterIdentity);

    private protected override void Process()
    {
        IEnumerable<string> files = Path.Concat(LiteralPath).SelectMany(path => this.ResolveFiles(path, literal: LiteralPath.Length > 0));
        foreach (object item in Sequence.Concat(files.Select(file => new FileInfo(file))))
        {
            Attempt(() => Take(item), item);
        }
    }

    private protected override void End()
    {
        _builder!.Add(_looseRows, Cancellation);
        WriteObject(_builder.Build(Name, Pseudocount, Scale));
    }

    /// <summary>A file or an alignment is counted by itself; loose rows make up one alignment together.</summary>
    private void Take(object item)
    {
        object? value = PropertyBag.Unwrap(item);
        if (value is FileInfo file)
        {
            foreach (IReadOnlyList<SequenceRecord> alignment in AlignmentReader.ReadAll(file.FullName, Cancellation))
            {
                _builder!.Add(alignment, Cancellation);
            }
        }
        else if (value is not (string or SequenceRecord) && PropertyBag.TryGet(item, nameof(MultipleAlignment.Sequences), out object? rows))
        {
            _builder!.Add(_input.ReadRows(rows), Cancellation);
        }
        else if (value is not (string or SequenceRecord) && PropertyBag.TryGet(item, nameof(Alignment.AlignedQuery), out _))
        {
            _builder!.Add(AlignmentInput.Read(item).ToGappedRecords(), Cancellation);
        }
        else
        {
            _looseRows.AddRange(_input.Read(item));
        }
    }
}
