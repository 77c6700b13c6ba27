namespace SeqAlign.Multiple;

/// <summary>The rows whose place in an alignment should not be trusted, by their numbers. Any thread may add.</summary>
internal sealed class Doubts
{
    private readonly Lock _lock = new();

    /// <summary>Rows that share no more with the rest than chance gives.</summary>
    public SortedSet<int> Unrelated { get; } = [];

    /// <summary>Rows that share stretches with the rest in another order.</summary>
    public SortedSet<int> OutOfOrder { get; } = [];

    public void Add(IEnumerable<int> rows, bool isUnrelated, bool isOutOfOrder)
    {
        lock (_lock)
        {
            Unrelated.UnionWith(isUnrelated ? rows : []);
            OutOfOrder.UnionWith(isOutOfOrder ? rows : []);
        }
    }

    /// <summary>Takes over the doubts of a set in which each row stood for some of these.</summary>
    public void Add(Doubts other, Func<int, IEnumerable<int>> rowsOf)
    {
        Add(other.Unrelated.SelectMany(rowsOf), isUnrelated: true, isOutOfOrder: false);
        Add(other.OutOfOrder.SelectMany(rowsOf), isUnrelated: false, isOutOfOrder: true);
    }
}
