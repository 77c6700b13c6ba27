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

    /// <param name="target">The next target.</param>
    /// <param name="isNamed">Whether a SAM file could come to need its name.</param>
    /// <param name="isStreamed">Whether it would otherwise be forgotten.</param>
    public void Add(PreparedSequence target, bool isNamed, bool isStreamed)
    {
        Count++;
        Letters += target.Length;
        if (!isNamed || LacksNames || target.Length == 0 || target.Kind == SequenceKind.Protein)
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

    /// <summary>The distinct nucleotide targets in input order, after the first <paramref name="skipped"/>.</summary>
    public ReferenceSequence[] References(int skipped)
    {
        lock (_lock)
        {
            return skipped == _references.Count ? [] : [.. _references.Keys.Skip(skipped)];
        }
    }
}
