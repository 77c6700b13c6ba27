using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace SeqAlign.Formats.Report;

/// <summary>The HTML around a report's data.</summary>
internal static partial class ReportPage
{
    private const string NoScriptNotice = "This viewer runs no scripts, so it shows only the first results. "
        + "Open the file in a web browser for the whole report.";

    // Each part may use those before it.
    private static readonly string[] ScriptParts =
    [
        "elements", "missing", "gene", "pair", "hits", "tree", "conservation", "family", "table",
        "listing", "samples", "depth", "features", "bars", "map", "changes", "traces", "comparisons", "start",
    ];

    /// <summary>Everything up to the data, which is one JSON value.</summary>
    public static string Start(string title) =>
        $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="{Policy()}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="generator" content="SeqAlign">
        <title>{WebUtility.HtmlEncode(title)}</title>
        <style>{Resource("report.css")}</style>
        </head>
        <body>
        <h1>{WebUtility.HtmlEncode(title)}</h1>
        <main id="report"></main>
        <script type="application/json" id="data">
        """;

    /// <summary>
    /// Everything after the data. <paramref name="preview"/> is HTML for viewers that run no scripts, as in mail
    /// programs.
    /// </summary>
    public static string End(string preview) =>
        $"""
        </script>
        <noscript>
        <p>{NoScriptNotice}</p>
        {preview}
        </noscript>
        <script>{Script()}</script>
        </body>
        </html>

        """;

    /// <summary>The parts are modules, joined into one script without their imports and exports.</summary>
    private static string Script() =>
        "'use strict';\n"
        + ModuleWords().Replace(string.Concat(ScriptParts.Select(part => Resource($"{part}.js"))), "");

    [GeneratedRegex(@"^import [^;]*;\n|^export ", RegexOptions.Multiline)]
    private static partial Regex ModuleWords();

    /// <summary>Lets the page run its own script and nothing else, and load nothing.</summary>
    private static string Policy()
    {
        string digest = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script())));
        return $"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'";
    }

    // Browsers turn CRLF into LF before they take the digest.
    private static string Resource(string name)
    {
        using var text = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("Report/" + name)!);
        return text.ReadToEnd().ReplaceLineEndings("\n");
    }
}
