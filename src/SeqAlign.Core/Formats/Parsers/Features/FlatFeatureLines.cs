using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Puts aside the feature table of a GenBank or EMBL entry, less its indents and translations.</summary>
internal sealed class FlatFeatureLines(LineReader lines)
{
    // Keys stand in column 6 and all else in column 22, but not every program keeps to that exactly.
    private const int KeyLeeway = 3;
    private const int TabWidth = 8;

    private readonly KeptLines _kept = new();
    private int _keyIndent;
    private bool _isInTranslation;

    private static ReadOnlySpan<byte> Translation => "/translation="u8;

    /// <summary>Takes the current line of a GenBank table.</summary>
    public void AddIndented() => Add(lines.Header(), lines.Indent + ((TabWidth - 1) * lines.LeadingTabs));

    /// <summary>Takes the current line if it is one of EMBL's table.</summary>
    public bool TryAddTagged()
    {
        if (lines.Line is not [(byte)'F', (byte)'T', (byte)' ' or (byte)'\t', ..])
        {
            return false;
        }

        ReadOnlySpan<byte> line = lines.Header()["FT".Length..];
        ReadOnlySpan<byte> indent = line[..ByteScan.LeadingBlanks(line)];
        Add(line[indent.Length..], indent.Length + ((TabWidth - 1) * indent.Count((byte)'\t')));
        return true;
    }

    /// <summary>Gives the entry's table, if it has one, and starts the next.</summary>
    public FeatureTable? Take(FeatureHost host) =>
        _kept.IsEmpty ? null : FlatFeatureParser.Defer(_kept.Take(), lines.Name, host);

    private void Add(ReadOnlySpan<byte> text, int indent)
    {
        if (text.IsEmpty)
        {
            return;
        }

        _keyIndent = _kept.IsEmpty ? indent : _keyIndent;
        if (_kept.IsEmpty || (indent <= _keyIndent + KeyLeeway && text[0] != '/'))
        {
            _isInTranslation = false;
            _kept.Add(lines.Number, text);
        }
        else if (text.StartsWith(Translation))
        {
            _isInTranslation = true;
            ReadOnlySpan<byte> protein = text[Translation.Length..].TrimStart((byte)'"');
            _kept.Add([.. Translation, .. protein[..Math.Min(1, protein.Length)]]);
        }
        else if (!_isInTranslation || text[0] == '/')
        {
            _isInTranslation = false;
            _kept.Add(text);
        }
    }
}
