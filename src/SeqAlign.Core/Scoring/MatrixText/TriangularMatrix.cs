namespace SeqAlign.Scoring.MatrixText;

/// <summary>Papers print half of a symmetric matrix: the diagonal, and what lies below it or above it.</summary>
internal static class TriangularMatrix
{
    /// <summary>Makes each row whole. False, with nothing changed, where the rows are no triangle.</summary>
    public static bool Mirror(List<double[]> rows, string rowLetters, string columnLetters)
    {
        int size = columnLetters.Length;
        double[][] given = [.. columnLetters.Select(letter => rows[rowLetters.IndexOf(letter)])];
        bool isLower = given.Index().All(row => row.Item.Length == row.Index + 1);
        bool isUpper = given.Index().All(row => row.Item.Length == size - row.Index);
        if (rows.Count != size || !(isLower || isUpper))
        {
            return false;
        }

        double Score(int first, int last) => isLower ? given[last][first] : given[first][last - first];
        foreach ((int row, char letter) in columnLetters.Index())
        {
            rows[rowLetters.IndexOf(letter)] =
                [.. Enumerable.Range(0, size).Select(column => Score(Math.Min(row, column), Math.Max(row, column)))];
        }

        return true;
    }
}
