using SeqAlign.Scoring;

namespace SeqAlign.Results.Columns;

/// <summary>The match line, as EMBOSS draws it: a mark for each column of a pairwise alignment.</summary>
internal static class ColumnMarks
{
    public const char Match = '|';
    public const char Similar = ':';
    public const char Different = '.';
    public const char Gap = ' ';

    public static string Of(Alignment alignment)
    {
        Func<char, char, bool> isSimilar = SimilarityOf(alignment);
        char[] marks = new char[alignment.Length];
        foreach ((CigarRun run, int first) in alignment.Runs.WithColumns())
        {
            for (int column = first; column < first + run.Columns; column++)
            {
                marks[column] = run.Operation switch
                {
                    CigarOperation.Match => Match,
                    CigarOperation.Mismatch => IsSimilarAt(column) ? Similar : Different,
                    _ => Gap,
                };
            }
        }

        return new string(marks);

        bool IsSimilarAt(int column) => isSimilar(alignment.AlignedQuery[column], alignment.AlignedTarget[column]);
    }

    // An alignment that was rebuilt from its properties still names its matrix.
    private static Func<char, char, bool> SimilarityOf(Alignment alignment)
    {
        bool isSpliced = alignment.Facts.Splicing is not null;
        if (!isSpliced && alignment.Facts.Origin?.Scheme is { } scheme)
        {
            return (query, target) => !scheme.IsForText && scheme.ScoreOf(query, target) > 0;
        }

        string? name = isSpliced ? alignment.Scoring.Split(' ')[0] : ScoringText.Parse(alignment.Scoring)?.MatrixName;
        SubstitutionMatrix? matrix = BuiltInMatrices.Find(name ?? "");
        return (query, target) => matrix?.IndexOf(query, caseSensitive: false) is >= 0 and int row
            && matrix.IndexOf(target, caseSensitive: false) is >= 0 and int column && matrix.At(row, column) > 0;
    }
}
