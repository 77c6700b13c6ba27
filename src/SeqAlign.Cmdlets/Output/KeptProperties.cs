using System.Management.Automation;
using System.Runtime.CompilerServices;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Output;

/// <summary>The properties that -KeepProperty copies from a piped object to its results.</summary>
internal sealed class KeptProperties
{
    private readonly string[] _names;
    private readonly HashSet<string> _resultColumns;

    // An entry lasts as long as its record, which the results lead back to.
    private readonly ConditionalWeakTable<SequenceRecord, KeyValuePair<string, object?>[]> _values = [];

    public KeptProperties(string[] names, IEnumerable<string> resultColumns)
    {
        _names = names;
        _resultColumns = new HashSet<string>(resultColumns, StringComparer.OrdinalIgnoreCase);
        if (names.FirstOrDefault(_resultColumns.Contains) is { } clash)
        {
            throw new SeqAlignException(
                "InvalidParameter",
                $"-KeepProperty {clash} would overwrite the result's own {clash}. "
                + $"Rename it first: Select-Object *, @{{ Name = 'Input{clash}'; Expression = '{clash}' }}.");
        }
    }

    /// <summary>
    /// A copy of a record that stands for one piped item, since several items may hold the same record. A property
    /// that is missing is kept as $null, so that every row of a report has the same columns.
    /// </summary>
    public SequenceRecord Attach(object item, SequenceRecord record)
    {
        IEnumerable<string> names = _names.SelectMany(name => Expand(name, item))
            .Distinct(StringComparer.OrdinalIgnoreCase);
        SequenceRecord copy = record.Copy();
        _values.Add(copy, [.. names.Select(name => KeyValuePair.Create(name, Value(name, item, record)))]);
        return copy;
    }

    public KeyValuePair<string, object?>[] Of(SequenceRecord record) =>
        _values.TryGetValue(record, out KeyValuePair<string, object?>[]? values) ? values : [];

    /// <summary>A piped file offers its records' properties as well as its own.</summary>
    private static object? Value(string name, object item, SequenceRecord record)
    {
        bool isFound = PropertyBag.TryGet(item, name, out object? value)
            || (PropertyBag.Unwrap(item) is FileInfo && PropertyBag.TryGet(record, name, out value));
        return isFound ? value : null;
    }

    private IEnumerable<string> Expand(string name, object item)
    {
        if (!name.AsSpan().ContainsAny('*', '?'))
        {
            return [name];
        }

        var pattern = new WildcardPattern(name, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        return PropertyBag.Names(item).Where(found => pattern.IsMatch(found) && !_resultColumns.Contains(found));
    }
}
