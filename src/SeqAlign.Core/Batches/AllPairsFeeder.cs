using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Pairs each sequence, as the query, with every later one. It must hold them all before it starts.</summary>
internal sealed class AllPairsFeeder(PairStream stream, Shard shard) : SequenceFeeder(stream)
{
    private readonly List<PreparedSequence> _sequences = [];

    public override void Add(PreparedSequence sequence) => _sequences.Add(sequence);

    public override void Finish()
    {
        SubmitBlock();
        base.Finish();
    }

    protected override void SubmitBlock()
    {
        ArraySegment<PreparedSequence> all = _sequences.ToArray();
        List<int> queries = [];
        long laterLetters = all.Sum(sequence => (long)sequence.Length), cells = 0;
        for (int query = 0; query < all.Count - 1; query++)
        {
            laterLetters -= all[query].Length;
            if (shard.Takes((double)all[query].Length * laterLetters))
            {
                queries.Add(query);
                cells += all[query].Length * laterLetters;
            }
        }

        Stream.Expect(cells);
        foreach (int query in queries)
        {
            AddSliced(all[query], all[(query + 1)..], oneIsQuery: true);
        }
    }
}
