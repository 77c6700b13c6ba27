using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>The matrix of each DATA or CHARACTERS block of a NEXUS file. Other blocks are passed over.</summary>
internal sealed partial class NexusParser(LineReader lines) : BlockParser(lines)
{
    private const int MostSettings = 1_000;

    private readonly NexusWords _words = new(lines);
    private readonly Dictionary<string, string> _settings = new(StringComparer.OrdinalIgnoreCase);
    private bool _hasReadMatrix;

    public static bool StartsFile(ReadOnlySpan<byte> line) =>
        line.Length >= "#NEXUS".Length && Ascii.EqualsIgnoreCase(line[.."#NEXUS".Length], "#NEXUS"u8);

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        bool isInData = false;
        while (_words.Next()?.ToUpperInvariant() is { } command)
        {
            if (command == "MATRIX" && isInData)
            {
                _hasReadMatrix = true;
                return ReadMatrix();
            }

            List<string> words = command == ";" ? [] : RestOfCommand();
            if (command == "BEGIN")
            {
                // The number of rows may come from an earlier TAXA block.
                isInData = words is [string block] && block.ToUpperInvariant() is "DATA" or "CHARACTERS";
                string? rowCount = Setting("NTAX");
                _settings.Clear();
                _settings["NTAX"] = rowCount ?? "";
            }
            else if (command is "DIMENSIONS" or "FORMAT")
            {
                TakeSettings(words);
            }
        }

        return _hasReadMatrix
            ? null
            : throw Lines.Fault("the NEXUS file has no DATA or CHARACTERS block with a matrix.", "UnsupportedFormat");
    }

    /// <summary>A choice of letters, such as {AG}, is one column.</summary>
    [GeneratedRegex(@"[{(]([^{}()]*)[})]")]
    private static partial Regex Choice();

    private static string CodeOf(string choice, bool isProtein)
    {
        const string CodesByBases = "?ACMGRSVTWYHKDBN";
        int bases = choice.Aggregate(0, (all, letter) => all | Nucleotides.BasesOf(letter));
        return isProtein ? "X" : CodesByBases[bases].ToString();
    }

    private string? Setting(string name) => _settings.GetValueOrDefault(name)?.ToUpperInvariant();

    private int? Size(string name) =>
        int.TryParse(Setting(name), NumberStyles.None, CultureInfo.InvariantCulture, out int size) ? size : null;

    private char? Sign(string name) => _settings.GetValueOrDefault(name) is [char sign] ? sign : null;

    private List<string> RestOfCommand()
    {
        List<string> words = [];
        while (_words.Next() is { } word and not ";")
        {
            if (words.Count < MostSettings)
            {
                words.Add(word);
            }
        }

        return words;
    }

    private void TakeSettings(List<string> words)
    {
        for (int index = 0; index < words.Count && _settings.Count < MostSettings; index++)
        {
            bool hasValue = index + 2 < words.Count && words[index + 1] == "=";
            _settings[words[index]] = hasValue ? words[index + 2] : "YES";
            index += hasValue ? 2 : 0;
        }
    }

    private IReadOnlyList<SequenceRecord> ReadMatrix()
    {
        string type = Setting("DATATYPE") ?? "DNA";
        if (type is not ("DNA" or "RNA" or "NUCLEOTIDE" or "PROTEIN") || Setting("TRANSPOSE") == "YES")
        {
            string what = Setting("TRANSPOSE") == "YES" ? "is transposed" : $"holds {Excerpt.Of(type)} data";
            throw Lines.Fault($"the matrix {what}. Only rows of DNA, RNA or protein are read.", "UnsupportedFormat");
        }

        int width = Size("NCHAR") ?? throw Lines.Fault("the matrix has no NCHAR in a DIMENSIONS line above it.");
        bool isInterleaved = Setting("INTERLEAVE") is not (null or "NO");
        var rows = new AlignmentRows(Lines) { Unknown = type == "PROTEIN" ? 'X' : null };
        Dictionary<string, int> rowOf = [];
        int row = -1;
        while (NextOfMatrix() is { } word)
        {
            if (row >= 0 && (isInterleaved ? !_words.StartsLine : rows.LengthOf(row) < width))
            {
                rows.Extend(row, LettersOf(word, type == "PROTEIN"), Lines.Number, Sign("MATCHCHAR"));
            }
            else if (!isInterleaved || !rowOf.TryGetValue(word, out row))
            {
                row = rowOf[word] = rows.Add(word);
            }
        }

        IReadOnlyList<SequenceRecord> records = rows.ToRecords();
        return records[0].Length == width && records.Count == (Size("NTAX") ?? records.Count)
            ? records
            : throw Lines.Fault(
                $"the matrix has {records.Count} rows of {records[0].Length} columns, "
                + $"but its DIMENSIONS say {Size("NTAX") ?? records.Count} of {width}.");
    }

    private string? NextOfMatrix() => _words.Next() switch
    {
        null => throw Lines.Fault("the matrix is cut off: it has no closing ';'."),
        ";" => null,
        string word => word,
    };

    private string LettersOf(string word, bool isProtein)
    {
        // A choice may hold spaces, and then goes on in the next word.
        const int LongestChoice = 100;
        while (word.AsSpan().LastIndexOfAny('{', '(') is int open && open > word.AsSpan().LastIndexOfAny('}', ')'))
        {
            word += word.Length - open < LongestChoice && NextOfMatrix() is { } more
                ? more
                : throw Lines.Fault("a bracket in the matrix is never closed.");
        }

        string letters = Choice().Replace(word, choice => CodeOf(choice.Groups[1].Value, isProtein));
        char missing = Sign("MISSING") is { } sign && !char.IsAsciiLetter(sign) && sign != '-' ? sign : '?';
        return letters.Replace(missing, '?').Replace(Sign("GAP") ?? '-', '-');
    }
}
