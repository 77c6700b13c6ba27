using SeqAlign.Formats.Parsers;
using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>Reads what a file says of its sequences, whether it holds their letters or not.</summary>
internal static class AnnotationReader
{
    /// <summary>Reads a file's bytes, and closes the stream.</summary>
    public static IEnumerable<SequenceAnnotation> Read(
        Func<Stream> open, string name, Action<string>? warn, CancellationToken cancellation)
    {
        using var file = OpenedFile.Open(open(), name, FileLimits.Default, warn, cancellation);
        LineReader lines = file.Lines;
        IRecordParser? parser = StartsGff(lines) ? new GffParser(lines) : file.ChooseParser();
        IEnumerable<SequenceAnnotation> annotations = parser is GffParser gff && !lines.Parse(gff.SkipToLetters)
            ? gff.Annotations.Values
            : SequenceReader.Records(parser, lines).Select(record => SequenceAnnotation.Of(record, name));
        foreach (SequenceAnnotation annotation in annotations)
        {
            yield return annotation;
        }
    }

    /// <summary>GTF has no first line of its own, and GFF3 often lacks it.</summary>
    private static bool StartsGff(LineReader lines)
    {
        if (!lines.Next())
        {
            return false;
        }

        lines.Hold();
        return GffParser.StartsFile(lines.Line) || GffLine.IsIn(lines.Preview());
    }
}
