namespace SeqAlign.Tests;

public sealed class NewickTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void NoIdCanChangeTheShapeOfANewickTree() => Assert.Equal(
        "(a_1_:0.0,it_s:0.25,a_b:0.5);",
        Write("x.nwk", MultipleAlignment.FromRows([new("a(1)", "ACGT"), new("it's", "ACGA"), new("a b", "TTGT")]))
            .Single()
            .Single());

    private string[][] Write(string name, MultipleAlignment alignment, WriteOptions? options = null)
    {
        string path = Path.Combine(_folder, name);
        using (var writer = new AlignmentFileWriter(path, options: options))
        {
            writer.Write(alignment);
            writer.Commit();
        }

        return [.. File.ReadLines(path).Where(line => line[0] != '#').Select(line => line.Split('\t'))];
    }
}
