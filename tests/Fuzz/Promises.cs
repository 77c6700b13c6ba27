using System.Text;
using SeqAlign.Formats;
using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Scoring.MatrixText;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Tests.Formats;
using SeqAlign.Text;

namespace SeqAlign.Fuzz;

/// <summary>What the readers promise for any bytes at all.</summary>
internal static class Promises
{
    private const string Name = "input";

    private static readonly Func<Stream, IEnumerable<string>>[] Readers =
        [ReadSequences, ReadAlignments, ReadMatrix, ReadFeatures];

    /// <summary>The first promise that the input breaks, or null.</summary>
    public static string? FindBroken(byte[] input)
    {
        try
        {
            return Readers.Select(reader => Compare(reader, input)).FirstOrDefault(finding => finding is not null);
        }
        catch (Exception crash)
        {
            string? place = crash.StackTrace?.Split('\n')
                .FirstOrDefault(frame => frame.Contains("SeqAlign", StringComparison.Ordinal));
            return $"{crash.GetType().Name} {place}";
        }
    }

    private static bool NamesFile(string message) => message.StartsWith(Name, StringComparison.Ordinal)
        || message.StartsWith($"The SnapGene file {Name}", StringComparison.Ordinal);

    private static string? Compare(Func<Stream, IEnumerable<string>> reader, byte[] input)
    {
        string outcome = Outcome(reader, new MemoryStream(input));

        // Damage may be noticed sooner or later, depending on how much is inflated at once.
        if (input.Length == 0 || input.AsSpan().StartsWith(GzipInput.Signature))
        {
            return null;
        }

        byte[] packed = SampleFiles.Gzip(input);
        byte[] cut = packed[..^(1 + (input.Length % 12))];
        return outcome != Outcome(reader, new TrickleStream(input, 3))
                ? $"{reader.Method.Name} depends on how the bytes arrive."
            : outcome != Outcome(reader, new MemoryStream(packed)) ? $"{reader.Method.Name} differs under gzip."
            : !Outcome(reader, new MemoryStream(cut)).Contains("Refused:", StringComparison.Ordinal)
                ? $"{reader.Method.Name} takes a cut-off gzip."
            : null;
    }

    private static string Outcome(Func<Stream, IEnumerable<string>> reader, Stream bytes)
    {
        var outcome = new StringBuilder();
        try
        {
            outcome.AppendJoin('\n', reader(bytes));
        }
        catch (SeqAlignException fault)
            when (NamesFile(fault.Message) && fault.Message.Length < 1000 && !fault.Message.Any(char.IsControl))
        {
            outcome.Append("Refused: ").Append(fault.Message);
        }

        return outcome.ToString();
    }

    private static IEnumerable<string> ReadSequences(Stream bytes) =>
        SequenceReader.Read(bytes, Name, FileLimits.Default).Select(record =>
        (record.Quality?.Length ?? record.Length) == record.Length && !record.Sequence.Any(char.IsWhiteSpace)
            ? $"{record.Id}|{record.Description}|{record.Sequence}|{record.Quality}"
            : throw new InvalidOperationException("A record has white space, or the wrong number of qualities."));

    private static IEnumerable<string> ReadAlignments(Stream bytes) =>
        AlignmentReader.ReadAll(bytes, Name, FileLimits.Default).Select(rows =>
        rows.DistinctBy(row => row.Length).Count() == 1
            ? string.Join('|', rows.Select(row => row.Sequence))
            : throw new InvalidOperationException("Rows are ragged."));

    /// <summary>A feature that is read at all has its letters, and can be translated, cut and turned.</summary>
    private static IEnumerable<string> ReadFeatures(Stream bytes)
    {
        foreach (SequenceAnnotation annotation in AnnotationReader.Read(() => bytes, Name, warn: null, default))
        {
            SequenceRecord whole = annotation.Record ?? annotation.Annotate(new(annotation.Id, new string('A', 30)));
            SequenceRecord cut = whole.Slice(whole.Length / 2, whole.Length * 3 / 4).ReverseComplement();
            List<string> faults = [];
            var features = new SequenceFeatures { OnError = fault => faults.Add(fault.Message) };
            foreach (SequenceFeature feature in features.Of(whole).Concat(features.Of(cut)))
            {
                string letters = feature.Sequence!;
                string protein = FeatureProtein.Translate(feature.Feature, letters, feature.Feature.GeneticCode);
                yield return letters.Length == feature.Length
                    ? $"{feature.Id}|{feature.Location}|{feature.Start}|{protein}"
                    : throw new InvalidOperationException("A feature has the wrong number of letters.");
            }

            yield return string.Join('\n', faults);
        }
    }

    private static IEnumerable<string> ReadMatrix(Stream bytes)
    {
        yield return MatrixReader.Read(bytes, Name, warn: null, CancellationToken.None).Letters;
    }
}
