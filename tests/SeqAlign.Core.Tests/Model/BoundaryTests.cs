using SeqAlign.Model;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class BoundaryTests
{
    private const int Rows = 2, Columns = 3;

    /// <summary>Each picture is a table, row by row, with an x where a path may start or end.</summary>
    [Theory]
    [InlineData(AlignmentMode.Global, FreeEnds.None, "x... .... ....", ".... .... ...x")]
    [InlineData(AlignmentMode.Global, FreeEnds.QueryStart, "x... x... x...", ".... .... ...x")]
    [InlineData(AlignmentMode.Global, FreeEnds.QueryEnd, "x... .... ....", "...x ...x ...x")]
    [InlineData(AlignmentMode.Global, FreeEnds.TargetStart, "xxxx .... ....", ".... .... ...x")]
    [InlineData(AlignmentMode.Global, FreeEnds.TargetEnd, "x... .... ....", ".... .... xxxx")]
    [InlineData(AlignmentMode.Local, FreeEnds.None, "xxxx xxxx xxxx", "xxxx xxxx xxxx")]
    [InlineData(AlignmentMode.Overlap, FreeEnds.None, "xxxx x... x...", "...x ...x xxxx")]
    [InlineData(AlignmentMode.Fitting, FreeEnds.None, "xxxx .... ....", ".... .... xxxx")]
    [InlineData(AlignmentMode.Extension, FreeEnds.None, "x... .... ....", "xxxx xxxx xxxx")]
    public void EachModeStartsAndEndsWhereItsDefinitionSays(
        AlignmentMode mode, FreeEnds free, string starts, string ends)
    {
        var boundary = Boundary.Of(mode, free);
        PairProblem problem = RandomInput.Problem("AC", "ACG", RandomInput.Schemes[0].Scheme, boundary);
        Assert.Equal(starts, Picture(boundary.CanStartAt));
        Assert.Equal(ends, Picture((row, column) => boundary.CanEndAt(row, column, Rows, Columns)));
        Assert.Equal(starts, Picture((row, column) => Reference.MayStart(problem, row, column)));
        Assert.Equal(ends, Picture((row, column) => Reference.MayEnd(problem, row, column)));
    }

    private static string Picture(Func<int, int, bool> isAllowed)
    {
        string Row(int row) =>
            string.Concat(Enumerable.Range(0, Columns + 1).Select(column => isAllowed(row, column) ? 'x' : '.'));
        return string.Join(' ', Enumerable.Range(0, Rows + 1).Select(Row));
    }
}
