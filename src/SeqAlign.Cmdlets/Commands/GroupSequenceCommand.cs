using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Group, "Sequence", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SequenceCluster), typeof(ClusterMember))]
public sealed class GroupSequenceCommand : SeqAlignCmdlet
{
    private readonly List<SequenceRecord> _gathered = [];
    private GroupingOptions _options = new();

    [Parameter(Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    public object?[]? Sequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public double MinimumSimilarity { get; set; } = 1;

    [Parameter]
    public EditDistanceMode Mode { get; set; } = EditDistanceMode.Fitting;

    [Parameter]
    public Strand Strand { get; set; }

    [Parameter]
    public SwitchParameter PerMember { get; set; }

    [Parameter]
    [ValidateRange(1, CommandRun.MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private SequenceInput Input => field ??= new SequenceInput(Run, nameof(Sequence));

    private protected override void Begin()
    {
        _options = new GroupingOptions
        {
            MinimumSimilarity = MinimumSimilarity,
            Mode = Mode,
            Strand = Strand,
            Threads = ThrottleLimit,
            OnWarning = Run.Warn,
            OnProgress = share => Run.Progress.Show($"Grouping {_gathered.Count:N0} sequences", share),
        };
        _options.Validate();
        if (ParameterSetName == nameof(Sequence) && Sequence is null && !MyInvocation.ExpectingInput)
        {
            throw new SeqAlignException(
                "MissingInput",
                $"There are no sequences. Name them, as in {Run.Name} -Path reads.fa, or pipe them in.");
        }
    }

    private protected override void Process()
    {
        foreach (object? item in Sequence ?? (MyInvocation.ExpectingInput ? [null] : []))
        {
            bool isAlignment = AlignedRowsInput.IsMultiple(item);
            Run.Attempt(() => Gather(isAlignment ? Input.ReadRows(item!) : Input.Read(item)), item);
        }

        foreach (string file in Run.ResolveEach(Path.Concat(LiteralPath), literal: LiteralPath.Length > 0))
        {
            Run.Attempt(() => Gather(Input.ReadFile(file)), file);
        }
    }

    private protected override void End()
    {
        var groups = SequenceGroups.Of(_gathered, _options, Cancellation);
        WriteObject(PerMember ? groups.Members : groups.Clusters, enumerateCollection: true);
    }

    private void Gather(IEnumerable<SequenceRecord> records)
    {
        foreach (SequenceRecord record in records)
        {
            Run.Attempt(() => _gathered.Add(SequenceGroups.Checked(record, Strand)), record);
        }
    }
}
