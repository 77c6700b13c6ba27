using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>
/// A format whose rows are interleaved in blocks, so that an alignment is read whole. A file may hold several.
/// </summary>
internal abstract class BlockParser(LineReader lines) : IRecordParser
{
    private const int MostWords = 1_000;
    private const int GroupLength = 10;

    private readonly Queue<SequenceRecord> _pending = new();

    protected LineReader Lines => lines;

    /// <summary>The rows of the next alignment; null at the end of the file.</summary>
    public abstract IReadOnlyList<SequenceRecord>? NextAlignment();

    public SequenceRecord? Next()
    {
        if (_pending.Count == 0)
        {
            foreach (SequenceRecord row in NextAlignment() ?? [])
            {
                _pending.Enqueue(row);
            }
        }

        return _pending.TryDequeue(out SequenceRecord? next) ? next : null;
    }

    /// <summary>The current line's words; the last of <paramref name="count"/> holds the rest of the line.</summary>
    protected string[] Words(int count)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        return lines.Decode(lines.Whole()).Split((char[]?)null, count, Tidy);
    }

    /// <summary>The current line as an id and letters, which may come in groups of ten and before a count.</summary>
    protected (string Id, string Letters) ReadRow()
    {
        string[] words = Words(MostWords);
        bool endsInCount = words is [_, _, .., string count] && count.All(char.IsAsciiDigit);
        string[] groups = endsInCount ? words[1..^1] : [.. words.Skip(1)];
        bool areEven = groups.SkipLast(1).All(group => group.Length == GroupLength);
        return groups.Length > 0 && words.Length < MostWords && areEven
            ? (words[0], string.Concat(groups))
            : throw lines.Fault($"expected an id and its aligned letters, but found {Excerpt.Of(lines.Line)}.");
    }
}
