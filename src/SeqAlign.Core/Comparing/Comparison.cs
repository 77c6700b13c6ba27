using SeqAlign.Analysis;
using SeqAlign.Analysis.Effects;
using SeqAlign.Comparing;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>How a read, a clone or a genome differs from its reference. Positions are 1-based and inclusive.</summary>
public sealed class Comparison
{
    private const int FewestUnalignedOfPartial = 20;

    private readonly TargetCatalog? _targets;
    private readonly AlignedSpan _span;

    internal Comparison(PlacedPair pair, Finding[] findings, TargetCatalog? targets)
    {
        Pair = pair;
        Findings = findings;
        _targets = targets;
        EditPath path = pair.PathFromQueryStart;
        _span = AlignedSpan.Around(path.TargetStart, path.TargetEnd, pair.TargetLength);
    }

    /// <summary>The query's id.</summary>
    public string QueryId => Pair.Query.Id;

    /// <summary>The reference's id.</summary>
    public string TargetId => Pair.Reference.Sequence.Id;

    /// <summary><c>Unrelated</c>, <c>Different</c>, <c>Partial</c> or <c>Same</c>.</summary>
    public string Verdict => GetVerdict().ToString();

    /// <summary><c>Forward</c>, or <c>Reverse</c> where the query reads the reference's other strand.</summary>
    public string Strand => GetStrand().ToString();

    /// <summary>The first aligned position of the reference; null for an unrelated query.</summary>
    public int? TargetStart => _span.Start;

    /// <summary>The last one, which is below the first across the origin of a circle.</summary>
    public int? TargetEnd => _span.End;

    /// <summary>The share of the reference that trusted letters or a deletion account for, from 0 to 1.</summary>
    public double TargetCoverage =>
        Covered.Sum(range => range.End.Value - range.Start.Value) / Math.Max(1.0, Pair.TargetLength);

    /// <summary>The number of letters that are replaced one for one.</summary>
    public int Substitutions => CountOf(VariantType.Substitution);

    /// <summary>The number of insertions, of any length.</summary>
    public int Insertions => CountOf(VariantType.Insertion);

    /// <summary>The number of deletions, of any length.</summary>
    public int Deletions => CountOf(VariantType.Deletion);

    /// <summary>The differences that are left out, for a poor quality or for lying near an unaligned end.</summary>
    public int Uncertain => Findings.Count(finding => finding.IsUncertain);

    /// <summary>The query's trusted letters that have no place in the alignment.</summary>
    public int Unaligned { get; internal init; }

    /// <summary>The variants in the reference's order, such as <c>C241T, del21765-21770</c>.</summary>
    public string Changes => field ??= string.Join(", ", GetVariants().Select(variant => variant.Change).Distinct());

    /// <summary>Each distinct change of a protein, such as <c>S:N501Y</c>, without the silent ones.</summary>
    public string ProteinChanges => field ??= string.Join(", ", GetVariants()
        .Where(variant => variant.ProteinChange.Length > 0 && variant.GetEffect() != VariantEffect.Synonymous)
        .Select(variant => $"{variant.Feature}:{variant.ProteinChange}")
        .Distinct());

    internal PlacedPair Pair { get; }

    /// <summary>In the order of the pair's path.</summary>
    internal Finding[] Findings { get; }

    /// <summary>With the unknown and the uncertain ones.</summary>
    internal AnnotatedVariant[] Variants { get; init; } = [];

    /// <summary>What counts in <see cref="TargetCoverage"/>, in letters along the pair's target positions.</summary>
    internal Range[] Covered { get; init; } = [];

    internal ComparisonDoubts Doubts { get; init; }

    /// <summary><see cref="Verdict"/> as an enum.</summary>
    public ComparisonVerdict GetVerdict() => Unaligned switch
    {
        _ when TargetStart is null => ComparisonVerdict.Unrelated,
        _ when Array.Exists(Findings, one => one.Settled.Kind != VariantType.Unknown) => ComparisonVerdict.Different,
        >= FewestUnalignedOfPartial => ComparisonVerdict.Partial,
        _ => ComparisonVerdict.Same,
    };

    /// <summary><see cref="Strand"/> as an enum.</summary>
    public Strand GetStrand() => Pair.Placement.Strand;

    /// <summary>The changes in the reference's order, each once for every coding feature that it touches.</summary>
    /// <param name="includeUnknown">Adds the runs of N, and the parts that lie in another order.</param>
    /// <param name="includeUncertain">Adds the differences that <see cref="Uncertain"/> counts.</param>
    /// <returns>The variants.</returns>
    public IReadOnlyList<AnnotatedVariant> GetVariants(bool includeUnknown = false, bool includeUncertain = false) =>
        AnnotatedList.Choose(Variants, includeUnknown, includeUncertain);

    /// <summary>
    /// The rows, with uncertain differences too. They are scored as by default, under which they need not be optimal.
    /// </summary>
    public Alignment GetAlignment() => new ComparedAlignment(this, _targets);

    /// <summary>The ids and the verdict.</summary>
    public override string ToString() => $"{QueryId} vs {TargetId}: {Verdict}";

    /// <summary>Rows in which whatever is not believed is unknown.</summary>
    internal ComparedRows SettledRows() => Pair.SpellRows(Array.ConvertAll(Findings, finding => finding.Settled));

    private int CountOf(VariantType kind) => Findings.Count(finding => finding.Settled.Kind == kind);
}
