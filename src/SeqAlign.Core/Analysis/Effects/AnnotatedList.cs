namespace SeqAlign.Analysis.Effects;

/// <summary>Names a query's differences as users see them, with their features and effects.</summary>
internal static class AnnotatedList
{
    /// <summary>
    /// In the reference's order. An uncertain difference shifts no frame for the others, and its own effect is that
    /// which it would have if all were real.
    /// </summary>
    public static AnnotatedVariant[] Of(ComparedRows rows, Finding[] findings, FeatureMap features)
    {
        List<Consequence>[] Find(Converter<Finding, Difference> reading) =>
            Consequences.Of(rows, Array.ConvertAll(findings, reading), features);
        List<Consequence>[] ofSure = Find(finding => finding.Settled);
        bool hasUncertain = Array.Exists(findings, finding => finding.IsUncertain);
        List<Consequence>[] ofAll = hasUncertain ? Find(finding => finding.Difference) : ofSure;
        List<AnnotatedVariant> variants = [];
        for (int index = 0; index < findings.Length; index++)
        {
            (Difference difference, int? quality, bool isUncertain) = findings[index];
            Variant variant = VariantList.Describe(rows, difference);
            foreach (Consequence consequence in (isUncertain ? ofAll : ofSure)[index])
            {
                variants.Add(new AnnotatedVariant(variant, consequence) { Quality = quality, Uncertain = isUncertain });
            }
        }

        return variants.Count < 2 ? [.. variants] : [.. variants.OrderBy(variant => variant.Position)];
    }

    public static AnnotatedVariant[] Choose(AnnotatedVariant[] all, bool includeUnknown, bool includeUncertain) =>
        Array.FindAll(all, one => one.Uncertain ? includeUncertain : includeUnknown || one.Kind != VariantType.Unknown);
}
