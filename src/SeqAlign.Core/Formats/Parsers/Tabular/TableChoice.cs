namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>The reading of a table that scores best, and any other from the same line that scores as well.</summary>
internal sealed record TableChoice(TableReading Reading, TableReading? Rival)
{
    /// <summary>Null where the lines are no table.</summary>
    /// <param name="lines">The first lines of a file.</param>
    /// <param name="starts">How many of them the table may start at.</param>
    /// <param name="isAllowed">Rules readings out for what else is known of the file.</param>
    public static TableChoice? Among(string[] lines, int starts, Func<TableReading, bool> isAllowed)
    {
        // Of equals, the earliest leaves the least out.
        (TableReading Reading, double Score)[] ranked =
        [
            .. from delimiter in Cells.Delimiters
               let sample = new TableSample(lines, delimiter)
               from start in Enumerable.Range(0, starts)
               from reading in sample.ReadingsAt(start)
               let score = new ReadingScore(reading, sample).Total()
               where score is not null && isAllowed(reading)
               orderby score descending, reading.TitleLines, reading.Columns.Length descending
               select (reading, score.Value),
        ];
        if (ranked is not [var best, ..])
        {
            return null;
        }

        TableReading? rival = ranked.Skip(1)
            .TakeWhile(other => other.Score == best.Score && other.Reading.TitleLines == best.Reading.TitleLines)
            .Select(other => other.Reading)
            .FirstOrDefault(other => other.Columns.Length > 1);
        return new TableChoice(best.Reading, rival);
    }
}
