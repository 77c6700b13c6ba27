using System.Management.Automation;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>The properties that -KeepProperty copies from a piped object to its results.</summary>
internal sealed class KeptProperties
{
    private readonly string[] _names;
    private readonly HashSet<string> _resultColumns;

    public KeptProperties(string[] names, IEnumerable<string> resultColumns)
    {
        _names = names;
        _resultColumns = new HashSet<string>(resultColumns, StringComparer.OrdinalIgnoreCase);
        if (names.FirstOrDefault(_resultColumns.Contains) is { } clash)
        {
            throw new SeqAlignException(
                "InvalidParameter",
                $"-KeepProperty {clash} would overwrite the result's own {clash}. Rename it first: Select-Object *, @{{ Name = 'Input{clash}'; Expression = '{clash}' }}.");
        }
    }

    /// <summary>
    /// Null where nothing is kept. A piped file offers its records' properties as well as its own. A property that is
    /// missing is kept as $null, so that every row of a report has the same columns.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, object?>>? Read(object? item, SequenceRecord record) => _names.Length == 0 || item is null
        ? null
        : [.. _names.SelectMany(name => Expand(name, item)).Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(name => KeyValuePair.Create(name, Value(name, item, record)))];

    private static object? Value(string name, object item, SequenceRecord record) =>
        PropertyBag.TryGet(item, name, out object? value) || (PropertyBag.Unwrap(item) is FileInfo && PropertyBag.TryGet(record, name, out value))
            ? value
            : null;

    private IEnumerable<string> Expand(string name, object item) => name.AsSpan().ContainsAny('*', '?')
        ? PropertyBag.Names(item).Where(new WildcardPattern(name, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch)
            .Where(found => !_resultColumns.Contains(found))
        : [name];
}
