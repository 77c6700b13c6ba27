using SeqAlign.Analysis;
using SeqAlign.Comparing.Placing;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign.Comparing;

/// <summary>A query in its place on a reference: the way from a path to rows and positions.</summary>
internal sealed record PlacedPair(PreparedSequence Query, Reference Reference, Placement Placement, bool IsNucleotide)
{
    /// <summary>For a query that goes once round, it starts in the middle of a match.</summary>
    public EditPath Path => Placement.Path;

    public int TargetLength => Reference.Sequence.Length;

    /// <summary>By the letters since the start of the path, which are negative before it.</summary>
    public RowPositions QueryPositions
    {
        get
        {
            int before = Path.QueryStart + (Placement.Rotation ?? 0);
            int circle = Placement.Rotation is null ? 0 : Query.Length;
            return Placement.Strand == Strand.Reverse
                ? new RowPositions(Query.Length - before, Step: -1, circle)
                : new RowPositions(before + 1, Step: 1, circle);
        }
    }

    public RowPositions TargetPositions => new(Path.TargetStart + 1, Step: 1, Reference.IsCircular ? TargetLength : 0);

    /// <summary>The path as the query runs, from its first letter to its last.</summary>
    public EditPath PathFromQueryStart => Placement.Rotation is int rotation ? CutAt(Query.Length - rotation) : Path;

    /// <summary>The query's letters on the reference's strand.</summary>
    public string TurnedLetters() =>
        Placement.Strand == Strand.Reverse ? Nucleotides.OtherStrand(Query.Letters) : Query.Letters;

    /// <summary>They are spelt anew each time, so that a comparison does not keep them.</summary>
    public ComparedRows SpellRows(Difference[]? settled = null) => new(
        Spell(TurnedLetters(), Path.QueryStart + (Placement.Rotation ?? 0), run => run.QueryLetters),
        Spell(Reference.Sequence.Letters, Path.TargetStart, run => run.TargetLetters),
        QueryPositions,
        TargetPositions)
    {
        QueryId = Query.Id,
        TargetId = Reference.Sequence.Id,
        TargetLength = TargetLength,
        IsNucleotide = IsNucleotide,
        Settled = settled,
    };

    private string Spell(string circle, int next, Func<EditRun, int> lettersOf)
    {
        char[] row = new char[Path.Runs.Sum(run => run.Length)];
        Span<char> rest = row;
        rest.Fill(GappedLetters.Gap);
        foreach (EditRun run in Path.Runs)
        {
            int count = lettersOf(run);
            int beforeOrigin = Math.Min(count, circle.Length - next);
            circle.AsSpan(next, beforeOrigin).CopyTo(rest);
            circle.AsSpan(0, count - beforeOrigin).CopyTo(rest[beforeOrigin..]);
            next = (next + count) % circle.Length;
            rest = rest[run.Length..];
        }

        return new string(row);
    }

    /// <summary>The same round path, started at another letter of the query.</summary>
    private EditPath CutAt(int letter)
    {
        int index = 0;
        int target = Path.TargetStart;
        for (; Path.Runs[index].QueryLetters <= letter; index++)
        {
            letter -= Path.Runs[index].QueryLetters;
            target += Path.Runs[index].TargetLetters;
        }

        EditRun last = Path.Runs[index] with { Length = letter };
        EditRun first = Path.Runs[index] with { Length = Path.Runs[index].Length - letter };
        EditRun[] turned = [first, .. Path.Runs[(index + 1)..], .. Path.Runs[..index], last];
        var runs = new EditRuns();
        foreach (EditRun run in Enumerable.Reverse(turned))
        {
            runs.Prepend(run.Operation, run.Length);
        }

        return new EditPath(Path.Score, 0, (target + last.TargetLetters) % TargetLength, runs.ToArray());
    }
}
