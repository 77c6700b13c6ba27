using System.Text.Encodings.Web;
using SeqAlign.Text;

namespace SeqAlign.Formats.Report;

/// <summary>JSON in which no <c>&lt;</c> of the user's can reach the HTML parser.</summary>
internal static class ReportJson
{
    /// <summary>An object of those members that are not null.</summary>
    public static Raw Members(params (string Name, object? Value)[] members) => new(
        $"{{{string.Join(',', members.Where(member => member.Value is not null).Select(Member))}}}");

    public static Raw List<T>(IEnumerable<T> values) => new($"[{string.Join(',', values.Select(item => Of(item)))}]");

    private static string Member((string Name, object? Value) member) => $"\"{member.Name}\":{Of(member.Value)}";

    private static string Of(object? value) => value switch
    {
        null => "null",
        Raw json => json.Text,
        bool truth => truth ? "true" : "false",
        double number when double.IsFinite(number) => FieldText.Number(number),
        int or long => FormattableString.Invariant($"{value}"),
        _ => $"\"{JavaScriptEncoder.Default.Encode(FormattableString.Invariant($"{value}"))}\"",
    };

    /// <summary>Text that is JSON already.</summary>
    public sealed record Raw(string Text);
}
