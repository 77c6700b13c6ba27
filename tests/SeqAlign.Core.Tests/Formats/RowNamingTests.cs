using System.Text.RegularExpressions;

using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests.Formats;

public class RowNamingTests
{
    private static readonly string[] Ids = ["S-1", "S_1", "S_1_2", "NC_1:1-12", "abc", "ABC", "it's (x)", "abc"];

    [Theory]
    [InlineData("x.nwk")]
    [InlineData("x.phy")]
    [InlineData("x.nex")]
    public void TreesAndTheirAlignmentsGetTheSameNames(string name) => WithPath(name, path =>
    {
        string[] expected = ["S_1_3", "S_1", "S_1_2", "NC_1_1_12", "abc", "ABC_2", "it_s__x_", "abc_3"];
        string warning = Assert.Single(Write(path, Ids.Select(id => new SequenceRecord(id, "ACGT"))));
        Assert.Contains("'S-1' is now 'S_1_3'", warning, StringComparison.Ordinal);
        Assert.EndsWith("and 2 more.", warning, StringComparison.Ordinal);
        if (name.EndsWith(".nwk", StringComparison.Ordinal))
        {
            MatchCollection leaves = Regex.Matches(File.ReadAllText(path), @"(?<=[(,])\w+");
            Assert.Equal(expected.Order(), leaves.Select(leaf => leaf.Value).Order());
        }
        else
        {
            Assert.Equal(expected, SequenceFile.Read(path).Select(row => row.Id));
        }
    });

    [Fact]
    public void InOtherFormatsAChangedNameGivesWayToo() => WithPath("x.aln", path =>
    {
        Assert.Single(Write(path, [new("a b", "AC"), new("a_b", "AG"), new("c-1", "AT")]));
        Assert.Equal(["a_b_2", "a_b", "c-1"], SequenceFile.Read(path).Select(row => row.Id));
    });

    [Theory]
    [InlineData("ACGTACGTACGI", "ACGUACGuACGU", "datatype=dna missing=? gap=- equate=\"I=N U=T u=T\";")]
    [InlineData("MKVULLEO", "MKVJLLEE", "datatype=protein missing=? gap=- equate=\"J=X O=X U=X\";")]
    [InlineData("ACGU", "ACGA", "datatype=rna missing=? gap=-;")]
    public void NexusDeclaresUnusualLettersAndKeepsThem(string one, string other, string format) =>
        WithPath("x.nex", path =>
        {
            Assert.Empty(Write(path, [new("a", one), new("b", other)]));
            Assert.Contains(format, File.ReadAllText(path), StringComparison.Ordinal);
            Assert.Equal([one, other], SequenceFile.Read(path).Select(row => row.Sequence));
        });

    private static List<string> Write(string path, IEnumerable<SequenceRecord> rows)
    {
        List<string> warnings = [];
        using var writer = new AlignmentFileWriter(path, options: new WriteOptions { OnWarning = warnings.Add });
        writer.Write(MultipleAlignment.FromRows([.. rows]));
        writer.Commit();
        return warnings;
    }
}
