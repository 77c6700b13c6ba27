using SeqAlign.Formats;

namespace SeqAlign.Scoring;

/// <summary>The matrices embedded from the Matrices folder.</summary>
internal static class BuiltInMatrices
{
    public static readonly IReadOnlyList<string> Names =
        ["BLOSUM45", "BLOSUM50", "BLOSUM62", "BLOSUM80", "BLOSUM90", "PAM30", "PAM70", "PAM120", "PAM250", "NUC.4.4"];

    private static readonly Dictionary<string, Lazy<SubstitutionMatrix>> ByName =
        Names.ToDictionary(name => name, name => new Lazy<SubstitutionMatrix>(() => Load(name)), StringComparer.OrdinalIgnoreCase);

    public static SubstitutionMatrix? Find(string name) =>
        ByName.GetValueOrDefault(name.Equals("EDNAFULL", StringComparison.OrdinalIgnoreCase) ? "NUC.4.4" : name)?.Value;

    public static SeqAlignException Unknown(string name) =>
        new("UnknownMatrix", $"There is no matrix '{name}'. The built-in ones are {string.Join(", ", Names)}.");

    private static SubstitutionMatrix Load(string name)
    {
        using var text = new StreamReader(typeof(BuiltInMatrices).Assembly.GetManifestResourceStream("Matrices/" + name)!);
        return MatrixReader.Parse(text.ReadToEnd(), name);
    }
}
