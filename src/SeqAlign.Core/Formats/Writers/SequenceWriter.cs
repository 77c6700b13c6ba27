using System.Buffers;
using SeqAlign.Formats.Input;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers;

/// <summary>Writes FASTA and FASTQ. A record that is refused writes nothing.</summary>
internal sealed class SequenceWriter
{
    public const int DefaultLineWidth = 60;

    // Whatever else could start a header or a comment when a line is wrapped before it.
    private static readonly SearchValues<char> Writable = SearchValues.Create(Letters.All + "-.~?_0123456789");

    private readonly TextWriter _text;
    private readonly SequenceFormat _format;
    private readonly int _lineWidth;
    private readonly CancellationToken _cancellation;

    /// <summary>A <paramref name="lineWidth"/> of 0 does not wrap; FASTQ is never wrapped.</summary>
    public SequenceWriter(OutputFile output, SequenceFormat format, int lineWidth, CancellationToken cancellation = default)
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
        string letters = LettersOf(record);
        string? quality = _format == SequenceFormat.Fastq ? QualityOf(record, letters.Length) : null;
        _text.Write(Marker);
        _text.Write(record is { Id: "", Description: "" } ? "" : FieldText.Word(record.Id));
        if (record.Description.Length > 0)
        {
            _text.Write(' ');
            _text.Write(FieldText.Line(record.Description));
        }

        _text.WriteLine();
        WriteLines(letters);
        if (quality is not null)
        {
            _text.WriteLine('+');
            WriteLines(quality);
        }
    }

    private static string LettersOf(SequenceRecord record)
    {
        string letters = LetterBuffer.WithoutSpaces(record.Sequence);
        return letters.AsSpan().IndexOfAnyExcept(Writable) is >= 0 and int stray ? throw Letters.InvalidCharacter(letters, record.Id, stray) : letters;
    }

    private static string QualityOf(SequenceRecord record, int letters) => (record.Quality ?? "") switch
    {
        "" when letters > 0 => throw new SeqAlignException("MissingQuality", $"Sequence {Excerpt.Of(record.Id)} has no qualities, which FASTQ needs. Write it as FASTA."),
        var quality when quality.Length != letters =>
            throw new SeqAlignException("InvalidQuality", $"Sequence {Excerpt.Of(record.Id)} has {letters} letters but {quality.Length} qualities."),
        var quality when quality.AsSpan().ContainsAnyExceptInRange('!', '~') =>
            throw new SeqAlignException("InvalidQuality", $"The qualities of sequence {Excerpt.Of(record.Id)} hold a character outside '!' to '~'."),
        var quality => quality,
    };

    // An unwrapped chromosome goes out in steps too, so that Ctrl+C answers.
    private void WriteLines(string letters)
    {
        int step = _lineWidth > 0 ? _lineWidth : OutputFile.BufferLength;
        for (ReadOnlySpan<char> rest = letters; !rest.IsEmpty; rest = rest[Math.Min(step, rest.Length)..])
        {
            _cancellation.ThrowIfCancellationRequested();
            _text.Write(rest[..Math.Min(step, rest.Length)]);
            if (_lineWidth > 0)
            {
                _text.WriteLine();
            }
        }

        if (_lineWidth == 0)
        {
            _text.WriteLine();
        }
    }
}
