using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Merge, "SequenceRead", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(MergedRead))]
public sealed class MergeSequenceReadCommand : SeqAlignCmdlet
{
    // Enough for every well of a plate, and no flood for a file of read pairs.
    private const int MostWarnings = 200;

    private readonly SequenceInput _input;
    private ReadSamples? _samples;
    private long _warningCount;

    public MergeSequenceReadCommand() => _input = new SequenceInput(Run, "Read");

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public object?[]? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? GroupBy { get; set; }

    [Parameter]
    [ValidateRange(0, ReadTrimmer.HighestQuality)]
    public int MinimumQuality { get; set; } = ReadMerger.DefaultQuality;

    private protected override void Begin()
    {
        _samples = new ReadSamples(GroupBy);
        if (ParameterSetName == nameof(InputObject) && InputObject is null && !MyInvocation.ExpectingInput)
        {
            throw new SeqAlignException(
                "MissingInput",
                $"There are no reads. Name their files, as in {Run.Name} forward.ab1, reverse.ab1, or pipe them in.");
        }
    }

    private protected override void Process()
    {
        foreach (object? item in InputObject ?? (MyInvocation.ExpectingInput ? [null] : []))
        {
            Gather(_input.Read(item), (PropertyBag.Unwrap(item) as FileInfo)?.FullName);
        }

        foreach (string file in Run.ResolveEach(Path.Concat(LiteralPath), literal: LiteralPath.Length > 0))
        {
            Gather(_input.ReadFile(file), file);
        }
    }

    private protected override void End()
    {
        int done = 0;
        int count = _samples!.Count;
        var merger = new ReadMerger(MinimumQuality)
        {
            OnWarning = Warn,
            OnProgress = share => Run.Progress.Show($"Sample {done + 1:N0} of {count:N0}", (done + share) / count),
        };
        foreach ((string? name, List<SequenceRecord> reads) in _samples.All)
        {
            IReadOnlyList<MergedRead>? pieces = Run.Attempt(() => merger.Merge(reads, name, Cancellation), name);
            WriteObject(pieces ?? [], enumerateCollection: true);
            done++;
        }

        if (_warningCount > MostWarnings)
        {
            WriteWarning($"{_warningCount - MostWarnings:N0} more warnings are not shown. See Reads and Conflicts.");
        }
    }

    private void Gather(IEnumerable<SequenceRecord> reads, string? path)
    {
        foreach (SequenceRecord read in reads)
        {
            Run.Attempt(() => _samples!.Add(ReadMerger.Checked(read), path), read);
            if (GroupBy is null && _samples!.ReadCount > ReadMerger.MostReads)
            {
                throw new SeqAlignException(
                    "SampleTooLarge",
                    $"A sample may have up to {ReadMerger.MostReads} reads. If these are of several templates, name "
                    + "each read's sample with -GroupBy, as in -GroupBy '^(.+)_[FR]'.");
            }

            if (Run.Progress.IsDue)
            {
                Run.Progress.Show($"Reading: {_samples!.ReadCount:N0} reads", share: null);
            }
        }
    }

    private void Warn(string warning)
    {
        if (++_warningCount <= MostWarnings)
        {
            WriteWarning(warning);
        }
    }
}
