using System.Globalization;
using System.Management.Automation;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Results.Saved;
using SeqAlign.Text;

namespace SeqAlign.Cmdlets.Input;

/// <summary>
/// A piped object as the library sees it. One that came through Import-Csv gets its numbers back, and loses the
/// apostrophes that kept a spreadsheet from running its text.
/// </summary>
internal sealed class PipedRow(object item) : IResultRow
{
    private readonly object _result = ResultColumns.SourceOf(item);

    public IEnumerable<string> Names => field ??= [.. PropertyBag.Names(item)];

    public Alignment? Source => PairResult.AlignmentOf(_result);

    public object? this[string name] =>
        PropertyBag.TryGet(item, name, out object? value) ? Read(name, PropertyBag.Unwrap(value)) : null;

    public static Alignment ToAlignment(object? item) => PropertyBag.Unwrap(item) is null or string or ValueType
        ? throw new SeqAlignException("NotAnAlignment", $"The input is {PropertyBag.Describe(item)}, not an alignment.")
        : Alignment.FromRow(new PipedRow(item!));

    private string? TextOf(string name) => PropertyBag.Text(item, name);

    private object? Read(string name, object? value) =>
        Plain(value is string text ? ResultRows.ValueOf(name, text, TextOf) : value);

    private object? Plain(object? value) => value switch
    {
        string text => _result is PSObject ? SpreadsheetText.Unprotect(text) : text,
        null or bool or int or long or double => value,
        IConvertible number and (float or decimal or byte or sbyte or short or ushort or uint or ulong) =>
            number.ToDouble(CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => LanguagePrimitives.ConvertTo(value, typeof(string), CultureInfo.InvariantCulture),
    };
}
