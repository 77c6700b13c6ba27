using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "IdentityMatrix", DefaultParameterSetName = nameof(Sequence))]
[OutputType(IdentityRows.TypeName)]
public sealed class GetIdentityMatrixCommand : SequenceSetCmdlet
{
    [Parameter]
    public IdentityMeasure Measure { get; set; }

    [Parameter]
    [ValidateRange(1, CommandRun.MostThreads)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private BatchOptions Batch => BatchArguments.Read(Run, ThrottleLimit, shard: null, shardCount: null);

    private protected override void TakeFile(string path) => Gather(Input.ReadFile(path));

    private protected override void TakeAlignment(IEnumerable<SequenceRecord> rows) =>
        IdentityRows.Write(IdentityMatrix.MeasureRows(rows, Measure, Scoring, Batch, Cancellation), Run);

    private protected override void CheckCount(int count) => IdentityMatrix.CheckCount(count);

    private protected override void End()
    {
        bool hasGaps = Gathered.Exists(record => record.Sequence.AsSpan().ContainsAny("-.~"));
        if (hasGaps && Gathered.TrueForAll(record => record.Length == Gathered[0].Length))
        {
            TakeAlignment(Gathered);
        }
        else
        {
            IdentityRows.Write(IdentityMatrix.MeasureSequences(Gathered, Measure, Scoring, Batch, Cancellation), Run);
        }
    }
}
