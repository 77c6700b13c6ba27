namespace SeqAlign.Sequences.Annotation;

/// <summary>Translates a feature as its file tells, which is more than a frame and a genetic code.</summary>
internal static class FeatureProtein
{
    private const int Codon = GeneticCode.CodonLength;
    private const int Standard = 1;
    private const int Bacterial = 11;

    /// <summary>The protein of a feature's spliced letters.</summary>
    public static string Translate(Feature feature, string bases, int geneticCode)
    {
        int skipped = feature.CodonStart - 1;
        List<char> protein = [.. GeneticCode.Of(geneticCode).Translate(bases, feature.CodonStart)];
        if (protein.Count > 0 && StartsWithMethionine(feature, bases.AsSpan(0, Codon), geneticCode))
        {
            protein[0] = 'M';
        }

        foreach ((long offset, char residue) in feature.Recodings)
        {
            if (offset < skipped || offset >= bases.Length || (offset - skipped) % Codon != 0)
            {
                continue;
            }

            int index = (int)(offset - skipped) / Codon;
            if (index < protein.Count)
            {
                protein[index] = residue;
            }
            else if (residue == '*')
            {
                // The tail of the transcript completes this stop.
                protein.Add(residue);
            }
        }

        return string.Concat(protein);
    }

    /// <summary>
    /// Plasmid maps mark tags and fragments as whole coding sequences, and bacterial genes often go without their
    /// table. So the stated translation decides where there is one, and otherwise the standard code knows only ATG.
    /// </summary>
    private static bool StartsWithMethionine(Feature feature, ReadOnlySpan<char> codon, int geneticCode)
    {
        bool isStart = GeneticCode.Of(geneticCode).IsStart(codon);
        return feature is { IsCds: true, CodonStart: 1, Location.IsStartPartial: false }
            && (feature.StatedFirstResidue is char stated
                ? stated == 'M' && (isStart || GeneticCode.Of(Bacterial).IsStart(codon))
                : isStart && geneticCode != Standard);
    }
}
