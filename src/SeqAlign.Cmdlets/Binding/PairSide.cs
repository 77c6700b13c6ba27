using SeqAlign.Batches;
using SeqAlign.Sequences;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>The queries or the targets of a pairwise cmdlet. A record that cannot be compared is reported and left out.</summary>
internal sealed class PairSide
{
    private readonly PairwiseCmdlet _cmdlet;
    private readonly PairComparer _comparer;
    private readonly bool _isQuery;
    private readonly string _role, _idColumn;
    private readonly object[]? _items;
    private readonly string[]? _files;
    private readonly SequenceInput _input;

    public PairSide(PairwiseCmdlet cmdlet, PairComparer comparer, bool isQuery)
    {
        (_cmdlet, _comparer, _isQuery) = (cmdlet, comparer, isQuery);
        (_role, _idColumn, _items, string[]? paths) = isQuery
            ? ("Query", "QueryId", cmdlet.Query, cmdlet.QueryPath)
            : ("Target", "TargetId", cmdlet.Target, cmdlet.TargetPath);
        _files = paths?.SelectMany(path => cmdlet.ResolveFiles(path)).ToArray();
        _input = new SequenceInput(cmdlet, _role, cmdlet.TakesAnyText);
        FileBytes = (_files ?? []).Select(path => new FileInfo(path)).Concat((_items ?? []).Select(PropertyBag.Unwrap).OfType<FileInfo>())
            .Sum(file => file.Exists ? file.Length : 0);
    }

    public bool IsNamed => _items is not null || _files is not null;

    /// <summary>The size of the files that name this side.</summary>
    public long FileBytes { get; }

    public IEnumerable<PreparedSequence> ReadNamed() =>
        (_items ?? []).SelectMany(Read).Concat((_files ?? []).SelectMany(path => Prepare(_input.ReadFile(path), source: null)));

    /// <summary>A piped or named item, which may stand for many sequences.</summary>
    public IEnumerable<PreparedSequence> Read(object? item) => Prepare(_input.Read(item), PropertyBag.Unwrap(item) is FileInfo ? null : item);

    /// <summary>This side of a piped pair. A long bare string is numbered by its row.</summary>
    public IReadOnlyList<PreparedSequence> ReadCell(object row, object? cell, long rowNumber)
    {
        string? id = PropertyBag.Text(row, _idColumn);
        if (rowNumber == 1 && PropertyBag.Unwrap(cell) is string first)
        {
            _cmdlet.TextAdvice.Review(cell, first, _role, _cmdlet.TakesAnyText);
        }

        IEnumerable<SequenceRecord> records = PropertyBag.Unwrap(cell) is string text && (_cmdlet.TakesAnyText || !text.StartsWith('>'))
            ? [id is null ? SequenceRecord.FromText(text, _role, rowNumber) : new SequenceRecord(id, text)]
            : _input.Read(cell).Select(record => id is null ? record : new SequenceRecord(id, record.Sequence, record.Description, record.Quality));
        return [.. Prepare(records, row)];
    }

    private IEnumerable<PreparedSequence> Prepare(IEnumerable<SequenceRecord> records, object? source)
    {
        foreach (SequenceRecord record in records)
        {
            if (TryPrepare(record, source) is { } sequence)
            {
                yield return sequence;
            }
        }
    }

    private PreparedSequence? TryPrepare(SequenceRecord record, object? source)
    {
        try
        {
            return _comparer.Prepare(record, _isQuery);
        }
        catch (SeqAlignException fault)
        {
            _cmdlet.WriteFault(fault, source ?? record);
            return null;
        }
    }
}
