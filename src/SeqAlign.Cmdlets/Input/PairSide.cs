using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>The queries or the targets of a pairwise cmdlet, as they are named, piped or found in rows.</summary>
internal sealed class PairSide(
    CommandRun run, string role, object[]? items, string[]? paths, bool takesAnyText, string? property = null)
{
    private readonly string[]? _files = paths?.SelectMany(path => run.Cmdlet.ResolveFiles(path)).ToArray();
    private readonly SequenceInput _input = new(run, role, takesAnyText) { Property = property };
    private readonly string _idColumn = role + "Id";

    /// <summary>The column of a piped pair that holds this side.</summary>
    public string Column => property ?? role;

    /// <summary>
    /// Turns an item into a record, where items are not sequences. It gives null for one it has refused.
    /// </summary>
    public Func<object?, SequenceRecord?>? Convert { get; init; }

    /// <summary>Gives the named records their features.</summary>
    public SequenceAnnotator? Annotator { get; set; }

    public bool IsNamed => items is not null || _files is not null;

    /// <summary>How many named records have been read.</summary>
    public long NamedCount { get; private set; }

    /// <summary>What the latest record came from, as the target of an error; null where that was a file.</summary>
    public object? Source { get; private set; }

    /// <summary>A file gives sequence records, and not the columns that it may have.</summary>
    public void Check() => SeqAlignException.ThrowIfInvalid(
        property is not null && _files is not null,
        $"-{role}Property reads objects, and -{role}Path gives sequences. Use -{role} (Import-Csv FILE).");

    public IEnumerable<SequenceRecord> ReadNamed()
    {
        IEnumerable<FileInfo> files = (_files ?? []).Select(path => new FileInfo(path));
        IEnumerable<SequenceRecord> records = (items ?? []).Concat(files).SelectMany(Read);
        foreach (SequenceRecord record in Annotator?.AnnotateAll(records) ?? records)
        {
            NamedCount++;
            yield return record;
        }
    }

    /// <summary>A piped or named item, which may stand for many sequences.</summary>
    public IEnumerable<SequenceRecord> Read(object? item)
    {
        Source = PropertyBag.Unwrap(item) is FileInfo ? null : item;
        return Convert is null ? _input.Read(item) : new[] { Convert(item) }.OfType<SequenceRecord>();
    }

    /// <summary>This side of a piped pair. A long bare string is numbered by its row.</summary>
    public SequenceRecord[] ReadCell(object row, object? cell, long rowNumber)
    {
        Source = row;
        string? id = PropertyBag.Text(row, _idColumn);
        if (property is not null)
        {
            cell = PropertyBag.Text(row, property) ?? "";
            id ??= takesAnyText ? (string)cell : null;
        }

        if (PropertyBag.Unwrap(cell) is string text && (takesAnyText || !text.StartsWith('>')))
        {
            run.TextAdvice.Review(cell, text, role, takesAnyText);
            return [id is null ? SequenceRecord.FromText(text, role, rowNumber) : new SequenceRecord(id, text)];
        }

        return [.. _input.Read(cell).Select(record => id is null ? record : record.WithId(id))];
    }
}
