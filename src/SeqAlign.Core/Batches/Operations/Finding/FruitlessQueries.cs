using System.Collections;
using System.Collections.Concurrent;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Remembers which queries have found nothing, and in which targets, so that a second look at the end can say why. It
/// keeps only the first of each, in the order of the input, which bounds its memory and the time of that look.
/// </summary>
internal sealed class FruitlessQueries
{
    private const int MostQueries = 10_000;
    private const int MostTargets = 1_000;
    private const int LongestQuery = 400;
    private const long MostLettersKept = 64_000_000;
    private const long MostLettersSearchedAgain = 64_000_000;

    // A search of a short target takes as long to set up as one of so many letters takes to run.
    private const int LettersOfSetUp = 20_000;

    private readonly ConcurrentDictionary<PreparedSequence, Query> _queries = [];
    private readonly ConcurrentDictionary<PreparedSequence, int> _targetNumbers = [];
    private readonly List<PreparedSequence> _targets = [];
    private int _queryCount;
    private long _lettersKept;

    /// <summary>Sees each sequence on the calling thread, before it is searched.</summary>
    public void Admit(PreparedSequence sequence, bool isQuery)
    {
        if (isQuery && _queryCount < MostQueries && sequence.Length <= LongestQuery)
        {
            _queries[sequence] = new Query(_queryCount++);
        }
        else if (!isQuery && _targets.Count < MostTargets && _lettersKept + sequence.Length <= MostLettersKept)
        {
            _targetNumbers[sequence] = _targets.Count;
            _targets.Add(sequence);
            _lettersKept += sequence.Length;
        }
    }

    /// <summary>Notes the outcome of a pair, on any thread.</summary>
    public void Note(PreparedSequence query, PreparedSequence target, bool hasFinds)
    {
        if (!_queries.TryGetValue(query, out Query? state) || state.HasFinds)
        {
            return;
        }

        if (hasFinds)
        {
            state.HasFinds = true;
        }
        else if (_targetNumbers.TryGetValue(target, out int number))
        {
            lock (state)
            {
                state.Missed[number] = true;
            }
        }
    }

    /// <summary>For each query that found nothing, what the first target that can explain it has to say.</summary>
    public IEnumerable<Message> Explain(Func<PreparedSequence, PreparedSequence, Message?> explain)
    {
        long lettersLeft = MostLettersSearchedAgain;
        var fruitless = _queries.Where(entry => !entry.Value.HasFinds).OrderBy(entry => entry.Value.Number);
        foreach ((PreparedSequence query, Query state) in fruitless)
        {
            foreach (PreparedSequence target in _targets.Where((_, number) => state.Missed[number]))
            {
                if (lettersLeft <= 0)
                {
                    yield break;
                }

                lettersLeft -= target.Length + LettersOfSetUp;
                if (explain(query, target) is { } reason)
                {
                    yield return reason;
                    break;
                }
            }
        }
    }

    private sealed class Query(int number)
    {
        public int Number => number;

        public bool HasFinds { get; set; }

        public BitArray Missed { get; } = new(MostTargets);
    }
}
