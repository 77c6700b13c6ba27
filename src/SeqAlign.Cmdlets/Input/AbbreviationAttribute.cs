using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Keeps the abbreviation of a value working, after a later value has come to begin in the same way.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
internal sealed class AbbreviationAttribute(string abbreviation, string value) : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        abbreviation.Equals(PropertyBag.Unwrap(inputData) as string, StringComparison.OrdinalIgnoreCase)
            ? value
            : inputData;
}
