using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Output;

/// <summary>Adds columns to the end of a result.</summary>
internal static class ResultColumns
{
    public static IEnumerable<string> Of<T>() => typeof(T).GetProperties().Select(property => property.Name);

    /// <summary>
    /// A flat copy under the result's type names. Properties added to the result itself would come before its own
    /// in a CSV file, and be lost in a .NET collection.
    /// </summary>
    public static PSObject Append(object result, IEnumerable<KeyValuePair<string, object?>> columns)
    {
        var original = PSObject.AsPSObject(result);
        object source = SourceOf(original);
        var copy = new PSObject();
        foreach (PSPropertyInfo property in original.Properties)
        {
            copy.Properties.Add(new CopiedProperty(property.Name, property.Value, source), preValidated: true);
        }

        foreach ((string name, object? value) in columns)
        {
            copy.Properties.Remove(name);
            copy.Properties.Add(new PSNoteProperty(name, value), preValidated: true);
        }

        copy.TypeNames.Insert(0, original.TypeNames[0].Split('#')[0]);
        return copy;
    }

    /// <summary>Makes a result show as the alignment itself, rather than as a row of a table.</summary>
    public static PSObject AsBlocks(PSObject result)
    {
        result.TypeNames.Insert(0, $"{result.TypeNames[0]}#Blocks");
        return result;
    }

    /// <summary>
    /// The result that an item is, or was copied from by <see cref="Append"/>, which knows its whole sequences.
    /// A copy whose columns were edited since speaks for itself.
    /// </summary>
    public static object SourceOf(object item)
    {
        if (PropertyBag.Unwrap(item) is not PSObject copy)
        {
            return PropertyBag.Unwrap(item)!;
        }

        CopiedProperty[] copied = [.. copy.Properties.OfType<CopiedProperty>()];
        return copied.Length > 0 && copied.All(property => property.IsUnchanged) ? copied[0].Source : copy;
    }

    private sealed class CopiedProperty(string name, object? value, object source) : PSNoteProperty(name, value)
    {
        private readonly object? _original = value;

        public object Source => source;

        public bool IsUnchanged => Equals(Value, _original);

        public override PSMemberInfo Copy() => new CopiedProperty(Name, _original, source) { Value = Value };
    }
}
