using System.Text.RegularExpressions;
using SeqAlign.Formats;
using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// Gives sequences the features of another file, in place of their own. Features go to the sequence of their id, with
/// or without a version; where each side has only one sequence, the ids need not agree. Their positions count letters,
/// so an annotated copy has no gaps. It may be used from many threads.
/// </summary>
/// <example>
/// <code>
/// SequenceRecord genome = SequenceAnnotator.Read("genes.gff3").Annotate(SequenceFile.Read("genome.fa").Single());
/// </code>
/// </example>
public sealed partial class SequenceAnnotator
{
    private readonly ILookup<string, SequenceAnnotation> _byAccession;
    private readonly Action<string>? _onWarning;

    private SequenceAnnotator(IEnumerable<SequenceAnnotation> annotations, string name, Action<string>? onWarning)
    {
        Annotations = [.. annotations.GroupBy(annotation => annotation.Id).Select(Merge)];
        Name = name;
        _byAccession = Annotations.ToLookup(annotation => WithoutVersion(annotation.Id));
        _onWarning = onWarning;
        if (Annotations.Count == 0)
        {
            throw new SeqAlignException(
                "NoFeatures",
                $"There are no features in {name}. GFF3, GTF, GenBank, EMBL and SnapGene files have them.");
        }
    }

    internal IReadOnlyList<SequenceAnnotation> Annotations { get; }

    /// <summary>The source of the features, as messages call it.</summary>
    internal string Name { get; }

    /// <summary>Reads the features of a GFF3, GTF, GenBank, EMBL or SnapGene file, plain or gzip.</summary>
    /// <param name="path">The file.</param>
    /// <param name="onWarning">Is told what the reader assumed, and of a sequence of another length.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>An annotator that holds all the file's features.</returns>
    /// <exception cref="SeqAlignException">The file is broken, or has no features.</exception>
    public static SequenceAnnotator Read(
        string path, Action<string>? onWarning = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Combine([path], [], onWarning, cancellation);
    }

    /// <summary>Takes features that were read before.</summary>
    /// <param name="features">They go to the sequences of their <see cref="SequenceFeature.SequenceId"/>.</param>
    /// <param name="onWarning">Is told of a sequence whose length is not that of the one they come from.</param>
    /// <returns>An annotator that holds them.</returns>
    /// <exception cref="SeqAlignException">There are none.</exception>
    public static SequenceAnnotator FromFeatures(
        IEnumerable<SequenceFeature> features, Action<string>? onWarning = null)
    {
        ArgumentNullException.ThrowIfNull(features);
        return Combine([], [.. features], onWarning, CancellationToken.None);
    }

    /// <summary>Annotates a sequence that is the only one.</summary>
    /// <param name="sequence">The sequence.</param>
    /// <returns>A copy with the features.</returns>
    /// <exception cref="SeqAlignException">Some features are for other sequences, or lie beyond this one.</exception>
    public SequenceRecord Annotate(SequenceRecord sequence) => AnnotateAll([sequence])[0];

    /// <summary>Annotates all the sequences that there are.</summary>
    /// <param name="sequences">The sequences.</param>
    /// <returns>Copies with their features, in the same order. A sequence that has none here stays as it is.</returns>
    /// <exception cref="SeqAlignException">Some features fit no sequence, or lie beyond theirs.</exception>
    public IReadOnlyList<SequenceRecord> AnnotateAll(IEnumerable<SequenceRecord> sequences)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        var feed = new AnnotationFeed(this);
        List<SequenceRecord> annotated = [.. sequences.SelectMany(feed.Add)];
        annotated.AddRange(feed.Complete());
        return annotated;
    }

    internal static SequenceAnnotator Combine(
        IReadOnlyList<string> paths,
        IReadOnlyList<SequenceFeature> features,
        Action<string>? onWarning,
        CancellationToken cancellation)
    {
        const string Given = "the given features";
        IEnumerable<SequenceAnnotation> ReadFile(string path) =>
            AnnotationReader.Read(() => TextInput.OpenFile(path), path, onWarning, cancellation)
                .Where(annotation => annotation.Record is not { FeatureTable: null })
                .Select(annotation => annotation with { Record = null });
        IEnumerable<SequenceAnnotation> given = features.GroupBy(feature => feature.Host).Select(own =>
            new SequenceAnnotation(own.Key.Id, host => SequenceAnnotation.Move(
                own.Select(feature => feature.Feature), [], "Among " + Given, host))
            {
                IsCircular = own.Key.IsCircular,
                Length = own.Key.Length == FeatureHost.UnknownLength ? null : own.Key.Length,
            });
        string name = paths.Count == 0 ? Given : string.Join(", ", features.Count == 0 ? paths : [.. paths, Given]);
        return new SequenceAnnotator(paths.SelectMany(ReadFile).Concat(given), name, onWarning);
    }

    /// <summary>The features for an id. Two versions of one accession are different sequences.</summary>
    internal SequenceAnnotation? Find(string id)
    {
        string accession = WithoutVersion(id);
        SequenceAnnotation[] versions = [.. _byAccession[accession]];
        return Array.Find(versions, annotation => annotation.Id == id)
            ?? Array.Find(versions, annotation => annotation.Id == accession)
            ?? (id == accession && versions is [var only] ? only : null);
    }

    /// <summary>Annotates at once, so that a feature which does not fit is an error here.</summary>
    internal SequenceRecord Apply(SequenceAnnotation annotation, SequenceRecord sequence)
    {
        string letters = GappedLetters.WithoutGaps(GappedLetters.Clean(sequence).Sequence);
        SequenceRecord annotated = annotation.Annotate(sequence.WithLetters(letters));
        if (annotated.FeatureTable!.Faults is [var first, ..])
        {
            throw first.ToException();
        }

        if (annotation.Length is int length && length != letters.Length)
        {
            _onWarning?.Invoke(
                $"'{sequence.Id}' has {letters.Length} letters, but the features of {Excerpt.Of(annotation.Id)} "
                + $"are for {length}. They keep their positions, and so may lie on the wrong letters.");
        }

        return annotated;
    }

    private static SequenceAnnotation Merge(IEnumerable<SequenceAnnotation> ofOneId) =>
        ofOneId.Aggregate((first, next) => first with
        {
            Place = host => first.Place(host).Concat(next.Place(host)),
            IsCircular = first.IsCircular || next.IsCircular,
            Length = first.Length ?? next.Length,
        });

    private static string WithoutVersion(string id) => Version().Replace(id, "");

    [GeneratedRegex(@"(?<=.)\.[0-9]+$")]
    private static partial Regex Version();
}
