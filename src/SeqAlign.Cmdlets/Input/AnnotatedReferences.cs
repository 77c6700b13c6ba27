using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>
/// Gives the references of piped alignments their features. Work on a first reference whose id does not agree waits
/// until it is known whether that is the only one.
/// </summary>
internal sealed class AnnotatedReferences(CommandRun run, SequenceAnnotator annotator)
{
    private readonly AnnotationFeed _feed = new(annotator);

    // By id; null while a reference waits.
    private readonly Dictionary<string, VariantAnnotator?> _features = [];
    private readonly Queue<(string Id, object Item, Action<VariantAnnotator> Work)> _waiting = new();

    /// <summary>A reference is asked for only the first time that its id comes.</summary>
    public void Use(string id, Func<SequenceRecord> reference, object item, Action<VariantAnnotator> work)
    {
        if (!_features.ContainsKey(id))
        {
            Take(_feed.Add(reference()));
            _features.TryAdd(id, null);
        }

        _waiting.Enqueue((id, item, work));
        DoReadyWork();
    }

    public void Complete()
    {
        if (_features.Count > 0)
        {
            Take(_feed.Complete());
            DoReadyWork();
        }
    }

    private void Take(IEnumerable<SequenceRecord> annotated)
    {
        foreach (SequenceRecord reference in annotated)
        {
            _features[reference.Id] = new VariantAnnotator(reference);
        }
    }

    private void DoReadyWork()
    {
        while (_waiting.TryPeek(out var next) && _features[next.Id] is { } features)
        {
            _waiting.Dequeue();
            run.Attempt(() => next.Work(features), next.Item);
        }
    }
}
