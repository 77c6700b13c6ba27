using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>
/// Pairs each sequence, as the query, with every later one, or with every other one where it is symmetric.
/// It must hold them all before it starts.
/// </summary>
internal sealed class AllPairsFeeder(PairStream stream, Shard shard, bool isSymmetric) : SequenceFeeder(stream)
{
    private readonly List<PreparedSequence> _sequences = [];

    public override void Add(PreparedSequence sequence)
    {
        _sequences.Add(sequence);
        Stream.AddTarget(sequence, isStreamed: false);
    }

    public override void Finish()
    {
        Stream.Targets.IsComplete = true;
        SubmitBlock();
        base.Finish();
    }

    protected override void SubmitBlock()
    {
        ArraySegment<PreparedSequence> all = _sequences.ToArray();
        List<int> queries = [];
        long laterLetters = Stream.Targets.Letters, cells = 0;
        for (int query = 0; query < (isSymmetric ? all.Count : all.Count - 1); query++)
        {
            laterLetters -= all[query].Length;
            long targetLetters = isSymmetric ? Stream.Targets.Letters - all[query].Length : laterLetters;
            if (shard.Takes((double)all[query].Length * targetLetters))
            {
                queries.Add(query);
                cells += all[query].Length * targetLetters;
            }
        }

        Stream.Expect(cells);
        foreach (int query in queries)
        {
            ArraySegment<PreparedSequence> later = all[(query + 1)..];
            AddSliced(all[query], isSymmetric ? all[..query].Concat(later).ToArray() : later, oneIsQuery: true);
        }
    }
}
