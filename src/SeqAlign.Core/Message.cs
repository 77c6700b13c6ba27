using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace SeqAlign;

/// <summary>
/// An error or a warning, written as an interpolated string. The <see cref="Term"/>s in it stay apart from its text, so
/// that a caller can give its own names to options without touching the names of files and sequences.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Message
{
    private readonly List<(string Text, bool IsTerm)> _parts;

    public Message(int literalLength, int formattedCount) =>
        _parts = new(formattedCount + Math.Min(literalLength, formattedCount + 1));

    /// <summary>In the library's words.</summary>
    public string Text => Spell(name => name);

    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator Message?(string? text) => text is null ? null : (Message)$"{text}";

    public static implicit operator Message(Term term) => $"{term}";

    public static Message operator +(Message first, Message second) => $"{first}{second}";

    public static Message Join(string separator, IEnumerable<Message> messages) =>
        messages.Aggregate((joined, next) => $"{joined}{separator}{next}");

    /// <summary>Passes messages on to a handler of text, if there is one.</summary>
    public static Action<Message>? SentTo(Action<string>? handler) =>
        handler is null ? null : message => handler(message.Text);

    public void AppendLiteral(string text) => _parts.Add((text, false));

    public void AppendFormatted(Term term) => _parts.Add((term.Name, true));

    public void AppendFormatted(Message? message) => _parts.AddRange(message?._parts ?? []);

    public void AppendFormatted(string? text) => AppendLiteral(text ?? "");

    public void AppendFormatted(ReadOnlySpan<char> text) => AppendLiteral(text.ToString());

    public void AppendFormatted<T>(T value, string? format = null) => AppendFormatted(
        value is IFormattable number ? number.ToString(format, CultureInfo.CurrentCulture) : value?.ToString());

    /// <summary>The text, with each term as a function words it, given the library's name.</summary>
    public string Spell(Func<string, string> wordTerm) =>
        string.Concat(_parts.Select(part => part.IsTerm ? wordTerm(part.Text) : part.Text));

    public override string ToString() => Text;
}
