using SeqAlign.Formats.Input;

namespace SeqAlign.Formats.Parsers;

/// <summary>A format whose rows are interleaved in blocks, so that an alignment is read whole. A file may hold several.</summary>
internal abstract class BlockParser(LineReader lines) : IRecordParser
{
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
    protected string[] Words(int count) =>
        TextInput.Decode(lines.Whole()).Split((char[]?)null, count, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>The current line as an id and letters, which a count of letters may follow.</summary>
    protected (string Id, string Letters) ReadRow() => Words(4) switch
    {
        [string id, string letters] => (id, letters),
        [string id, string letters, string count] when count.All(char.IsAsciiDigit) => (id, letters),
        _ => throw lines.Fault($"expected an id and its aligned letters, but found {Excerpt.Of(lines.Line)}."),
    };
}
