using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign;

/// <summary>A gene or other annotated part of a sequence. <see cref="SequenceFeatures"/> gives them.</summary>
public sealed class SequenceFeature
{
    private readonly SequenceRecord? _record;

    internal SequenceFeature(Feature feature, FeatureHost host, SequenceRecord? record)
    {
        Feature = feature;
        Host = host;
        _record = record;
        (int start, int end) = feature.Location.Extent(host.Length, host.IsCircular);
        Start = start > 0 ? start : null;
        End = start > 0 ? end : null;
    }

    /// <summary>
    /// The first that it has of label, gene, gene_name, Name, locus_tag, product and ID; otherwise its type and start.
    /// </summary>
    public string Id => Feature.Id;

    /// <summary>The id of the sequence that it lies on.</summary>
    public string SequenceId => Host.Id;

    /// <summary>As the file has it, such as <c>CDS</c> or <c>promoter</c>.</summary>
    public string Type => Feature.Type;

    /// <summary><c>Forward</c> or <c>Reverse</c>; <c>Both</c> for a gene that is spliced from both strands.</summary>
    public string Strand => Feature.Location.Strand.ToString();

    /// <summary>
    /// Its left end on the forward strand, from 1; past <see cref="End"/> across the origin of a circle. Null where it
    /// lies wholly on other sequences.
    /// </summary>
    public int? Start { get; }

    /// <summary>Its right end, inclusive.</summary>
    public int? End { get; }

    /// <summary>The number of its letters, once they are spliced.</summary>
    public int Length => (int)Feature.Location.Length;

    /// <summary>In GenBank's notation, such as <c>complement(join(10..20,41..60))</c>.</summary>
    public string Location => Feature.Location.Notation(Host.Length);

    /// <summary>What it codes for; empty where the file does not say.</summary>
    public string Product => Feature.Product;

    /// <summary>
    /// Its letters in upper case, spliced, and read 5' to 3'. Those that lie on another sequence are N. Null where it
    /// comes from a file without letters.
    /// </summary>
    public string? Sequence => field ??= _record is null ? null : Feature.Location.Extract(_record.Sequence, Unknown);

    internal Feature Feature { get; }

    internal FeatureHost Host { get; }

    private char Unknown => Feature.Location.HasRemoteParts && !Nucleotides.IsNucleotide(_record!.Sequence) ? 'X' : 'N';

    /// <summary>A qualifier or GFF attribute, by its name in any case. The stated translation is not kept.</summary>
    /// <param name="name">Such as <c>protein_id</c>.</param>
    /// <returns>Its first value, which is empty for a flag such as <c>pseudo</c>; null where there is none.</returns>
    public string? GetQualifier(string name) => Feature.Find(name);

    /// <summary>The feature as a sequence to align or save.</summary>
    /// <returns>A record of its id and letters, with its product as the description.</returns>
    /// <exception cref="SeqAlignException">It comes from a file without letters.</exception>
    public SequenceRecord ToRecord() => Sequence is { } letters
        ? new SequenceRecord(Id, letters, Product) { Source = _record!.Source }
        : throw new SeqAlignException(
            "NotASequence",
            $"The feature '{Id}' has no letters, since its file has none. Give that file as the annotation of "
            + $"the sequence '{SequenceId}'.");

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>What a saved row still tells of a feature, which is neither its frame nor its genetic code.</summary>
    internal static SequenceFeature Restore(string sequenceId, string? id, string type, string location, string product)
    {
        try
        {
            var feature = new Feature(type, LocationParser.Parse(location), [new Qualifier("product", product)]);
            var host = new FeatureHost(sequenceId, FeatureHost.UnknownLength, IsCircular: false);
            return new SequenceFeature(feature with { Id = id ?? feature.Id }, host, record: null);
        }
        catch (FormatException fault)
        {
            throw new SeqAlignException("InvalidFeature", $"The feature '{id ?? type}' {fault.Message}.");
        }
    }
}
