using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Kernels;
using SeqAlign.Scoring;
using SeqAlign.Statistics;
using SeqAlign.Threading;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "AlignmentSignificance")]
[OutputType(TypeName)]
public sealed class MeasureAlignmentSignificanceCommand : ScoringCmdlet
{
    private const string TypeName = "SeqAlign.AlignmentSignificance";

    private readonly Dictionary<(string Side, string Id), SequenceRecord> _supplied = [];
    private readonly HashSet<string> _warnings = [];
    private readonly SearchWatch _searchWatch = new();
    private SignificanceTest? _test;
    private HitInput? _input;
    private WorkContext? _context;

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
    [ValidateRange(1, MostThreads)]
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

    private protected override void Begin()
    {
        if (Prior is not (> 0 and < 1))
        {
            throw new SeqAlignException("InvalidParameter", $"-Prior is a probability between 0 and 1, such as 0.01, not {ScoreUnit.Format(Prior)}.");
        }

        Supply(nameof(Query), Query, QueryPath);
        Supply(nameof(Target), Target, TargetPath);
        _context = new WorkContext(ThrottleLimit, Cancellation);
        _test = new SignificanceTest(DatabaseLength, DatabaseCount, Prior, Shuffle, Seed);
        ScoringOptions scoring = ReadScoring();
        ScoringRules.CheckValues(scoring);
        _input = new HitInput(scoring, ReadGaps, FreeEnds, (side, id) => _supplied.GetValueOrDefault((side, id)), WriteWarning);
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            if (Attempt(() => Judge(item), item) is not { } found)
            {
                continue;
            }

            if (found.Warning is { } warning && _warnings.Add(warning))
            {
                WriteWarning(warning);
            }

            PSObject result = ResultColumns.Append(
                item,
                [new("BitScore", found.BitScore), new("EValue", found.EValue), new("PValue", found.PValue), new("Probability", found.Probability),
                    new("Method", found.Method)]);
            result.TypeNames.Insert(0, TypeName);
            WriteObject(result);
        }
    }

    private protected override void End()
    {
        if (_searchWatch.TakeWarning() is { } warning)
        {
            WriteWarning(warning);
        }
    }

    private Significance Judge(PSObject item)
    {
        Hit hit = _input!.Read(item);
        if (DatabaseLength is null && DatabaseCount is null)
        {
            _searchWatch.Add(hit, PropertyBag.Text(item, "QueryId") ?? "", PropertyBag.Text(item, "TargetId") ?? "");
            End();
        }

        WorkContext context = _context!.With(Cancellation);
        return _test!.FromParameters(hit) ?? RunWithProgress(context, "Shuffling", _test.PrepareShuffles(hit, context));
    }

    private GapCostTable? ReadGaps(bool usedFunction, int? maximumLength) => usedFunction && GapFunction is null
        ? throw new SeqAlignException(
            "MissingColumns", "The alignment was scored with a gap function, which no file can hold. Supply it with -GapFunction.")
        : GapFunctionArgument.Read(GapFunction, maximumLength, new ScoringOptions());

    private void Supply(string side, object[] items, string[] paths)
    {
        var input = new SequenceInput(this, side);
        foreach (SequenceRecord record in items.SelectMany(input.Read)
            .Concat(paths.SelectMany(path => this.ResolveFiles(path)).SelectMany(input.ReadFile)))
        {
            _supplied.TryAdd((side, record.Id), record);
        }
    }
}
