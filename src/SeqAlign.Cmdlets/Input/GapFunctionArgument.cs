using System.Collections;
using System.Collections.ObjectModel;
using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Reads -GapFunction and -MaximumGapLength.</summary>
internal static class GapFunctionArgument
{
    public static ScoringOptions WithGaps(this ScoringOptions scoring, ScriptBlock? function, int? maximumLength) =>
        scoring with
        {
            GapFunction = function is null ? null : length => Call(function, length),
            MaximumGapLength = maximumLength,
        };

    /// <summary>The length is the first argument, and $_ as well.</summary>
    private static double Call(ScriptBlock function, int length)
    {
        Collection<PSObject> output;
        try
        {
            List<PSVariable> variables = [new("_", length), new("ErrorActionPreference", ActionPreference.Stop)];
            output = function.InvokeWithContext(functionsToDefine: (IDictionary?)null, variables, length);
        }
        catch (RuntimeException fault) when (fault is not PipelineStoppedException)
        {
            throw new SeqAlignException(
                "InvalidGapFunction", $"-GapFunction failed for length {length}: {fault.Message}", fault);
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
        throw new SeqAlignException(
            "InvalidGapFunction", $"-GapFunction gave {gave} for length {length}; it must give one number.");
    }
}
