using SeqAlign.Sequences;

namespace SeqAlign.Batches.Pairing;

/// <summary>
/// Pairs each sequence, as the query, with every later one, or with every other one where it is symmetric.
/// It must hold them all before it starts, and then announces their cells to <paramref name="expect"/>.
/// </summary>
internal sealed class AllPairing(bool isSymmetric, Shard shard, TargetCatalog targets, Action<long> expect)
    : ISequencePairing
{
    private readonly List<PreparedSequence> _sequences = [];

    public bool TakesQueries => true;

    public bool IsFull => false;

    public bool Add(PreparedSequence sequence)
    {
        _sequences.Add(sequence);
        return false;
    }

    public IEnumerable<PairBlock> TakeBlocks(bool isLast)
    {
        if (!isLast)
        {
            return [];
        }

        targets.AddAll(_sequences);
        ArraySegment<PreparedSequence> all = _sequences.ToArray();
        return ChooseQueries().SelectMany(query => PairBlock.Slice(all[query], Partners(all, query), oneIsQuery: true));
    }

    private List<int> ChooseQueries()
    {
        List<int> queries = [];
        long laterLetters = targets.Letters;
        long cells = 0;
        for (int query = 0; query < (isSymmetric ? _sequences.Count : _sequences.Count - 1); query++)
        {
            int length = _sequences[query].Length;
            laterLetters -= length;
            long partnerLetters = isSymmetric ? targets.Letters - length : laterLetters;
            if (shard.Takes((double)length * partnerLetters))
            {
                queries.Add(query);
                cells += length * partnerLetters;
            }
        }

        expect(cells);
        return queries;
    }

    private ArraySegment<PreparedSequence> Partners(ArraySegment<PreparedSequence> all, int query)
    {
        ArraySegment<PreparedSequence> later = all[(query + 1)..];
        return isSymmetric ? all[..query].Concat(later).ToArray() : later;
    }
}
