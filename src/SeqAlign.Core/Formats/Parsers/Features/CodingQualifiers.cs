using System.Globalization;
using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Reads the qualifiers that say how a feature is translated.</summary>
internal static partial class CodingQualifiers
{
    public const string Translation = "translation";

    private const string Residues = "ARNDCQEGHILKMFPSTWYVUOBZJ*";

    private static readonly string[] ResidueNames =
    [
        "ALA", "ARG", "ASN", "ASP", "CYS", "GLN", "GLU", "GLY", "HIS", "ILE", "LEU", "LYS", "MET", "PHE", "PRO", "SER",
        "THR", "TRP", "TYR", "VAL", "SEC", "PYL", "ASX", "GLX", "XLE", "TERM",
    ];

    /// <summary>A feature under its qualifiers. Of a stated translation, only the first residue counts.</summary>
    /// <exception cref="FormatException">A value is out of range.</exception>
    public static Feature ToFeature(string type, FeatureLocation location, List<Qualifier> qualifiers)
    {
        string? protein = qualifiers.Find(qualifier => qualifier.Name == Translation).Value;
        var feature = new Feature(type, location, [.. qualifiers.Where(qualifier => qualifier.Name != Translation)]);
        return feature with
        {
            CodonStart = NumberOf(feature, "codon_start", start => start is >= 1 and <= GeneticCode.CodonLength),
            GeneticCode = NumberOf(feature, "transl_table", GeneticCode.Exists),
            StatedFirstResidue = protein is [char first, ..] ? char.ToUpperInvariant(first) : null,
            Recodings = [.. qualifiers.Where(qualifier => qualifier.Name == "transl_except")
                .SelectMany(qualifier => RecodingsOf(qualifier.Value, location))],
        };
    }

    private static int NumberOf(Feature feature, string name, Func<int, bool> isValid) => feature.Find(name) switch
    {
        null or "" => 1,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out int number) && isValid(number) => number,
        var text => throw new FormatException($"has the {name} {Excerpt.Of(text)}, which does not exist"),
    };

    private static IEnumerable<Recoding> RecodingsOf(string text, FeatureLocation location)
    {
        foreach (Match exception in ExceptedCodon().Matches(text))
        {
            FeaturePart codon = LocationParser.Parse(exception.Groups["codon"].Value).Parts[0];
            int residue = Array.IndexOf(ResidueNames, exception.Groups["residue"].Value.ToUpperInvariant());
            if (location.OffsetOf(codon.IsReverse ? codon.End : codon.Start) is long offset)
            {
                yield return new Recoding(offset, residue < 0 ? 'X' : Residues[residue]);
            }
        }
    }

    [GeneratedRegex(@"pos:(?<codon>[^:]+),\s*aa:\s*(?<residue>\w+)")]
    private static partial Regex ExceptedCodon();
}
