using System.Management.Automation;
using System.Text;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Cmdlets.Views;

namespace SeqAlign;

/// <summary>Text for the terminal. It is plain as a string, and its view colours it through <c>$PSStyle</c>.</summary>
public sealed class FormattedText
{
    private readonly StringBuilder _text = new();
    private readonly List<(int Start, TextStyle Style)> _runs = [];

    internal FormattedText()
    {
    }

    public string Text => _text.ToString().TrimEnd('\r', '\n');

    /// <summary>The coloured lines, for the views. Constrained Language lets them read a property, not call.</summary>
    [Hidden]
    public string[] StyledLines => (Style is null ? Text : Render(Style)).ReplaceLineEndings("\n").Split('\n');

    /// <summary>The <c>$PSStyle</c> of the session that made the text.</summary>
    internal PSObject? Style { get; set; }

    public override string ToString() => Text;

    /// <summary>The text with the escape sequences of <paramref name="style"/>, which is <c>$PSStyle</c>.</summary>
    public string Render(PSObject style)
    {
        if (PropertyBag.Text(style, "OutputRendering") == "PlainText")
        {
            return Text;
        }

        Dictionary<TextStyle, string> escapes = _runs
            .Select(run => run.Style)
            .Distinct()
            .ToDictionary(name => name, name => Escape(style, name));
        string reset = PropertyBag.Text(style, "Reset") ?? "";
        string text = _text.ToString();
        var rendered = new StringBuilder(text.Length * 2);
        for (int run = 0; run < _runs.Count; run++)
        {
            (int start, TextStyle name) = _runs[run];
            int end = run + 1 < _runs.Count ? _runs[run + 1].Start : text.Length;
            string ending = name == TextStyle.Plain ? "" : reset;
            rendered.Append(escapes[name]).Append(text, start, end - start).Append(ending);
        }

        return rendered.ToString().TrimEnd('\r', '\n');
    }

    /// <summary>Control characters are replaced, so that an id cannot carry commands to the terminal.</summary>
    internal FormattedText Append(ReadOnlySpan<char> text, TextStyle style = TextStyle.Plain)
    {
        StartRun(text.IsEmpty ? TextStyle.Plain : style);
        foreach (char character in text)
        {
            _text.Append(char.IsControl(character) ? '\uFFFD' : character);
        }

        return this;
    }

    internal FormattedText Append(char character, TextStyle style = TextStyle.Plain) => Append([character], style);

    internal FormattedText EndLine()
    {
        StartRun(TextStyle.Plain);
        _text.AppendLine();
        return this;
    }

    private static string Escape(PSObject style, TextStyle name) => name switch
    {
        TextStyle.Plain => "",
        TextStyle.Bold or TextStyle.Dim or TextStyle.Reverse => PropertyBag.Text(style, name.ToString()),
        TextStyle.Heading when PropertyBag.TryGet(style, "Formatting", out object? parts) && parts is not null =>
            PropertyBag.Text(parts, "TableHeader"),
        _ when PropertyBag.TryGet(style, "Foreground", out object? colours) && colours is not null =>
            PropertyBag.Text(colours, name.ToString()),
        _ => "",
    } ?? "";

    private void StartRun(TextStyle style)
    {
        if (_runs.Count == 0 || _runs[^1].Style != style)
        {
            _runs.Add((_text.Length, style));
        }
    }
}
