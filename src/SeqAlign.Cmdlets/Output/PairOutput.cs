using System.Management.Automation;
using System.Runtime.CompilerServices;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Output;

/// <summary>Writes a batch's results to the pipeline, with the columns and the view that the call asks for.</summary>
internal sealed class PairOutput(CommandRun run)
{
    /// <summary>Null where nothing is kept.</summary>
    public KeptProperties? Kept { get; init; }

    public AddedColumns Added { get; init; }

    /// <summary>Whether a table comes out cell by cell.</summary>
    public bool WritesCells { get; init; }

    /// <summary>Set for one query and one target, whose answer shows as the alignment rather than as a table.</summary>
    public bool IsSingleQuestion { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write<TResult>(PairResult<TResult> result)
        where TResult : class
    {
        if (Kept is null && Added == default && !WritesCells && !IsSingleQuestion)
        {
            run.Cmdlet.WriteObject(result.Value);
            return;
        }

        KeyValuePair<string, object?>[] columns =
            [.. Added.Of(result), .. Kept?.Of(result.Query) ?? [], .. Kept?.Of(result.Target) ?? []];
        IEnumerable<object> values = WritesCells && result.Value is AlignmentMatrix table
            ? table.GetCells()
            : [result.Value];
        foreach (object value in values)
        {
            PSObject shown = columns.Length == 0 ? new PSObject(value) : ResultColumns.Append(value, columns);
            run.Cmdlet.WriteObject(WithView(shown, value));
        }
    }

    private PSObject WithView(PSObject shown, object value)
    {
        // Repeats can run to thousands, which read better as a table.
        if (IsSingleQuestion && value is (Alignment and not RepeatedMatch) or EditDistanceAlignment or SplicedAlignment)
        {
            return ResultColumns.AsBlocks(shown);
        }

        return shown;
    }
}
