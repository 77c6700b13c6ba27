using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Recognises a feature, also where only its properties are left, as after Import-Csv or a job.</summary>
internal static class FeatureInput
{
    /// <summary>Null for anything without a Type and a Location.</summary>
    public static SequenceFeature? Read(CommandRun run, object? item)
    {
        if (item is null || PropertyBag.Unwrap(item) is SequenceFeature)
        {
            return PropertyBag.Unwrap(item) as SequenceFeature;
        }

        string? Text(string name) => PropertyBag.Text(item, name);
        if (Text(nameof(SequenceFeature.Type)) is not { } type || Text(nameof(SequenceFeature.Location)) is not { } at)
        {
            return null;
        }

        WarnIfFrameIsLost(run, item);
        return SequenceFeature.Restore(
            Text(nameof(SequenceFeature.SequenceId)) ?? "",
            Text(nameof(SequenceFeature.Id)),
            type,
            at,
            Text(nameof(SequenceFeature.Product)) ?? "");
    }

    /// <summary>Tells of a saved CDS without its 5' end, whose codon_start was no property to be saved.</summary>
    public static void WarnIfFrameIsLost(CommandRun run, object item)
    {
        if (PropertyBag.Unwrap(item) is not (string or SequenceRecord or SequenceFeature)
            && PropertyBag.Text(item, nameof(SequenceFeature.Type)) == "CDS"
            && PropertyBag.Text(item, nameof(SequenceFeature.Location)) is { } location
            && location.Contains(location.StartsWith("complement", StringComparison.Ordinal) ? '>' : '<'))
        {
            run.Warn($"The saved CDS at {location} lacks its start, and has lost its codon_start, so it may be read "
                + "out of frame. Take it straight from Get-SequenceFeature.");
        }
    }
}
