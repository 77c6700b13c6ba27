using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Output;

/// <summary>Writes an identity matrix as objects with an Id and a property for each sequence.</summary>
internal static class IdentityRows
{
    public const string TypeName = "SeqAlign.IdentityRow";

    // PowerShell keeps these names for itself.
    private static readonly string[] Reserved = ["Id", "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    public static bool HasTypeName(PSObject item) =>
        item.TypeNames.Any(name => name.EndsWith(TypeName, StringComparison.Ordinal));

    /// <summary>Whether an item is such a row, or some of its columns: an Id, and otherwise only numbers.</summary>
    public static bool IsRow(object item) =>
        PropertyBag.Unwrap(item) is PSObject row && (HasTypeName(row) || HoldsIdAndNumbers(row));

    public static void Write(IdentityMatrix matrix, CommandRun run)
    {
        string[] names = DistinctNames(matrix.Ids);
        if (matrix.Ids.Zip(names).FirstOrDefault(id => id.First != id.Second) is (not null and var id, var renamed))
        {
            run.Warn($"Each column needs a name of its own, whatever its case, so '{id}' appears as '{renamed}'.");
        }

        for (int row = 0; row < names.Length; row++)
        {
            var item = new PSObject();
            item.TypeNames.Insert(0, TypeName);
            item.Properties.Add(new PSNoteProperty("Id", names[row]), preValidated: true);
            for (int column = 0; column < names.Length; column++)
            {
                double figure = matrix[row, column];
                object value = matrix.Measure == IdentityMeasure.Differences ? (int)figure : (object)figure;
                item.Properties.Add(new PSNoteProperty(names[column], value), preValidated: true);
            }

            run.Cmdlet.WriteObject(item);
        }
    }

    private static bool HoldsIdAndNumbers(PSObject row) => row.Properties["Id"] is not null
        && PropertyBag.Names(row).ToArray() is ["Id", _, ..] names
        && names.Skip(1).All(name => PropertyBag.Unwrap(row.Properties[name].Value) is double or int);

    private static string[] DistinctNames(IReadOnlyList<string> ids)
    {
        var used = new HashSet<string>(Reserved, StringComparer.OrdinalIgnoreCase);
        var given = new HashSet<string>(ids, StringComparer.OrdinalIgnoreCase);
        string NameOf(string id)
        {
            string name = id;
            for (int number = 2; name.Length == 0 || (name != id && given.Contains(name)) || !used.Add(name); number++)
            {
                name = FormattableString.Invariant($"{id}_{number}");
            }

            return name;
        }

        return [.. ids.Select(NameOf)];
    }
}
