using System.Runtime.CompilerServices;

namespace SeqAlign.Results;

/// <summary>
/// Leads from a row of text back to the alignment that spelt it. A copy that was made property by property holds the
/// very same string, and so can find the read's qualities and the call's targets, which are no properties.
/// An entry lasts only as long as its string.
/// </summary>
internal static class RowOwners
{
    private static readonly ConditionalWeakTable<string, AlignmentFacts> Owners = [];

    public static void Remember(string row, AlignmentFacts owner) => Owners.TryAdd(row, owner);

    public static AlignmentFacts? Find(string row) => Owners.TryGetValue(row, out AlignmentFacts? owner) ? owner : null;
}
