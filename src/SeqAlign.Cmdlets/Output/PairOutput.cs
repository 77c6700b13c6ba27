using System.Management.Automation;
using System.Runtime.CompilerServices;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Output;

/// <summary>Writes a batch's results to the pipeline, with the columns and the view that the call asks for.</summary>
internal sealed class PairOutput(CommandRun run)
{
    /// <summary>Null where nothing is kept.</summary>
    public KeptProperties? Kept { get; init; }

    /// <summary>Whether an edit distance gets a Strand column.</summary>
    public bool AddsStrand { get; init; }

    /// <summary>Whether a table comes out cell by cell.</summary>
    public bool WritesCells { get; init; }

    /// <summary>Set for one query and one target, whose answer shows as the alignment rather than as a table.</summary>
    public bool IsSingleQuestion { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write<TResult>(PairResult<TResult> result)
        where TResult : class
    {
        if (Kept is null && result.Significance is null && !AddsStrand && !WritesCells && !IsSingleQuestion)
        {
            run.Cmdlet.WriteObject(result.Value);
            return;
        }

        KeyValuePair<string, object?>[] columns = [.. AddedColumns(result)];
        IEnumerable<object> values = WritesCells && result.Value is AlignmentMatrix table
            ? table.GetCells()
            : [result.Value];
        foreach (object value in values)
        {
            PSObject shown = columns.Length == 0 ? new PSObject(value) : ResultColumns.Append(value, columns);
            run.Cmdlet.WriteObject(WithView(shown, value, hasEValue: result.Significance is not null));
        }
    }

    public void ShowProgress(BatchProgress progress)
    {
        if (run.IsProgressDue)
        {
            string status = progress.PairsDone == 0 ? "Aligning" : $"{progress.PairsDone:N0} pairs done";
            run.ShowProgress(progress.IsTotalKnown ? status : $"{status}; still reading", progress.Share);
        }
    }

    private List<KeyValuePair<string, object?>> AddedColumns<TResult>(PairResult<TResult> result)
    {
        List<KeyValuePair<string, object?>> columns = [];
        if (AddsStrand && result.Value is EditDistance distance)
        {
            columns.Add(new(nameof(Strand), distance.GetStrand().ToString()));
        }

        if (result.Significance is { } found)
        {
            columns.Add(new(nameof(found.BitScore), found.BitScore));
            columns.Add(new(nameof(found.EValue), found.EValue));
        }

        return Kept is null ? columns : [.. columns, .. Kept.Of(result.Query), .. Kept.Of(result.Target)];
    }

    private PSObject WithView(PSObject shown, object value, bool hasEValue)
    {
        // Repeats can run to thousands, which read better as a table.
        if (IsSingleQuestion && value is (Alignment and not RepeatedMatch) or EditDistanceAlignment)
        {
            return ResultColumns.AsBlocks(shown);
        }

        return hasEValue ? ResultColumns.WithView(shown, "EValue") : shown;
    }
}
