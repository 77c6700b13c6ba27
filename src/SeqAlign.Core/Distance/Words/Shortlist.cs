using System.Runtime.CompilerServices;
using SeqAlign.Scoring;

namespace SeqAlign.Distance.Words;

/// <summary>Which texts each word keeps. Every edit costs one <paramref name="Unit"/>.</summary>
internal sealed record ShortlistRules(EditDistanceMode Mode, Nearness Nearness, int? Top, ScoreUnit Unit);

/// <summary>
/// One word's nearest texts so far. Texts come a length at a time, since the limit may depend on that.
/// </summary>
internal sealed class Shortlist(int word, int wordLength, ShortlistRules rules)
{
    // The worst is at the head: the most remote, and of those the latest text.
    private readonly PriorityQueue<NearPair, (double Nearness, int Earliness)> _kept = new();
    private int _compared;

    public int Word => word;

    public IEnumerable<NearPair> Pairs => _kept.UnorderedItems.Select(item => item.Element);

    /// <summary>A text of the current length with more edits than this cannot get in.</summary>
    public int MostEdits { get; private set; }

    /// <summary>Turns to texts of one length, and tells whether any of them may get in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TurnTo(int textLength)
    {
        _compared = Nearness.Compared(wordLength, textLength, rules.Mode);
        double mostInLane = rules.Unit.ToScore(short.MaxValue);
        double limit = Math.Min(rules.Nearness.LimitAt(_compared) ?? mostInLane, mostInLane);
        MostEdits = (int)Math.Max(-1, -rules.Unit.StepsToReach(-limit));
        Tighten();

        // A difference in length takes as many edits, unless the rest of the text is free.
        int lettersOver = wordLength - textLength;
        return (rules.Mode == EditDistanceMode.Global ? Math.Abs(lettersOver) : lettersOver) <= MostEdits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(int text, int edits)
    {
        if (edits > MostEdits)
        {
            return;
        }

        _kept.Enqueue(new NearPair(word, text, edits), (-rules.Nearness.Remoteness(edits, _compared), -text));
        if (_kept.Count > rules.Top)
        {
            _kept.Dequeue();
        }

        Tighten();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Tighten()
    {
        if (_kept.Count == rules.Top && _kept.TryPeek(out _, out (double Nearness, int) worst))
        {
            MostEdits = Math.Min(MostEdits, (int)rules.Nearness.DistanceAt(-worst.Nearness, _compared));
        }
    }
}
