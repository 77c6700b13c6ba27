namespace SeqAlign.Multiple;

/// <summary>Picks items at even steps through a list, so that no result depends on a random number.</summary>
internal static class EvenSample
{
    /// <summary>At most so many, beginning with the first.</summary>
    public static T[] Of<T>(IReadOnlyList<T> items, int most)
    {
        int count = Math.Min(most, items.Count);
        return [.. Enumerable.Range(0, count).Select(index => items[(int)((long)index * items.Count / count)])];
    }
}
