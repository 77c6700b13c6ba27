using System.Reflection;

namespace SeqAlign.Library;

/// <summary>A result's properties as columns, followed by its significance where that is known.</summary>
internal sealed class PropertyRow(object result, Alignment? source, Significance? significance = null) : IResultRow
{
    private const BindingFlags Columns = BindingFlags.Public | BindingFlags.Instance;

    private static readonly string[] SignificanceColumns = [nameof(Significance.BitScore), nameof(Significance.EValue)];

    private readonly PropertyInfo[] _properties = result.GetType().GetProperties(Columns);

    public IEnumerable<string> Names => _properties
        .Select(property => property.Name)
        .Distinct()
        .Concat(significance is null ? [] : SignificanceColumns);

    public Alignment? Source => source;

    public object? this[string name]
    {
        get
        {
            bool IsNamed(string column) => column.Equals(name, StringComparison.OrdinalIgnoreCase);
            if (IsNamed(nameof(Significance.BitScore)))
            {
                return significance?.BitScore;
            }

            return IsNamed(nameof(Significance.EValue))
                ? significance?.EValue
                : Array.Find(_properties, property => IsNamed(property.Name))?.GetValue(result);
        }
    }
}
