using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// Annotates sequences that come one at a time, by the rules of <see cref="SequenceAnnotator"/>. A first sequence whose
/// id does not agree is held back until it is known whether it is the only one.
/// </summary>
/// <param name="annotator">The features.</param>
public sealed class AnnotationFeed(SequenceAnnotator annotator)
{
    private const string Mismatch = "AnnotationMismatch";

    // By the id in the annotation, that of the sequence which took its features.
    private readonly Dictionary<string, string> _takers = [];
    private SequenceRecord? _held;
    private string? _firstId;

    /// <summary>Takes the next sequence.</summary>
    /// <param name="sequence">The sequence.</param>
    /// <returns>Those that are ready, in order.</returns>
    /// <exception cref="SeqAlignException">Its features do not fit it. The next may still be added.</exception>
    public IReadOnlyList<SequenceRecord> Add(SequenceRecord sequence)
    {
        ArgumentNullException.ThrowIfNull(sequence);
        bool isFirst = _firstId is null;
        _firstId ??= sequence.Id;
        SequenceAnnotation? annotation = annotator.Find(sequence.Id);
        if (isFirst && annotation is null && annotator.Annotations.Count == 1)
        {
            _held = sequence;
            return [];
        }

        SequenceRecord ready = annotation is null ? sequence : Apply(annotation, sequence);
        SequenceRecord[] all = _held is null ? [ready] : [_held, ready];
        _held = null;
        return all;
    }

    /// <summary>Ends the sequences.</summary>
    /// <returns>The one that was held back, if any.</returns>
    /// <exception cref="SeqAlignException">Some features fit no sequence, or lie beyond the only one.</exception>
    public IReadOnlyList<SequenceRecord> Complete()
    {
        if (_held is { } held)
        {
            _held = null;
            return [_takers.Count == 0 ? Apply(annotator.Annotations[0], held) : held];
        }

        SequenceAnnotation[] unused = [.. annotator.Annotations.Where(one => !_takers.ContainsKey(one.Id))];
        return unused.Length == 0 ? [] : throw Unused(unused);
    }

    private SequenceRecord Apply(SequenceAnnotation annotation, SequenceRecord sequence)
    {
        if (!_takers.TryAdd(annotation.Id, sequence.Id) && _takers[annotation.Id] != sequence.Id)
        {
            throw new SeqAlignException(
                Mismatch,
                $"The features of {Excerpt.Of(annotation.Id)} could be for {Excerpt.Of(_takers[annotation.Id])} or for "
                + $"{Excerpt.Of(sequence.Id)}. Give them the whole id of their sequence.");
        }

        return annotator.Apply(annotation, sequence);
    }

    private SeqAlignException Unused(SequenceAnnotation[] unused)
    {
        // A line that is no feature at all also seems to name a sequence.
        var anyHost = new FeatureHost(unused[0].Id, FeatureHost.UnknownLength, IsCircular: false);
        if (unused[0].Place(anyHost).Faults is [var unreadable, ..])
        {
            return unreadable.ToException();
        }

        string others = unused.Length > 1 ? $" and {unused.Length - 1} more" : "";
        string given = _firstId is null ? "" : $" The first sequence is {Excerpt.Of(_firstId)}.";
        return new SeqAlignException(
            Mismatch,
            $"In {annotator.Name}, the features of {Excerpt.Of(unused[0].Id)}{others} fit no sequence.{given} "
            + "Make the ids agree, or give only the features of these sequences.");
    }
}
