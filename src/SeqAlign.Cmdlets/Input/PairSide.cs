using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>The queries or the targets of a pairwise cmdlet, as they are named, piped or found in rows.</summary>
internal sealed class PairSide(CommandRun run, string role, object[]? items, string[]? paths, bool takesAnyText)
{
    private readonly string[]? _files = paths?.SelectMany(path => run.Cmdlet.ResolveFiles(path)).ToArray();
    private readonly SequenceInput _input = new(run, role, takesAnyText);
    private readonly string _idColumn = role + "Id";

    public bool IsNamed => items is not null || _files is not null;

    /// <summary>How many named records have been read.</summary>
    public long NamedCount { get; private set; }

    /// <summary>What the latest record came from, as the target of an error; null where that was a file.</summary>
    public object? Source { get; private set; }

    public IEnumerable<SequenceRecord> ReadNamed()
    {
        IEnumerable<FileInfo> files = (_files ?? []).Select(path => new FileInfo(path));
        foreach (SequenceRecord record in (items ?? []).Concat(files).SelectMany(Read))
        {
            NamedCount++;
            yield return record;
        }
    }

    /// <summary>A piped or named item, which may stand for many sequences.</summary>
    public IEnumerable<SequenceRecord> Read(object? item)
    {
        Source = PropertyBag.Unwrap(item) is FileInfo ? null : item;
        return _input.Read(item);
    }

    /// <summary>This side of a piped pair. A long bare string is numbered by its row.</summary>
    public SequenceRecord[] ReadCell(object row, object? cell, long rowNumber)
    {
        Source = row;
        string? id = PropertyBag.Text(row, _idColumn);
        if (PropertyBag.Unwrap(cell) is string text && (takesAnyText || !text.StartsWith('>')))
        {
            run.TextAdvice.Review(cell, text, role, takesAnyText);
            return [id is null ? SequenceRecord.FromText(text, role, rowNumber) : new SequenceRecord(id, text)];
        }

        return [.. _input.Read(cell).Select(record => id is null
            ? record
            : new SequenceRecord(id, record.Sequence, record.Description, record.Quality))];
    }
}
