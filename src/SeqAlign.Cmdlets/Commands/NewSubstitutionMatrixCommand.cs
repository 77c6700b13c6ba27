using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.New, "SubstitutionMatrix", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SubstitutionMatrix))]
public sealed class NewSubstitutionMatrixCommand : SeqAlignCmdlet
{
    private readonly List<SequenceRecord> _looseRows = [];
    private readonly SequenceInput _input;
    private LogOddsBuilder? _builder;

    public NewSubstitutionMatrixCommand() => _input = new SequenceInput(Run, "Sequence");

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

    private protected override void Begin() =>
        _builder = new(new() { ClusterIdentity = ClusterIdentity, Pseudocount = Pseudocount, Scale = Scale });

    private protected override void Process()
    {
        IEnumerable<FileInfo> files = Path.Concat(LiteralPath)
            .SelectMany(path => this.ResolveFiles(path, literal: LiteralPath.Length > 0))
            .Select(file => new FileInfo(file));
        foreach (object item in Sequence.Concat(files))
        {
            Run.Attempt(() => Take(item, _builder!), item);
        }
    }

    private protected override void End()
    {
        _builder!.AddRows(_looseRows, Cancellation);
        WriteObject(_builder.Build(Name));
    }

    /// <summary>A file or an alignment is counted by itself; loose rows make up one alignment together.</summary>
    private void Take(object item, LogOddsBuilder builder)
    {
        object? value = PropertyBag.Unwrap(item);
        if (value is FileInfo file)
        {
            foreach (IReadOnlyList<SequenceRecord> rows in Run.Files.ReadRows(file.FullName))
            {
                builder.AddRows(rows, Cancellation);
            }
        }
        else if (AlignedRowsInput.IsMultiple(item))
        {
            builder.AddRows(_input.ReadRows(item), Cancellation);
        }
        else if (value is not (string or SequenceRecord) && PropertyBag.TryGet(item, "AlignedQuery", out _))
        {
            builder.Add(PipedRow.ToAlignment(item), Cancellation);
        }
        else
        {
            _looseRows.AddRange(_input.Read(item));
        }
    }
}
