using System.Runtime.CompilerServices;
using SeqAlign.Comparing;
using SeqAlign.Model;
using SeqAlign.Results.Saved;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>
/// Comparisons as the page reads them: positions and changes, but no rows. A reference, a change or an effect is
/// written with the first sample that has it, and after that by its number.
/// </summary>
internal sealed class ComparisonData
{
    /// <summary>Poor reads have many doubtful places, so those are counted apart and crowd out no change.</summary>
    private const int MostTraces = 5_000;

    private const int LongestChange = 60;

    private readonly OrderedDictionary<string, bool> _columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConditionalWeakTable<Reference, StrongBox<int>> _seenReferences = [];
    private readonly Numbered<string> _references = new();
    private readonly Numbered<(int Reference, string Change)> _changes = new();
    private readonly Numbered<Raw> _effects = new();
    private int _tracesOfChanges;
    private int _tracesOfDoubts;

    public IEnumerable<string> Columns => _columns.Keys;

    /// <summary>Also a copy that has only its columns, but not the alignment that a comparison gives.</summary>
    public static bool IsComparison(IResultRow result) =>
        Enum.GetNames<ComparisonVerdict>().Contains(result.ReadText(nameof(Comparison.Verdict)))
        && result[nameof(Alignment.AlignedQuery)] is null;

    public Raw Of(IResultRow result)
    {
        Comparison? comparison = (result.Source as ComparedAlignment)?.Comparison;
        foreach (string name in result.Names)
        {
            _columns.TryAdd(name, true);
        }

        // The page spells the lists of changes from the calls.
        Raw cells = List(_columns.Keys.Select(name => comparison is not null && IsList(name) ? null : result[name]));
        return comparison?.TargetStart is null
            ? Members(("sample", cells), ("isCopy", comparison is null ? true : null))
            : Placed(comparison, cells);
    }

    private static bool IsList(string column) =>
        column is nameof(Comparison.Changes) or nameof(Comparison.ProteinChanges);

    private static string Shortened(string change) =>
        change.Length > LongestChange ? change[..LongestChange] + "…" : change;

    private static Raw ChangeOf(Variant variant) => List<object>(
    [
        Shortened(variant.Change), variant.Type, variant.Position, variant.Reference.Length, variant.Alternate.Length,
    ]);

    private static Raw EffectOf(AnnotatedVariant variant) =>
        List([variant.Feature, variant.Effect, Shortened(variant.ProteinChange)]);

    private Raw Placed(Comparison comparison, Raw cells)
    {
        PlacedPair pair = comparison.Pair;
        EditPath path = pair.PathFromQueryStart;
        int reference = NumberOf(pair.Reference);
        var traces = TraceData.For(pair);
        Raw calls = List(comparison.Variants
            .GroupBy(variant => (variant.Change, variant.QueryPosition))
            .Select(inEachGene => CallOf([.. inEachGene], reference, traces)));
        IEnumerable<Raw> covered = comparison.Covered.Select(range =>
            List([pair.TargetPositions.At(range.Start.Value), range.End.Value - range.Start.Value]));
        return Members(
            ("sample", cells),
            ("reference", reference),
            ("span", List([comparison.TargetStart, path.TargetEnd - path.TargetStart])),
            ("covered", List(covered)),
            ("calls", calls),
            ("hasTrace", traces is null ? null : true),
            ("isPoor", comparison.Doubts.OfQuality is null ? null : true),
            ("hasMovedParts", comparison.Doubts.OfOrder is null ? null : true),
            ("isInRepeat", comparison.Doubts.OfPlace is null ? null : true),
            ("isMixed", comparison.Doubts.OfMixture is null ? null : true),
            ("newReferences", _references.TakeNew()),
            ("newChanges", _changes.TakeNew()),
            ("newEffects", _effects.TakeNew()));
    }

    /// <summary>Each call of a comparison reads its reference anew, so equal ones are known by their content.</summary>
    private int NumberOf(Reference reference) => _seenReferences.GetOrAdd(reference, _ =>
    {
        Raw json = ReferenceData.Of(reference);
        return new StrongBox<int>(_references.NumberOf(ReferenceData.Digest(reference, json), () => json));
    }).Value;

    /// <summary>The change and its effects; where there is more to say, its doubt, quality and trace too.</summary>
    private Raw CallOf(AnnotatedVariant[] inEachGene, int reference, TraceData? traces)
    {
        AnnotatedVariant variant = inEachGene[0];
        bool isUnknown = variant.Kind == VariantType.Unknown;
        Raw effects = List(isUnknown ? [] : inEachGene.Select(EffectOf));
        int change = _changes.NumberOf((reference, variant.Change), () => ChangeOf(variant));
        int effect = _effects.NumberOf(effects, () => effects);
        if (!variant.Uncertain && variant.Quality is null && traces is null)
        {
            return List([change, effect]);
        }

        ref int drawn = ref variant.Uncertain || isUnknown ? ref _tracesOfDoubts : ref _tracesOfChanges;
        Raw? trace = traces is not null && drawn++ < MostTraces ? traces.Around(variant) : null;
        return List<object?>([change, effect, variant.Uncertain, variant.Quality, trace]);
    }

    /// <summary>Numbers distinct things from 0, and keeps the JSON of those that are not yet written.</summary>
    private sealed class Numbered<TKey>
        where TKey : notnull
    {
        private readonly Dictionary<TKey, int> _numbers = [];
        private readonly List<Raw> _unwritten = [];

        public int NumberOf(TKey key, Func<Raw> describe)
        {
            if (_numbers.TryAdd(key, _numbers.Count))
            {
                _unwritten.Add(describe());
            }

            return _numbers[key];
        }

        public Raw? TakeNew()
        {
            Raw? json = _unwritten.Count == 0 ? null : List(_unwritten);
            _unwritten.Clear();
            return json;
        }
    }
}
