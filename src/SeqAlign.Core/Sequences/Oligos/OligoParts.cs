using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace SeqAlign.Sequences.Oligos;

/// <summary>
/// Takes an oligo apart into bases and labels. Many of its signs could also stand in a peptide or an aligned row, so
/// the weaker the sign, the more plainly the rest must be DNA or RNA.
/// </summary>
internal static partial class OligoParts
{
    private const int FewestBases = 10;
    private const int FewestBasesBesideUnknownLabel = 15;
    private const int LongestUnknownLabel = 16;

    private static readonly SearchValues<char> SmallCodes = SearchValues.Create("yswkbhvn");
    private static readonly SearchValues<char> CountedBases = SearchValues.Create("ACGTUNV0123456789");

    private enum Role
    {
        Bases,
        Number,
        Label,

        /// <summary>At an end it is a label. Within, it may as well take the place of a base.</summary>
        UnknownLabel,
        Unreadable,
    }

    /// <param name="text">What stands between the marks of the ends.</param>
    /// <param name="hasEnds">Whether there were such marks, which leave no doubt that this is an oligo.</param>
    public static Oligo? Read(string text, bool hasEnds)
    {
        Part[] parts = [.. Token().Matches(text).Select(token => PartOf(token, text))];
        int first = Array.FindIndex(parts, part => part.Role == Role.Bases);
        int last = Array.FindLastIndex(parts, part => part.Role == Role.Bases);
        bool isUnreadable = first < 0
            || Array.Exists(parts, part => part.Role == Role.Unreadable)
            || Array.Exists(parts[first..last], part => part.Role == Role.UnknownLabel);
        if (isUnreadable || (!hasEnds && SignOfRow().IsMatch(text)))
        {
            return null;
        }

        bool hasVendorsCode = VendorsCode().IsMatch(text);
        string written = string.Concat(parts.Select(part => part.Letters));
        string bases = WithoutSigns(written, isSigned: hasVendorsCode || written.AsSpan().ContainsAny('*', '+'));
        bool isModified = bases != written || Array.Exists(parts, part => part.IsModification);
        bool hasUnknownLabel = Array.Exists(parts, part => part.Role == Role.UnknownLabel);
        bool isOligo = hasEnds || hasVendorsCode || ArePlainBases(bases, hasUnknownLabel);
        return isOligo && Nucleotides.AreAllCodes(bases) ? new Oligo(bases, isModified) : null;
    }

    private static bool ArePlainBases(string bases, bool hasUnknownLabel)
    {
        string capitals = bases.ToUpperInvariant().Replace('I', 'N');
        bool isVaried = "ACGTU".Count(capitals.Contains) > 2;
        int fewest = hasUnknownLabel ? FewestBasesBesideUnknownLabel : FewestBases;
        return bases.Length >= fewest && (isVaried || !hasUnknownLabel) && Nucleotides.IsNucleotide(capitals);
    }

    /// <summary>A lone r, m or d is an ambiguity code in small letters, unless the oligo has other signs too.</summary>
    private static string WithoutSigns(string letters, bool isSigned)
    {
        bool hasSmallCodes = letters.AsSpan().ContainsAny(SmallCodes);
        bool hasSugars = SureSugar().IsMatch(letters) || (isSigned && !hasSmallCodes);
        return Linkage().Replace(hasSugars ? Sugar().Replace(letters, "") : letters, "");
    }

    private static Part PartOf(Match token, string text)
    {
        GroupCollection groups = token.Groups;
        if (groups["word"].Success)
        {
            int end = token.Index + token.Length;
            bool isHyphenated = text.AsSpan(0, token.Index).TrimEnd().EndsWith('-')
                || text.AsSpan(end).TrimStart().StartsWith('-');
            return WordPart(token.Value, isHyphenated);
        }

        if (groups["stretch"].Success)
        {
            return Part.Modified(groups["stretch"].Value);
        }

        if (groups["code"].Success)
        {
            string code = groups["code"].Value;
            return VendorsCode().IsMatch(token.Value) || Modifications.IsLabel(code) ? NamedPart(code) : Part.Unread;
        }

        return groups["bracketed"].Success ? BracketedPart(token) : Part.Unread;
    }

