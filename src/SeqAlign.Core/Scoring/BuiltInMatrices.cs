using SeqAlign.Scoring.MatrixText;

namespace SeqAlign.Scoring;

/// <summary>The matrices embedded from the Matrices folder.</summary>
internal static class BuiltInMatrices
{
    private const string Blosum = "Henikoff and Henikoff 1992";
    private const string Pam = "Dayhoff, Schwartz and Orcutt 1978";

    // BLOSUM80 also circulates in third bits; this is BLAST's, whose statistics are published.
    private static readonly (string Name, string Source, double? Scale)[] Catalogue =
    [
        ("BLOSUM45", Blosum, 3),
        ("BLOSUM50", Blosum, 3),
        ("BLOSUM62", Blosum, 2),
        ("BLOSUM80", Blosum, 2),
        ("BLOSUM90", Blosum, 2),
        ("PAM30", Pam, 2),
        ("PAM70", Pam, 2),
        ("PAM120", Pam, 2),
        ("PAM250", Pam, 3),
        ("NUC.4.4", "Lowe 1992", null),
    ];

    private static readonly Dictionary<string, Lazy<SubstitutionMatrix>> ByName = Catalogue.ToDictionary(
        entry => entry.Name,
        entry => new Lazy<SubstitutionMatrix>(() => Load(entry.Name).WithOrigin(entry.Source, entry.Scale)),
        StringComparer.OrdinalIgnoreCase);

    public static IReadOnlyList<string> Names { get; } = [.. Catalogue.Select(entry => entry.Name)];

    public static SubstitutionMatrix? Find(string name) =>
        ByName.GetValueOrDefault(name.Equals("EDNAFULL", StringComparison.OrdinalIgnoreCase) ? "NUC.4.4" : name)?.Value;

    /// <summary>A matrix's name, marked where a saved result would mistake it for a built-in one.</summary>
    public static string DistinctName(SubstitutionMatrix matrix) =>
        Find(matrix.Name) is { } builtIn && builtIn != matrix && !ScoresAlike(matrix, builtIn)
            ? $"{matrix.Name} (custom)"
            : matrix.Name;

    public static SeqAlignException Unknown(string name) =>
        new("UnknownMatrix", $"There is no matrix '{name}'. The built-in ones are {string.Join(", ", Names)}.");

    private static bool ScoresAlike(SubstitutionMatrix matrix, SubstitutionMatrix builtIn)
    {
        char[] shared = [.. builtIn.Letters.Intersect(matrix.Letters)];
        return builtIn.Background.Letters.All(shared.Contains)
            && shared.All(query => shared.All(target => matrix[query, target] == builtIn[query, target]));
    }

    private static SubstitutionMatrix Load(string name)
    {
        Stream resource = typeof(BuiltInMatrices).Assembly.GetManifestResourceStream("Matrices/" + name)!;
        using var text = new StreamReader(resource);
        return MatrixReader.Parse(text.ReadToEnd(), name);
    }
}
