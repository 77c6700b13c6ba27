using System.Management.Automation;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Adds columns to the end of a result.</summary>
internal static class ResultColumns
{
    public static IEnumerable<string> Of<T>() => typeof(T).GetProperties().Select(property => property.Name);

    /// <summary>
    /// PowerShell lists added properties before an object's own, so the object's own are added again first.
    /// It stays the .NET object that it was, which later cmdlets rely on.
    /// </summary>
    public static PSObject Append(object result, IReadOnlyCollection<KeyValuePair<string, object?>> columns)
    {
        var extended = PSObject.AsPSObject(result);
        if (columns.Count == 0)
        {
            return extended;
        }

        PSNoteProperty[] own = [.. extended.Properties.Where(property => !property.IsInstance || property is PSProperty).Select(property => new PSNoteProperty(property.Name, property.Value))];
        foreach (PSNoteProperty property in own.Concat(columns.Select(column => new PSNoteProperty(column.Key, column.Value))))
        {
            extended.Properties.Add(property, preValidated: true);
        }

        return extended;
    }
}