    private static Part WordPart(string word, bool isHyphenated)
    {
        // Between spaces, MGB may be a degenerate codon.
        bool mayBeCodon = word.Length <= GeneticCode.CodonLength && !isHyphenated && Nucleotides.AreAllCodes(word);
        if (Modifications.IsLabel(word) && !mayBeCodon)
        {
            return new Part(Role.Label, "", IsModification: true);
        }

        if (word.All(char.IsAsciiDigit))
        {
            return new Part(Role.Number, "", IsModification: false);
        }

        if (Nucleotides.AreAllCodes(Linkage().Replace(Sugar().Replace(word, ""), "")))
        {
            return new Part(Role.Bases, word, IsModification: false);
        }

        return isHyphenated && word.All(char.IsAsciiLetterOrDigit) ? UnknownPart(word) : Part.Unread;
    }

    private static Part BracketedPart(Match token)
    {
        string content = token.Groups["bracketed"].Value;
        if (Choice().IsMatch(token.Value))
        {
            return Part.Modified(Nucleotides.CodeFor(content.Where(char.IsAsciiLetter)).ToString());
        }

        if (SignedBase().Match(content) is not { Success: true } signed)
        {
            return NamedPart(content);
        }

        Group count = token.Groups["count"];
        int copies = count.Success ? int.Parse(count.ValueSpan, CultureInfo.InvariantCulture) : 1;
        return Part.Modified(new string(signed.Value[^1], copies));
    }

    private static Part NamedPart(string name)
    {
        if (Modifications.BaseOf(name) is { } letter)
        {
            return Part.Modified(letter.ToString());
        }

        return Modifications.IsLabel(name) ? new Part(Role.Label, "", IsModification: true) : UnknownPart(name);
    }

    /// <summary>Bases with a slip among them, or with a count as in T30VN, must not be dropped as a label.</summary>
    private static Part UnknownPart(string name)
    {
        bool isMostlyBases = 3 * name.Count(letter => Nucleotides.DigitOf(letter) >= 0) >= 2 * name.Length;
        bool mayBeLabel = name.Length <= LongestUnknownLabel
            && name.AsSpan().ContainsAnyExcept(CountedBases)
            && !isMostlyBases
            && !Nucleotides.AreAllCodes(name);
        return mayBeLabel ? new Part(Role.UnknownLabel, "", IsModification: true) : Part.Unread;
    }

    [GeneratedRegex(
        @"[rd]\((?<stretch>[ACGTU]+)\)|/(?<code>[^/]+)/|[\[({](?<bracketed>[^\[\](){}]+)[\])}](?<count>[0-9]{1,3})?"
        + @"|(?<word>[A-Za-z0-9*+.]+)|[^-\s]")]
    private static partial Regex Token();

    // The 5, 3 or i says where it sits.
    [GeneratedRegex(@"/([53]|i(?=[a-z]*[A-Z0-9]))[\w.+-]+/")]
    private static partial Regex VendorsCode();

    // A star that links no two parts is a stop, and such a hyphen is a gap.
    [GeneratedRegex(@"^[-*]|[-*]{2}|[-*]$")]
    private static partial Regex SignOfRow();

    [GeneratedRegex(@"\*|\+(?=[A-Za-z])")]
    private static partial Regex Linkage();

    [GeneratedRegex("(dd|[rmdf])(?=[ACGTUIN])")]
    private static partial Regex Sugar();

    [GeneratedRegex("(r[ACGUN]){2}|(m[ACGU]){2}|(d[ACGT]){2}|[rmd][UI]|f[ACGU]|dT$|ddC$")]
    private static partial Regex SureSugar();

    [GeneratedRegex(@"^([\[(][ACGTU]([/,][ACGTU]){1,3}[\])]|\[[ACGT]{2,4}\])$")]
    private static partial Regex Choice();

    [GeneratedRegex(@"^(\+|dd|[rmdf])?[ACGTUIN]$")]
    private static partial Regex SignedBase();

    private readonly record struct Part(Role Role, string Letters, bool IsModification)
    {
        public static Part Unread => new(Role.Unreadable, "", IsModification: false);

        public static Part Modified(string letters) => new(Role.Bases, letters, IsModification: true);
    }
}
