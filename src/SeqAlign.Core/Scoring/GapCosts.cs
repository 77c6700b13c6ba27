namespace SeqAlign.Scoring;

/// <summary>What the letters of one sequence pay to stand against a gap, in score steps; never below 0.</summary>
internal sealed class GapCosts
{
    private readonly long[]? _byLetter;

    public GapCosts(long open, long extend)
    {
        Open = open;
        Extend = extend;
        Cheapest = Math.Min(open, extend);
    }

    /// <summary>Linear costs by letter code; <paramref name="used"/> are the codes that can occur.</summary>
    public GapCosts(long[] byLetter, IReadOnlyCollection<int> used)
    {
        Open = Extend = used.Max(code => byLetter[code]);
        Cheapest = used.Min(code => byLetter[code]);
        _byLetter = Cheapest == Open ? null : byLetter;
    }

    /// <summary>The cost of a gap's first letter; the dearest one where costs go by letter.</summary>
    public long Open { get; }

    /// <summary>The cost of each further letter; the dearest one where costs go by letter.</summary>
    public long Extend { get; }

    /// <summary>The least that any gap letter costs.</summary>
    public long Cheapest { get; }

    /// <summary>The most that any gap letter costs.</summary>
    public long Dearest => Math.Max(Open, Extend);

    /// <summary>BLAST's gap existence cost: what a gap pays once, beyond its letters. It may be negative.</summary>
    public long Existence => Open - Extend;

    public bool IsByLetter => _byLetter is not null;

    public bool IsLinear => Open == Extend;

    public long OpenAt(int letter) => _byLetter is null ? Open : _byLetter[letter];

    public long ExtendAt(int letter) => _byLetter is null ? Extend : _byLetter[letter];

    /// <summary>The cost of one gap against these letters.</summary>
    public long Of(ReadOnlySpan<ushort> letters)
    {
        if (_byLetter is null)
        {
            return letters.IsEmpty ? 0 : Open + ((letters.Length - 1) * Extend);
        }

        long cost = 0;
        foreach (ushort letter in letters)
        {
            cost += _byLetter[letter];
        }

        return cost;
    }
}
