using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Which pairs a call means: its two sides, and what the pipeline supplies.</summary>
internal sealed class PairInput(CommandRun run, PairSide queries, PairSide targets)
{
    public PairSide Queries => queries;

    public PairSide Targets => targets;

    public required bool IsPiped { get; init; }

    public bool IsAllPairs { get; init; }

    public bool IsSymmetric { get; init; }

    public bool OffersAllPairs { get; init; } = true;

    /// <summary>Whether the pipeline supplies whole pairs.</summary>
    public bool TakesRows => !IsAllPairs && !queries.IsNamed && !targets.IsNamed;

    /// <summary>The side that piped sequences join.</summary>
    public PairSide PipedSide => queries.IsNamed ? targets : queries;

    public string RightCalls => $"Give both sides ({run.Name} ACGT AGT), pipe one and name the other " + (OffersAllPairs
        ? $"(Import-Sequence db.fa | {run.Name} -QueryPath q.fa), pipe objects with Query and Target properties, "
            + $"or pipe sequences to {run.Name} -AllPairs."
        : $"(Import-Sequence q.fa | {run.Name} -TargetPath ref.gb), or pipe objects with Query and Target properties.");

    /// <summary>Refuses a call with too many or too few sources of sequences.</summary>
    public void Check()
    {
        queries.Check();
        targets.Check();
        int sources = (IsPiped ? 1 : 0) + (queries.IsNamed ? 1 : 0) + (targets.IsNamed ? 1 : 0);
        if (IsAllPairs && (sources != 1 || targets.IsNamed))
        {
            throw new SeqAlignException(
                "InvalidParameter",
                $"-AllPairs takes one set of sequences: Import-Sequence family.fa | {run.Name} -AllPairs.");
        }

        if (IsSymmetric && !IsAllPairs)
        {
            throw new SeqAlignException(
                "InvalidParameter", "-Symmetric goes with -AllPairs: -AllPairs -Top 1 -Symmetric.");
        }

        if (sources == 3)
        {
            throw new SeqAlignException(
                "InvalidParameter", $"Both sides are named, so the pipeline has none to supply. {RightCalls}");
        }

        if (!IsAllPairs && !IsPiped && sources < 2)
        {
            throw new SeqAlignException(
                "MissingInput", $"There is no {(queries.IsNamed ? "target" : "query")}. {RightCalls}");
        }
    }

    /// <summary>A pair's error comes in order with the results; a record's may have to wait for them.</summary>
    public void Report(BatchError error)
    {
        if (error is { Query: { } query, Target: { } target })
        {
            run.Cmdlet.WriteError(ErrorRecords.From(error.Exception, new[] { query, target }));
            return;
        }

        PairSide side = error.Query is null ? targets : queries;
        run.WriteFault(error.Exception, side.Source ?? error.Query ?? error.Target);
    }
}
