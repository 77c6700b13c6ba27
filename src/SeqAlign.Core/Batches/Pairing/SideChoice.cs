using SeqAlign.Sequences;

namespace SeqAlign.Batches.Pairing;

/// <summary>
/// Given both sides, reads just enough of each to choose which is held in memory and which streams. Results go query by
/// query, so the targets can stream only past a single query or into rankings.
/// </summary>
internal sealed class SideChoice : IDisposable
{
    /// <summary>A side of fewer letters is read whole, so that the total work is known.</summary>
    public const long SmallSide = 32 << 20;

    private readonly Side _queries;
    private readonly Side _targets;

    public SideChoice(
        IEnumerable<PreparedSequence> queries,
        IEnumerable<PreparedSequence> targets,
        bool isRanked,
        long smallSide = SmallSide)
    {
        _queries = new Side(queries.GetEnumerator());
        _targets = new Side(targets.GetEnumerator());
        try
        {
            StreamsQueries = !CanStreamTargets(isRanked, smallSide);
            (StreamsQueries ? _targets : _queries).ReadUpTo(long.MaxValue);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public bool StreamsQueries { get; }

    public IReadOnlyList<PreparedSequence> Held => (StreamsQueries ? _targets : _queries).Read;

    public IEnumerable<PreparedSequence> Streamed => StreamedSide.All();

    /// <summary>Null where the stream has not been read to its end.</summary>
    public long? StreamedLetters => StreamedSide.HasEnded ? StreamedSide.Letters : null;

    /// <summary>Null likewise. It holds only until the stream is taken.</summary>
    public int? StreamedCount => StreamedSide.HasEnded ? StreamedSide.Read.Count : null;

    private Side StreamedSide => StreamsQueries ? _queries : _targets;

    public void Dispose()
    {
        _queries.Source.Dispose();
        _targets.Source.Dispose();
    }

    private bool CanStreamTargets(bool isRanked, long limit)
    {
        do
        {
            _queries.ReadUpTo(limit);
            _targets.ReadUpTo(limit);
            limit += limit / 2;
        }
        while (isRanked && !_queries.HasEnded && !_targets.HasEnded);

        return _queries.HasEnded && !_targets.HasEnded && (isRanked || _queries.Read.Count == 1);
    }

    private sealed class Side(IEnumerator<PreparedSequence> source)
    {
        // What a record takes in memory besides its letters, counted in letters.
        private const int RecordOverhead = 64;

        public IEnumerator<PreparedSequence> Source => source;

        public List<PreparedSequence> Read { get; private set; } = [];

        public long Letters { get; private set; }

        public bool HasEnded { get; private set; }

        /// <summary>Always tries for a second sequence, so that a single long one is known to be alone.</summary>
        public void ReadUpTo(long letters)
        {
            while (!HasEnded && (Read.Count < 2 || Letters + ((long)RecordOverhead * Read.Count) <= letters))
            {
                HasEnded = !source.MoveNext();
                if (!HasEnded)
                {
                    Read.Add(source.Current);
                    Letters += source.Current.Length;
                }
            }
        }

        public IEnumerable<PreparedSequence> All()
        {
            var first = new Queue<PreparedSequence>(Read);
            Read = [];
            while (first.TryDequeue(out PreparedSequence? sequence))
            {
                yield return sequence;
            }

            while (!HasEnded && source.MoveNext())
            {
                yield return source.Current;
            }
        }
    }
}
