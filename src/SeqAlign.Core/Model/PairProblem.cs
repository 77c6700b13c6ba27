using SeqAlign.Scoring;

namespace SeqAlign.Model;

/// <summary>One table to solve: query codes down the rows, target codes along the columns.</summary>
internal sealed record PairProblem(
    ReadOnlyMemory<ushort> Query, ReadOnlyMemory<ushort> Target, ScoringScheme Scheme, Boundary Boundary)
{
    public int Rows => Query.Length;

    public int Columns => Target.Length;

    public long Cells => (long)Rows * Columns;

    public PairProblem Transpose() => new(Target, Query, Scheme.Transposed, Boundary.Transposed);

    /// <summary>Both sequences backwards, under the same boundary.</summary>
    public PairProblem Reverse() => this with { Query = Backwards(Query), Target = Backwards(Target) };

    /// <summary>The score of a cell in column 0.</summary>
    public long FirstColumnScore(int row) => Boundary.StartsInFirstColumn ? 0 : -Scheme.Insertion.Of(Query.Span[..row]);

    /// <summary>The score of a cell in row 0.</summary>
    public long FirstRowScore(int column) => Boundary.StartsInFirstRow ? 0 : -Scheme.Deletion.Of(Target.Span[..column]);

    private static ushort[] Backwards(ReadOnlyMemory<ushort> codes)
    {
        ushort[] copy = codes.ToArray();
        Array.Reverse(copy);
        return copy;
    }
}
