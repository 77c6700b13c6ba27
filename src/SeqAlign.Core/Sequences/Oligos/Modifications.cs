using System.Text.RegularExpressions;

namespace SeqAlign.Sequences.Oligos;

/// <summary>The names that vendors give to an oligo's modifications, with or without the 5, 3 or i of a code.</summary>
internal static partial class Modifications
{
    /// <summary>Whether the name is that of a dye, a quencher, a linker or a cap, none of which pairs.</summary>
    public static bool IsLabel(string name) => Label().IsMatch(name);

    /// <summary>The letter of a modification that takes the place of a base; null for any other.</summary>
    public static char? BaseOf(string name)
    {
        if (Universal().IsMatch(name))
        {
            return 'N';
        }

        // An inverted base caps the end, and does not pair.
        bool isInverted = name.Contains("inv", StringComparison.OrdinalIgnoreCase);
        return !isInverted && ModifiedBase().IsMatch(name) ? name[^1] : null;
    }

    [GeneratedRegex(
        @"^[53i]?(6-?)?(FAM|HEX|TET|JOE|ROX|VIC|NED|PET|ABY|JUN|MAX|SUN|YY|AMCA|FITC|TAMRA|TAM|Cy[0-9](\.5)?|ATTO\w*"
        + @"|MGB(-?NFQ)?|NFQ|BHQ[-_]?[0-9]?|BBQ|QSY[0-9]*|ZEN|TAO|IABkFQ|IBFQ|Dabcyl|Eclipse"
        + @"|Biotin|Btn|TEG|DIG|Phos|SH|NH2|C(3|6|7|12)|Sp(C?[0-9]+|PC)|Inv-?d?dT)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex(@"(d[ACGTUI]|deoxy[IU]|(2F|MOEr|2OMe)[ACGTU]|(Fluor|C6|Amino)T|5?MeC)$")]
    private static partial Regex ModifiedBase();

    // Nitroindole, and a sugar without its base.
    [GeneratedRegex("NitInd$|^[53i]dSp$")]
    private static partial Regex Universal();
}
