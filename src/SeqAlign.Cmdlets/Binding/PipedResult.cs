using System.Collections.Frozen;
using System.Globalization;
using System.Management.Automation;
using SeqAlign.Formats;
using SeqAlign.Formats.Writers;
using SeqAlign.Text;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>
/// A piped object as a writer sees it. One that came through Import-Csv gets its numbers back, and loses its protective apostrophes.
/// </summary>
internal sealed class PipedResult(object item) : IResult
{
    private static readonly FrozenSet<string> NumberColumns = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "Score", "Distance", "Identity", "Similarity", "Length", "Matches", "Mismatches", "Gaps", "GapOpens", "QueryStart", "QueryEnd", "QueryLength",
        "TargetStart", "TargetEnd", "TargetLength", "BitScore", "EValue", "PValue", "Probability", "MatchNumber", "Copies", "TotalScore");

    private readonly bool _isRebuilt = PropertyBag.Unwrap(item) is PSObject;

    public IEnumerable<string> Names => field ??= [.. PropertyBag.Names(item)];

    public bool HasAlignment => Has(nameof(Alignment.AlignedQuery)) && Has(nameof(Alignment.AlignedTarget));

    public Alignment Alignment => field ??= AlignmentInput.Read(item);

    public object? this[string name] => !PropertyBag.TryGet(item, name, out object? value) ? null : PropertyBag.Unwrap(value) switch
    {
        string text when NumberColumns.Contains(name) && text.Length == 0 => null,
        string text when NumberColumns.Contains(name)
            && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
        string text => _isRebuilt ? SpreadsheetText.Unprotect(text) : text,
        var plain and (null or bool or int or long or double) => plain,
        IConvertible number and (float or decimal or byte or sbyte or short or ushort or uint or ulong) =>
            number.ToDouble(CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => LanguagePrimitives.ConvertTo(value, typeof(string), CultureInfo.InvariantCulture),
    };

    private bool Has(string name) => PropertyBag.TryGet(item, name, out object? value) && value is not null;
}
