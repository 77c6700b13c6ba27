using System.Buffers;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>Writes FASTA and FASTQ. A record that is refused writes nothing.</summary>
internal sealed class SequenceWriter
{
    public const int DefaultLineWidth = 60;

    // Any other character could pass for a comment or a position number at the start of a line.
    private static readonly SearchValues<char> Wrappable = SearchValues.Create(Letters.All + "-.");
    private static readonly SearchValues<char> Unwritable =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code), '>']);

    private readonly TextWriter _text;
    private readonly SequenceFormat _format;
    private readonly int _lineWidth;
    private readonly CancellationToken _cancellation;

    /// <summary>A <paramref name="lineWidth"/> of 0 does not wrap; FASTQ is never wrapped.</summary>
    public SequenceWriter(
        OutputFile output, SequenceFormat format, int lineWidth, CancellationToken cancellation = default)
    {
        _text = output.Text;
        _format = format;
        _lineWidth = format == SequenceFormat.Fastq ? 0 : lineWidth;
        _cancellation = cancellation;
        output.Existing?.Require(line => line[0] == Marker, format == SequenceFormat.Fasta ? "FASTA" : "FASTQ");
    }

    private char Marker => _format == SequenceFormat.Fasta ? '>' : '@';

    public void Write(SequenceRecord record)
    {
        string letters = LetterBuffer.WithoutSpaces(record.Sequence);
        bool isPlain = !letters.AsSpan().ContainsAnyExcept(Wrappable);
        if (!isPlain)
        {
            CheckStrays(letters, record.Id);
        }

        string? quality = _format == SequenceFormat.Fastq ? QualityOf(record, letters.Length) : null;
        _text.Write(Marker);
        _text.Write(record is { Id: "", Description: "" } ? "" : FieldText.Word(record.Id));
        if (record.Description.Length > 0)
        {
            _text.Write(' ');
            _text.Write(FieldText.Line(record.Description));
        }

        _text.WriteLine();
        WriteLines(letters, isPlain ? _lineWidth : 0);
        if (quality is not null)
        {
            _text.WriteLine('+');
            WriteLines(quality, width: 0);
        }
    }

    /// <summary>Strays that readers keep are written too, so that saving a file over itself loses no record.</summary>
    private static void CheckStrays(string letters, string id)
    {
        int stray = letters[0] is '#' or ';' or '`' or '@' or '+' ? 0 : letters.AsSpan().IndexOfAny(Unwritable);
        if (stray >= 0)
        {
            throw Letters.InvalidCharacter(letters, id, stray);
        }
    }

    private static string QualityOf(SequenceRecord record, int letters) => (record.Quality ?? "") switch
    {
        "" when letters > 0 => throw new SeqAlignException(
            "MissingQuality",
            $"Sequence {Excerpt.Of(record.Id)} has no qualities, which FASTQ needs. Write it as FASTA."),
        var quality when quality.Length != letters => throw new SeqAlignException(
            "InvalidQuality",
            $"Sequence {Excerpt.Of(record.Id)} has {letters} letters but {quality.Length} qualities."),
        var quality when quality.AsSpan().ContainsAnyExceptInRange('!', '~') => throw new SeqAlignException(
            "InvalidQuality",
            $"The qualities of sequence {Excerpt.Of(record.Id)} hold a character outside '!' to '~'."),
        var quality => quality,
    };

    // An unwrapped chromosome goes out in steps too, so that Ctrl+C answers.
    private void WriteLines(string letters, int width)
    {
        int step = width > 0 ? width : OutputFile.BufferLength;
        for (ReadOnlySpan<char> rest = letters; !rest.IsEmpty; rest = rest[Math.Min(step, rest.Length)..])
        {
            _cancellation.ThrowIfCancellationRequested();
            _text.Write(rest[..Math.Min(step, rest.Length)]);
            if (width > 0)
            {
                _text.WriteLine();
            }
        }

        if (width == 0)
        {
            _text.WriteLine();
        }
    }
}
