namespace SeqAlign.Work;

/// <summary>
/// Chooses a search's bound by how much it has lately ruled out: the loose one, the tight one, or none. Thresholds rise
/// and lengths vary, so now and then it tries the next quicker one again. Any thread may use it.
/// </summary>
internal sealed class BoundChoice
{
    /// <summary>A bound is judged after every so many pairs.</summary>
    public const int PairsInTrial = 256;

    private const int TrialsBetweenRetries = 16;

    // Each trial counts this much less after the next. Relatives come in clumps, which say nothing about a bound.
    private const double Fading = 0.9;

    // The shares of cells left at which scoring them costs more than the next choice would.
    private const double MostLeftByLoose = 0.08;
    private const double MostLeftByTight = 0.25;

    // The loose bound leaves about five times as much, so it is worth trying at once.
    private const double LittleLeftByTight = MostLeftByLoose / 5;

    private readonly Lock _lock = new();
    private double _cells, _cellsLeft;
    private int _pairs, _trials;

    public KernelKind Current { get; private set; } = KernelKind.LooseBound;

    /// <summary>Records some pairs that went through a bound, or through none.</summary>
    public void Record(KernelKind bound, int pairs, long cells, long cellsLeft)
    {
        lock (_lock)
        {
            if (bound != Current)
            {
                return;
            }

            _pairs += pairs;
            _cells += cells;
            _cellsLeft += cellsLeft;
            if (_pairs >= PairsInTrial)
            {
                EndTrial();
            }
        }
    }

    private void EndTrial()
    {
        double shareLeft = _cellsLeft / Math.Max(1, _cells);
        bool isTimeToRetry = _trials >= TrialsBetweenRetries;
        KernelKind next = Current switch
        {
            KernelKind.LooseBound when shareLeft > MostLeftByLoose => KernelKind.TightBound,
            KernelKind.TightBound when shareLeft > MostLeftByTight => KernelKind.None,
            KernelKind.TightBound when isTimeToRetry || shareLeft < LittleLeftByTight => KernelKind.LooseBound,
            KernelKind.None when isTimeToRetry => KernelKind.TightBound,
            _ => Current,
        };
        double kept = next == Current ? Fading : 0;
        _cells *= kept;
        _cellsLeft *= kept;
        _pairs = 0;
        _trials = next == Current ? _trials + 1 : 0;
        Current = next;
    }
}
