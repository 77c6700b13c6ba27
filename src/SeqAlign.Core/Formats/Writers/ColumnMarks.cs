using SeqAlign.Pairwise;
using SeqAlign.Scoring;

namespace SeqAlign.Formats.Writers;

/// <summary>The match line of EMBOSS: a mark for each column of a pairwise alignment.</summary>
internal static class ColumnMarks
{
    public const char Match = '|';
    public const char Similar = ':';
    public const char Different = '.';
    public const char Gap = ' ';

    public static string Of(Alignment alignment)
    {
        Func<char, char, bool> isSimilar = SimilarityOf(alignment);
        char[] marks = GappedRows.Expand(alignment.Cigar, alignment.Length)!.ToCharArray();
        for (int column = 0; column < marks.Length; column++)
        {
            marks[column] = marks[column] switch
            {
                '=' => Match,
                'X' => isSimilar(alignment.AlignedQuery[column], alignment.AlignedTarget[column]) ? Similar : Different,
                _ => Gap,
            };
        }

        return new string(marks);
    }

    // An alignment that was rebuilt from its properties still names its matrix.
    private static Func<char, char, bool> SimilarityOf(Alignment alignment)
    {
        if (alignment.Facts.Origin?.Scheme is { } scheme)
        {
            return (query, target) => scheme.Scores[scheme.Encoding.Code(query), scheme.Encoding.Code(target)] > 0;
        }

        SubstitutionMatrix? matrix = BuiltInMatrices.Find(alignment.Scoring.Split(' ')[0]);
        return (query, target) => matrix?.IndexOf(query, caseSensitive: false) is >= 0 and int row
            && matrix.IndexOf(target, caseSensitive: false) is >= 0 and int column && matrix.At(row, column) > 0;
    }
}
