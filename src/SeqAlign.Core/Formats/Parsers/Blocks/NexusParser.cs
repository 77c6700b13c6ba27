using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>
/// The matrix of each DATA or CHARACTERS block of a NEXUS file. A file is a row of blocks, and a block a row of
/// commands that each end in a semicolon. All but the TAXA blocks among the others are passed over.
/// </summary>
internal sealed class NexusParser(LineReader lines) : BlockParser(lines)
{
    private const string Signature = "#NEXUS";

    // A word costs memory beyond its text. This counts it in characters.
    private const int WordOverhead = 20;

    private readonly NexusTokens _tokens = new(lines);
    private readonly List<NexusTaxa> _taxaBlocks = [];
    private NexusFormat _format = new();
    private NexusTaxa _taxa = new();
    private string _block = "";
    private bool _hasReadMatrix;

    private bool IsInData => _block is "DATA" or "CHARACTERS";

    /// <summary>Above a FASTA header, the same word starts a comment.</summary>
    public static bool StartsFile(LineReader lines)
    {
        ReadOnlySpan<byte> line = lines.Line;
        if (line.Length < Signature.Length || !Ascii.EqualsIgnoreCase(line[..Signature.Length], Signature))
        {
            return false;
        }

        string[] preview = lines.Preview().Split(['\n', '\r'], StringSplitOptions.TrimEntries);
        bool opensComment = preview[0].Contains('[') && !preview[0].Contains(']');
        return opensComment || Array.Find(preview, text => text is [not ('#' or ';'), ..]) is not ['>', ..];
    }

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        while (_tokens.Next() is { } command)
        {
            if (command.Is("MATRIX") && IsInData)
            {
                _hasReadMatrix = true;
                return new NexusMatrix(Lines, _tokens, _format, TaxaOfMatrix()).Read();
            }

            // The signature is no command, and only a comment may part it from the first.
            string name = command.Text.ToUpperInvariant().Replace(Signature, "", StringComparison.Ordinal);
            if (!command.EndsCommand && name.Length > 0)
            {
                Follow(name);
            }
        }

        return _hasReadMatrix
            ? null
            : throw Lines.Fault("the NEXUS file has no DATA or CHARACTERS block with a matrix.", "UnsupportedFormat");
    }

    private void Follow(string command)
    {
        bool isRead = IsInData || _block == "TAXA";
        switch (command)
        {
            case "BEGIN":
                _block = RestOfCommand() is [NexusToken name] ? name.Text.ToUpperInvariant() : "";
                _format = new NexusFormat();
                _taxa = new NexusTaxa();
                _taxaBlocks.AddRange(_block == "TAXA" ? [_taxa] : []);
                break;
            case "DIMENSIONS" or "FORMAT" or "LINK" when isRead:
                _format.Take(RestOfCommand());
                _taxa.Count = _format.RowCount;
                break;
            case "TAXLABELS" when isRead:
                _taxa.Names.AddRange(RestOfCommand().Select(label => label.Text));
                break;
            case "TITLE" when isRead:
                _taxa.Title = RestOfCommand().FirstOrDefault().Text;
                break;
            default:
                _block = command is "END" or "ENDBLOCK" ? "" : _block;
                SkipCommand();
                break;
        }
    }

    /// <summary>The block's own names, or those of the TAXA block that it is linked to, or of the last.</summary>
    private NexusTaxa TaxaOfMatrix()
    {
        bool IsLinked(NexusTaxa block) => _format.TaxaTitle is { } title
            && title.Equals(block.Title, StringComparison.OrdinalIgnoreCase);
        return _taxa.Names.Count > 0 ? _taxa : _taxaBlocks.Find(IsLinked) ?? _taxaBlocks.LastOrDefault(_taxa);
    }

    private List<NexusToken> RestOfCommand()
    {
        var held = new AlignmentRows(Lines);
        List<NexusToken> words = [];
        while (_tokens.Next() is { EndsCommand: false } word)
        {
            held.Reserve(word.Text.Length + WordOverhead);
            words.Add(word);
        }

        return words;
    }

    private void SkipCommand()
    {
        while (_tokens.Next() is { EndsCommand: false })
        {
            // Nothing of it is kept.
        }
    }
}
