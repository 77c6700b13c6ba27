using System.Reflection;
using SeqAlign.Results;

namespace SeqAlign.Library;

/// <summary>A result's properties as columns, followed by its frame and its significance where it has those.</summary>
internal sealed class PropertyRow(object result, Alignment? source, Significance? significance = null) : IResultRow
{
    private const BindingFlags Columns = BindingFlags.Public | BindingFlags.Instance;

    private readonly PropertyInfo[] _properties = result.GetType().GetProperties(Columns);
    private readonly (string Name, object? Value)[] _added =
    [
        (Translation.FrameColumn, PairResult.FrameOf(result)),
        (nameof(Significance.BitScore), significance?.BitScore),
        (nameof(Significance.EValue), significance?.EValue),
    ];

    public IEnumerable<string> Names => _properties
        .Select(property => property.Name)
        .Distinct()
        .Concat(_added.Where(column => column.Value is not null).Select(column => column.Name));

    public Alignment? Source => source;

    public object? this[string name]
    {
        get
        {
            bool IsNamed(string column) => column.Equals(name, StringComparison.OrdinalIgnoreCase);
            return Array.Find(_added, column => IsNamed(column.Name)).Value
                ?? Array.Find(_properties, property => IsNamed(property.Name))?.GetValue(result);
        }
    }
}
