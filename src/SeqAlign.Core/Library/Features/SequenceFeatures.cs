using SeqAlign.Formats;
using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// Gives the features of records and files, in the file's order, and without <c>source</c> and <c>region</c>.
/// </summary>
/// <example>
/// <code>
/// foreach (SequenceFeature gene in new SequenceFeatures().Read("plasmid.gb").Where(one => one.Type == "CDS"))
/// {
///     Console.WriteLine($"{gene.Id} {gene.Location} {Translator.TranslateFeature(gene)[0].Sequence}");
/// }
/// </code>
/// </example>
public sealed class SequenceFeatures
{
    /// <summary>Is told what a reader had to assume.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Is told of each feature that cannot be read or lies beyond its sequence, and the rest go on. Without it, such
    /// a feature throws.
    /// </summary>
    public Action<SeqAlignException>? OnError { get; init; }

    /// <summary>The features that a record has from its file, or from a <see cref="SequenceAnnotator"/>.</summary>
    /// <param name="record">Any record; most formats give none with features.</param>
    /// <returns>The features, each with its letters.</returns>
    public IReadOnlyList<SequenceFeature> Of(SequenceRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        FeatureTable? table = record.FeatureTable;
        return table is null ? [] : Show(new FeatureList(table.Stated, table.Faults), FeatureHost.Of(record), record);
    }

    /// <summary>Streams the features of a GenBank, EMBL, SnapGene, GFF3 or GTF file, plain or gzip.</summary>
    /// <param name="path">The file, which is opened when enumeration starts.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The features, which have no letters where the file has none.</returns>
    public IEnumerable<SequenceFeature> Read(string path, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return AnnotationReader.Read(() => TextInput.OpenFile(path), path, OnWarning, cancellation).SelectMany(Of);
    }

    private IReadOnlyList<SequenceFeature> Of(SequenceAnnotation annotation)
    {
        if (annotation.Record is { } record)
        {
            return Of(record);
        }

        var host = new FeatureHost(
            annotation.Id, annotation.Length ?? FeatureHost.UnknownLength, annotation.IsCircular);
        return Show(annotation.Place(host), host, record: null);
    }

    private SequenceFeature[] Show(FeatureList list, FeatureHost host, SequenceRecord? record)
    {
        foreach (FeatureFault fault in list.Faults)
        {
            (OnError ?? throw fault.ToException())(fault.ToException());
        }

        return [.. list.Features.Where(one => !one.IsSource).Select(one => new SequenceFeature(one, host, record))];
    }
}
