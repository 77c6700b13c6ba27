using System.Globalization;
using System.Text.RegularExpressions;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>What the commands of one NEXUS block say of its matrix, and so what its signs stand for.</summary>
internal sealed partial class NexusFormat
{
    private const int MostSettings = 1_000;

    private readonly Dictionary<string, string> _settings = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null where the block does not say.</summary>
    public string? DataType => Setting("DATATYPE")?.ToUpperInvariant();

    public bool IsProtein => DataType == "PROTEIN";

    public bool IsInterleaved => IsOn("INTERLEAVE");

    public bool IsTransposed => IsOn("TRANSPOSE");

    public bool HasLabels => !IsOn("NOLABELS") && (Setting("LABELS") is null || IsOn("LABELS"));

    public int? RowCount => Size("NTAX");

    public int? Width => Size("NCHAR");

    /// <summary>The title of the TAXA block that this one is linked to.</summary>
    public string? TaxaTitle => Setting("TAXA");

    public char? MatchSign => Sign("MATCHCHAR");

    /// <summary>A sign that is declared both for gaps and for missing data.</summary>
    public char? DoubtfulSign => Sign("MISSING") == Sign("GAP") ? Sign("GAP") : null;

    private Dictionary<char, char> Meanings => field ??= ReadMeanings();

    /// <summary>Takes the words of a command, each a name with a value or a switch.</summary>
    public void Take(List<NexusToken> words)
    {
        for (int index = 0; index < words.Count && _settings.Count < MostSettings; index++)
        {
            bool hasValue = index + 2 < words.Count && words[index + 1].Is("=");
            string value = hasValue ? words[index + 2].Text : "YES";
            string name = words[index].Text;
            _settings[name] = words[index].Is("EQUATE") ? $"{Setting(name)} {value}" : value;
            index += hasValue ? 2 : 0;
        }
    }

    /// <summary>A letter for each column, with <c>-</c> for a gap and <c>?</c> for missing data.</summary>
    public string LettersOf(string word)
    {
        string letters = word.AsSpan().ContainsAny('{', '(')
            ? Choice().Replace(word, choice => CodeOf(choice.Groups[1].Value).ToString())
            : word;
        return Meanings.Keys.Any(letters.Contains)
            ? string.Concat(letters.Select(sign => Meanings.GetValueOrDefault(sign, sign)))
            : letters;
    }

    /// <summary>A choice of letters, such as {AG}, is one column.</summary>
    [GeneratedRegex(@"[{(]([^{}()]*)[})]")]
    private static partial Regex Choice();

    [GeneratedRegex(@"(\S)\s*=\s*([{(][^{}()]*[})]|\S)")]
    private static partial Regex Equation();

    private string? Setting(string name) => _settings.GetValueOrDefault(name);

    private bool IsOn(string name) => Setting(name)?.ToUpperInvariant() is not (null or "NO");

    private int? Size(string name) =>
        int.TryParse(Setting(name), NumberStyles.None, CultureInfo.InvariantCulture, out int size) ? size : null;

    private char? Sign(string name) => Setting(name) is [char sign] ? sign : null;

    private char CodeOf(string choice)
    {
        string members = string.Concat(choice.Where(sign => !" ,/{}()".Contains(sign)));
        string capitals = string.Concat(members.ToUpperInvariant().Distinct().Order());
        return capitals switch
        {
            [_] => members[0],
            "DN" when IsProtein => 'B',
            "EQ" when IsProtein => 'Z',
            "IL" when IsProtein => 'J',
            [_, ..] when !IsProtein && Nucleotides.AreAllCodes(capitals) => Nucleotides.CodeFor(capitals),
            _ => '?',
        };
    }

    /// <summary>A code that is only given its usual meaning, such as U=T, stays as it is written.</summary>
    private bool IsUsual(char sign, char meaning) => IsProtein
        ? "BZJUOX".Contains(char.ToUpperInvariant(sign)) && "BZJX?".Contains(char.ToUpperInvariant(meaning))
        : Nucleotides.BasesOf(sign) is > 0 and int bases
            && bases == (meaning == '?' ? Nucleotides.AnyBase : Nucleotides.BasesOf(meaning));

    private Dictionary<char, char> ReadMeanings()
    {
        List<(char Sign, char Meaning)> declared = [.. Equation().Matches(Setting("EQUATE") ?? "")
            .Select(equation => (equation.Groups[1].Value[0], CodeOf(equation.Groups[2].Value)))];
        declared.AddRange(Sign("MISSING") is { } missing ? [(missing, '?')] : []);
        declared.AddRange(Sign("GAP") is { } gap ? [(gap, GappedLetters.Gap)] : []);
        Dictionary<char, char> meanings = [];
        foreach ((char sign, char meaning) in declared.Where(pair => !IsUsual(pair.Sign, pair.Meaning)))
        {
            meanings.TryAdd(char.ToUpperInvariant(sign), meaning);
            meanings.TryAdd(char.ToLowerInvariant(sign), meaning);
            meanings[sign] = meaning;
        }

        return meanings;
    }
}
