using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Sequences.Records;

namespace SeqAlign;

// Changed copies. All are made by With, so that a new member of a record needs adding in one place.
public sealed partial class SequenceRecord
{
    private Content Own => new(Sequence, Quality, FeatureTable, Trace, Numbering);

    /// <summary>An equal record that is another object.</summary>
    internal SequenceRecord Copy() => With();

    internal SequenceRecord WithId(string id) => With(id: id);

    internal SequenceRecord WithDescription(string description) => With(description: description);

    /// <summary>Overrules what the file said.</summary>
    internal SequenceRecord WithTopology(bool isCircular) => With(isCircular: isCircular);

    internal SequenceRecord WithQuality(string? quality) => With(content: Own with { Quality = quality });

    internal SequenceRecord WithFeatures(FeatureTable? features) => With(content: Own with { Features = features });

    internal SequenceRecord WithNumbering(RowNumbering numbering) => With(content: Own with { Numbering = numbering });

    /// <summary>
    /// Other letters for the same positions. Where their number differs, the positions no longer hold, and so the
    /// qualities, features and trace are left behind.
    /// </summary>
    internal SequenceRecord WithLetters(string letters) =>
        With(content: letters.Length == Length ? Own with { Letters = letters } : new Content(letters));

    /// <summary>Letters whose positions are their own, such as a gapped row or a translation.</summary>
    internal SequenceRecord WithBareLetters(string letters) => With(content: new Content(letters));

    /// <summary>
    /// Some letters from a 0-based offset on, as <see cref="string.Substring(int, int)"/> counts, with their qualities,
    /// features and trace. Past the last letter they go on with the first. Only the whole of a circle is a circle.
    /// </summary>
    internal SequenceRecord Slice(int offset, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)offset, (uint)Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)length, (uint)Length);
        var arc = new Arc(offset + 1, length, Length);
        if (arc.IsWhole)
        {
            return this;
        }

        var content = new Content(
            arc.Of(Sequence),
            Quality?.Length == Length ? arc.Of(Quality) : null,
            FeatureTable?.Slice(arc),
            arc.CrossesOrigin ? null : Trace?.Slice(offset, length),
            arc.CrossesOrigin ? null : Numbering?.After(Sequence.AsSpan(0, offset)));
        return length == Length || !IsCircular
            ? With(content: content)
            : With(description: WithoutCircularTag(Description), content: content, isCircular: false);
    }

    /// <summary>The other strand, with its qualities, features and trace. Other signs stay as they are.</summary>
    internal SequenceRecord ReverseComplement() => With(content: new Content(
        Nucleotides.OtherStrand(Sequence),
        Quality is null ? null : string.Create(Quality.Length, Quality, Reverse),
        FeatureTable?.Turn(),
        Trace?.ReverseComplement(),
        Numbering?.Turn(Sequence)));

    private static void Reverse(Span<char> reversed, string text)
    {
        text.CopyTo(reversed);
        reversed.Reverse();
    }

    private static string WithoutCircularTag(string description) =>
        CircularTag().Replace(description, "").Replace("[]", "", StringComparison.Ordinal).Trim();

    private SequenceRecord With(
        string? id = null, string? description = null, Content? content = null, bool? isCircular = null)
    {
        Content kept = content ?? Own;
        return new SequenceRecord(id ?? Id, kept.Letters, description ?? Description, kept.Quality)
        {
            FeatureTable = kept.Features,
            Trace = kept.Trace,
            Numbering = kept.Numbering,
            Source = Source,
            _isCircular = isCircular ?? _isCircular,
        };
    }

    /// <summary>The letters, and all that is tied to their positions.</summary>
    private readonly record struct Content(
        string Letters,
        string? Quality = null,
        FeatureTable? Features = null,
        Trace? Trace = null,
        RowNumbering? Numbering = null);
}
