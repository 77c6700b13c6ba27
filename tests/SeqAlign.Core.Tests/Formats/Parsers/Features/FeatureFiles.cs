using SeqAlign.Formats;

namespace SeqAlign.Tests.Formats;

/// <summary>Small annotated files, and what is read from them.</summary>
internal static class FeatureFiles
{
    public const string Letters = "TGATAACCGGTTAACCGGTTACGTGTGAAA";

    /// <summary>A GenBank record with one CDS.</summary>
    public static SequenceRecord WithCds(string location, string qualifiers = "", string letters = Letters) =>
        SequenceFile.Parse(
            $"LOCUS       p {letters.Length} bp DNA circular\nFEATURES             Location/Qualifiers\n"
            + $"     CDS             {location}\n"
            + string.Concat(qualifiers.Split('|').Select(qualifier => $"{new string(' ', 21)}{qualifier}\n"))
            + $"ORIGIN\n 1 {letters}\n//\n",
            "p.gb").Single();

    /// <summary>The features of any file, on 30 bases where it has none.</summary>
    public static IReadOnlyList<SequenceFeature> Read(byte[] file) =>
    [
        .. AnnotationReader.Read(() => new MemoryStream(file), "p.txt", warn: null, default)
            .Select(annotation => annotation.Record ?? annotation.Annotate(new SequenceRecord("p", Letters)))
            .SelectMany(new SequenceFeatures().Of),
    ];

    public static SequenceFeature Only(SequenceRecord record) => new SequenceFeatures().Of(record).Single();
}
