using System.Globalization;

namespace SeqAlign.Results.Saved;

/// <summary>Reads the values of an <see cref="IResultRow"/>, which a file may have turned into text.</summary>
internal static class ResultRows
{
    public static bool HasRows(this IResultRow row) => row.Source is not null
        || (row[nameof(Alignment.AlignedQuery)] is string && row[nameof(Alignment.AlignedTarget)] is string);

    /// <summary>Null where the value is missing or empty.</summary>
    public static string? ReadText(this IResultRow row, string name) =>
        Convert.ToString(row[name], CultureInfo.InvariantCulture) is { Length: > 0 } text ? text : null;

    /// <summary>Null where the value is missing or empty.</summary>
    public static double? ReadNumber(this IResultRow row, string name)
    {
        if (row.ReadText(name) is not { } text)
        {
            return null;
        }

        bool mustBeWhole = SavedNumber.IsCount(name);
        return row.FindNumber(name) is { } value && double.IsFinite(value) && (!mustBeWhole || value == (int)value)
            ? value
            : throw new SeqAlignException(
                "NotAnAlignment", $"{name} is '{text}', which is not a {(mustBeWhole ? "whole " : "")}number.");
    }

    /// <summary>Null where the value is missing or empty.</summary>
    public static Strand? ReadStrand(this IResultRow row) => row.ReadText(nameof(Alignment.Strand)) switch
    {
        null => null,
        string text when text.Equals(nameof(Strand.Reverse), StringComparison.OrdinalIgnoreCase) => Strand.Reverse,
        _ => Strand.Forward,
    };

    public static ResultMode ReadMode(this IResultRow row) =>
        Enum.TryParse(row.ReadText(nameof(Alignment.Mode)), ignoreCase: true, out ResultMode mode)
        && Enum.IsDefined(mode)
            ? mode
            : ResultMode.None;

    /// <summary>Null also where the column holds no frame, since users may have their own of that name.</summary>
    public static int? ReadFrame(this IResultRow row) =>
        row.FindNumber(Translation.FrameColumn) is (-3 or -2 or -1 or 1 or 2 or 3) and double frame ? (int)frame : null;

    /// <summary>Null also where the value is no number.</summary>
    public static double? FindNumber(this IResultRow row, string name) => row[name] switch
    {
        double number => number,
        IConvertible number and (int or long or float or decimal) => number.ToDouble(CultureInfo.InvariantCulture),
        _ => row.ReadText(name) is { } text ? SavedNumber.Parse(name, text, row.ReadText) : null,
    };

    /// <summary>
    /// What a cell was before it was saved as text: in a numeric column, a number or null where the text allows, and
    /// otherwise that text. The row's other cells can tell how to read it.
    /// </summary>
    public static object? ValueOf(string name, string text, Func<string, string?> textOf) =>
        text.Length == 0 && SavedNumber.IsNumeric(name) ? null : SavedNumber.Parse(name, text, textOf) ?? (object)text;

    /// <summary>The start of an error about a row that lacks something.</summary>
    public static string Lacks(this IResultRow row, string what)
    {
        const int MostNamesShown = 8;
        return $"The input has the columns {string.Join(", ", row.Names.Take(MostNamesShown))}, but not {what}.";
    }
}
