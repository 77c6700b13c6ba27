using System.Collections.Concurrent;

namespace SeqAlign.Pairwise;

/// <summary>Scattered pairs that threads set aside for a later stage.</summary>
internal sealed class PairQueue
{
    private readonly ConcurrentQueue<(int Shared, int Member)> _pairs = new();

    public void Add(int shared, int member) => _pairs.Enqueue((shared, member));

    /// <summary>Each shared sequence with its members, which can then go into lanes together.</summary>
    public IEnumerable<PairSet> ByShared() => _pairs
        .GroupBy(pair => pair.Shared, pair => pair.Member)
        .Select(members => new PairSet([members.Key], [.. members]));
}
