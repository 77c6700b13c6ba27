using System.Collections;
using System.Globalization;
using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>Reads the properties of objects and the keys of hashtables alike, by name in any case.</summary>
internal static class PropertyBag
{
    /// <summary>
    /// The .NET object inside PowerShell's wrapper. A custom or deserialized object stays as it is, except for a file.
    /// </summary>
    public static object? Unwrap(object? value) => value switch
    {
        PSObject { BaseObject: not PSCustomObject } wrapped => wrapped.BaseObject,
        PSObject copy => JobObjects.FileOf(copy) ?? value,
        _ => value,
    };

    public static bool TryGet(object item, string name, out object? value)
    {
        if (Unwrap(item) is IDictionary table)
        {
            object? key = table.Keys.Cast<object>()
                .FirstOrDefault(candidate => name.Equals(candidate.ToString(), StringComparison.OrdinalIgnoreCase));
            value = key is null ? null : table[key];
            return key is not null;
        }

        PSPropertyInfo? property = PSObject.AsPSObject(item).Properties[name];
        value = property?.Value;
        return property is not null;
    }

    /// <summary>A property as text; null where it is missing, null or empty.</summary>
    public static string? Text(object item, string name)
    {
        if (!TryGet(item, name, out object? value))
        {
            return null;
        }

        string? text = Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture);
        return string.IsNullOrEmpty(text) ? null : text;
    }

    public static IEnumerable<string> Names(object item) => Unwrap(item) is IDictionary table
        ? table.Keys.Cast<object>().Select(key => key.ToString() ?? "")
        : OwnNames(PSObject.AsPSObject(item));

    /// <summary>An object in a few words, for an error that refuses it.</summary>
    public static string Describe(object? item) => Unwrap(item) switch
    {
        null => "$null",
        string => "a string",
        PSObject or IDictionary => $"an object with the properties {string.Join(", ", Names(item!).Take(8))}",
        object other => $"a {other.GetType().Name}",
    };

    private static IEnumerable<string> OwnNames(PSObject item) =>
        item.Properties.Select(property => property.Name).Where(name => !JobObjects.IsBookkeeping(item, name));
}
