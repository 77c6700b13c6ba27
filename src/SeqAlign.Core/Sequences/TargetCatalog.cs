namespace SeqAlign.Sequences;

/// <summary>
/// Every target of one call, hit or not. E-values need their number and size, and a SAM header their names in order.
/// </summary>
internal sealed class TargetCatalog
{
    /// <summary>Streamed targets may be endless, so only this many are remembered by name.</summary>
    public const int MostStreamedNames = 50_000;

    private readonly Lock _lock = new();
    private readonly OrderedDictionary<ReferenceSequence, bool> _references = [];

    public long Count { get; private set; }

    public long Letters { get; private set; }

    /// <summary>Whether no more targets will come.</summary>
    public bool IsComplete { get; set; }

    /// <summary>Whether each query meets only the target in its own row, so that the call is no search.</summary>
    public bool IsPaired { get; set; }

    public bool HasReferences => _references.Count > 0;

    /// <summary>Whether <see cref="MostStreamedNames"/> cut the list of references short.</summary>
    public bool LacksNames { get; private set; }

    /// <summary>Whether the call gives alignments, so that a SAM file could come to need the names.</summary>
    public bool KeepsNames { get; set; }

    /// <summary>Adds all the targets that there are.</summary>
    public void AddAll(IEnumerable<PreparedSequence> targets)
    {
        foreach (PreparedSequence target in targets)
        {
            Add(target, isStreamed: false);
        }

        IsComplete = true;
    }

    public void AddStreamed(PreparedSequence target) => Add(target, isStreamed: true);

    /// <summary>The distinct nucleotide targets in input order, after the first <paramref name="skipped"/>.</summary>
    public ReferenceSequence[] References(int skipped)
    {
        lock (_lock)
        {
            return skipped == _references.Count ? [] : [.. _references.Keys.Skip(skipped)];
        }
    }

    private void Add(PreparedSequence target, bool isStreamed)
    {
        Count++;
        Letters += target.Length;
        if (!KeepsNames || LacksNames || target.Length == 0 || target.Kind == SequenceKind.Protein)
        {
            return;
        }

        var reference = ReferenceSequence.Of(target.Id, target.Letters);
        lock (_lock)
        {
            LacksNames = isStreamed && _references.Count >= MostStreamedNames && !_references.ContainsKey(reference);
            if (!LacksNames)
            {
                _references.TryAdd(reference, true);
            }
        }
    }
}
