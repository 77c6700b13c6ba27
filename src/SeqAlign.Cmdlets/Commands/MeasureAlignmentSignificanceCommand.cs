using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "AlignmentSignificance")]
[OutputType(TypeName)]
[OutputType(typeof(Alignment), typeof(Significance))]
public sealed class MeasureAlignmentSignificanceCommand : ScoringCmdlet
{
    private const string TypeName = "SeqAlign.AlignmentSignificance";

    private SignificanceTest? _test;

    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long? DatabaseLength { get; set; }

    [Parameter]
    [ValidateRange(1, long.MaxValue)]
    public long? DatabaseCount { get; set; }

    [Parameter]
    public double Prior { get; set; } = 0.5;

    [Parameter]
    [ValidateRange(1, 10_000_000)]
    public int? Shuffle { get; set; }

    [Parameter]
    public int Seed { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, CommandRun.MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter]
    public object[] Query { get; set; } = [];

    [Parameter]
    public object[] Target { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    public string[] QueryPath { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    public string[] TargetPath { get; set; } = [];

    [Parameter]
    public FreeEnds FreeEnds { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? GapFunction { get; set; }

    private protected override void Begin() => _test = new SignificanceTest(new SignificanceOptions
    {
        DatabaseLength = DatabaseLength,
        DatabaseCount = DatabaseCount,
        Prior = Prior,
        Shuffles = Shuffle,
        Seed = Seed,
        Threads = ThrottleLimit,
        Scoring = ReadScoring().WithGaps(GapFunction, maximumLength: null),
        FreeEnds = FreeEnds,
        Queries = Supplied(nameof(Query), Query, QueryPath),
        Targets = Supplied(nameof(Target), Target, TargetPath),
        Warn = Run.Warn,
        OnProgress = share => Run.Progress.Show("Shuffling", share),
    });

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            if (Run.Attempt(() => Judge(item), item) is not { } found)
            {
                continue;
            }

            PSObject result = ResultColumns.Append(item,
            [
                new(nameof(found.BitScore), found.BitScore),
                new(nameof(found.EValue), found.EValue),
                new(nameof(found.PValue), found.PValue),
                new(nameof(found.Probability), found.Probability),
                new(nameof(found.Method), found.Method),
            ]);
            result.TypeNames.Insert(0, TypeName);
            WriteObject(result);
        }
    }

    private protected override void End() => _test!.Finish();

    private Significance Judge(PSObject item) => ResultColumns.SourceOf(item) is AlignmentScore score
        ? _test!.MeasureScore(score, Cancellation)
        : _test!.MeasureRow(new PipedRow(item), Cancellation);

    private IEnumerable<SequenceRecord> Supplied(string side, object[] items, string[] paths)
    {
        var input = new SequenceInput(Run, side);
        IEnumerable<string> files = paths.SelectMany(path => this.ResolveFiles(path));
        return items.SelectMany(input.Read).Concat(files.SelectMany(input.ReadFile));
    }
}
