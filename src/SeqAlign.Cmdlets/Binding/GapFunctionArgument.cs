using System.Collections;
using System.Collections.ObjectModel;
using System.Management.Automation;
using SeqAlign.Scoring;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Reads -GapFunction and -MaximumGapLength.</summary>
internal static class GapFunctionArgument
{
    /// <summary>Null where neither is given.</summary>
    public static GapCostTable? Read(ScriptBlock? function, int? maximumLength, ScoringOptions scoring)
    {
        if (function is not null && (scoring.Gap ?? scoring.GapOpen ?? scoring.GapExtend) is not null)
        {
            throw new SeqAlignException("InvalidScoring", "Give either -GapFunction or -Gap, -GapOpen and -GapExtend, not both.");
        }

        return function is null && maximumLength is null
            ? null
            : new GapCostTable(function is null ? null : length => Call(function, length), maximumLength);
    }

    /// <summary>The length is the first argument, and $_ as well.</summary>
    private static double Call(ScriptBlock function, int length)
    {
        Collection<PSObject> output;
        try
        {
            output = function.InvokeWithContext(functionsToDefine: (IDictionary?)null,
                [new PSVariable("_", length), new PSVariable("ErrorActionPreference", ActionPreference.Stop)], length);
        }
        catch (RuntimeException fault) when (fault is not PipelineStoppedException)
        {
            throw new SeqAlignException("InvalidGapFunction", $"-GapFunction failed for length {length}: {fault.Message}", fault);
        }

        if (output is [{ BaseObject: ValueType and not (bool or char or DateTime or Enum) } number]
            && LanguagePrimitives.TryConvertTo(number, out double cost))
        {
            return cost;
        }

        string gave = output.Count switch
        {
            0 => "nothing",
            1 => $"{PropertyBag.Describe(output[0])} ('{output[0]}')",
            _ => $"{output.Count} values",
        };
        throw new SeqAlignException("InvalidGapFunction", $"-GapFunction gave {gave} for length {length}; it must give one number.");
    }
}
