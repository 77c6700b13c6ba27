using System.Collections;
using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>
/// Turns whatever users pass as sequences into records. A bad item or a broken file is reported
/// as a non-terminating error, after the records that came before the fault.
/// </summary>
/// <param name="run">Where errors go.</param>
/// <param name="role">The stem of the ids of long bare strings: Query gives Query1, Query2, ...</param>
/// <param name="textIsLiteral">Whether a string that starts with <c>&gt;</c> is plain text, not FASTA.</param>
internal sealed class SequenceInput(CommandRun run, string role, bool textIsLiteral = false)
{
    private long _itemCount;

    /// <summary>The property that holds an object's text, where the user named one.</summary>
    public string? Property { get; init; }

    public IEnumerable<SequenceRecord> Read(object? item)
    {
        if (PropertyBag.Unwrap(item) is string given)
        {
            run.TextAdvice.Review(item, given, role, textIsLiteral);
        }

        switch (PropertyBag.Unwrap(item))
        {
            case not (null or string) when Property is not null && PropertyBag.TryGet(item!, Property, out _):
                return [FromNamedProperty(item!, Property)];
            case not (null or string or IList) when Property is not null:
                return Refuse(item, $"is {PropertyBag.Describe(item)}, which has no property {Property}.");
            case SequenceRecord record:
                _itemCount++;
                return [record];
            case SequenceFeature feature:
                _itemCount++;
                return run.Attempt(feature.ToRecord, item) is { } spliced ? [spliced] : [];
            case string text when !textIsLiteral && text.AsSpan().TrimStart().StartsWith('>'):
                // A header alone has had its warning from the review above.
                SequenceFileReader reader = text.Trim().Contains('\n') ? run.Files : new(onWarning: null);
                return UntilFault(reader.Parse(text.TrimStart(), $"{role} text {++_itemCount}"), item);
            case string text:
                return [SequenceRecord.FromText(text, role, ++_itemCount)];
            case FileInfo file:
                return ReadFile(file.FullName);
            case not null when PropertyBag.TryGet(item!, "Sequence", out object? letters):
                return FromProperties(item!, letters);
            case IEnumerable items and not IDictionary:
                return items.Cast<object?>().SelectMany(Read);

            // PowerShell reads a bare 12345 as a number, which is text to an edit distance.
            case ValueType value when textIsLiteral || value is char:
                return [SequenceRecord.FromText(LanguagePrimitives.ConvertTo<string>(item), role, ++_itemCount)];
            default:
                return Refuse(
                    item,
                    $"is {PropertyBag.Describe(item)}, not a sequence. "
                    + "Give a string, a file, or an object with a Sequence property.");
        }
    }

    public IEnumerable<SequenceRecord> ReadFile(string path) => UntilFault(run.Files.Read(path), path);

    /// <summary>Text is its own id, however long. A sequence is named as any other is.</summary>
    private SequenceRecord FromNamedProperty(object item, string property)
    {
        string text = PropertyBag.Text(item, property) ?? "";
        string? name = textIsLiteral ? text : PropertyBag.Text(item, "Name");
        string id = PropertyBag.Text(item, "Id") ?? name ?? SequenceRecord.FromText(text, role, _itemCount + 1).Id;
        _itemCount++;
        return new SequenceRecord(id, text, PropertyBag.Text(item, "Description") ?? "");
    }

    private SequenceRecord[] FromProperties(object item, object? letters)
    {
        if (PropertyBag.Unwrap(letters) is not string text)
        {
            return Refuse(item, $"has a Sequence that is {PropertyBag.Describe(letters)}, not text.");
        }

        // Export-Alignment marks a row that starts with a gap as text for spreadsheets, and Import-Csv keeps the mark.
        text = !textIsLiteral && text.StartsWith("'-", StringComparison.Ordinal) ? text[1..] : text;
        _itemCount++;
        string id = PropertyBag.Text(item, "Id")
            ?? PropertyBag.Text(item, "Name")
            ?? SequenceRecord.FromText(text, role, _itemCount).Id;
        string description = PropertyBag.Text(item, "Description") ?? "";
        return [new SequenceRecord(id, text, description, PropertyBag.Text(item, "Quality"))];
    }

    private SequenceRecord[] Refuse(object? item, string complaint)
    {
        run.WriteFault(new SeqAlignException("NotASequence", $"{role} {++_itemCount} {complaint}"), item);
        return [];
    }

    private IEnumerable<SequenceRecord> UntilFault(IEnumerable<SequenceRecord> records, object? source)
    {
        using IEnumerator<SequenceRecord> reader = records.GetEnumerator();
        Func<bool> advance = reader.MoveNext;
        while (run.Attempt(advance, source))
        {
            yield return reader.Current;
        }
    }
}
