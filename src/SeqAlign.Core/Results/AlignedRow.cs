using SeqAlign.Results.Columns;

namespace SeqAlign.Results;

/// <summary>
/// One side of an alignment: its row, and where that lies on its sequence as given. Strands, codons and the origin of a
/// circle are settled here, so that views and writers need only ask.
/// </summary>
internal readonly struct AlignedRow(AlignmentFacts facts, AlignmentSide side)
{
    /// <summary>With a hyphen for each gap.</summary>
    public string Text => IsQuery ? facts.Columns.AlignedQuery : facts.Columns.AlignedTarget;

    public AlignedSpan Span => IsQuery ? facts.QuerySpan : facts.TargetSpan;

    /// <summary>Whether its letters are amino acids, and its positions bases.</summary>
    public bool IsTranslated => facts.Translation?.Side == side;

    /// <summary>A reverse hit turns the side that was translated, or else the query.</summary>
    public bool RunsBackwards => facts.IsReverse && side == (facts.Translation?.Side ?? AlignmentSide.Query);

    public int BasesPerLetter => facts.Translation?.BasesPerLetter(side) ?? 1;

    public int LetterCount => Runs.LettersOf(side);

    /// <summary>The positions that it covers, counting again those that it passes again.</summary>
    public int PositionCount => Runs.PositionsOf(side, BasesPerLetter);

    public double Coverage => Math.Min(1, (double)PositionCount / Math.Max(1, Span.SequenceLength));

    /// <summary>Only a target can be a circle.</summary>
    public RowPositions Positions => new(
        First: (RunsBackwards ? Span.End : Span.Start) ?? 1,
        Step: RunsBackwards ? -BasesPerLetter : BasesPerLetter,
        Circle: IsQuery || facts.Unknown.Contains(nameof(Alignment.TargetLength)) ? 0 : Span.SequenceLength);

    public bool CrossesOrigin => Positions.Circle > 0 && Span.Start - 1L + PositionCount > Span.SequenceLength;

    private bool IsQuery => side == AlignmentSide.Query;

    private ColumnRuns Runs => facts.Columns.Runs;

    /// <summary>The row without its gaps. It must have one character in each column.</summary>
    public string Letters()
    {
        char[] letters = new char[LetterCount];
        int count = 0;
        foreach ((CigarRun run, int column) in Runs.WithColumns())
        {
            Text.CopyTo(column, letters, count, run.LettersOf(side));
            count += run.LettersOf(side);
        }

        return new string(letters);
    }

    /// <summary>Places each of its letters, for work that goes between columns and positions.</summary>
    public RowRuler Ruler()
    {
        int[] columns = new int[LetterCount];
        int[] offsets = new int[columns.Length];
        int basesPerLetter = BasesPerLetter;
        int letter = 0, offset = 0;
        foreach ((CigarRun run, int column) in Runs.WithColumns())
        {
            for (int step = 0; step < run.LettersOf(side); step++, letter++)
            {
                columns[letter] = column + step;
                offsets[letter] = offset + (step * basesPerLetter);
            }

            offset += run.Operation == CigarOperation.Intron ? 0 : run.PositionsOf(side, basesPerLetter);
        }

        return new RowRuler(Positions, columns, offsets, IsQuery ? [] : [.. facts.Splicing?.Introns ?? []]);
    }
}
