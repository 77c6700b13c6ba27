using SeqAlign.Scoring.MatrixText;

namespace SeqAlign.Tests.Formats;

public class MatrixFileTests
{
    [Theory]
    [InlineData(SampleFiles.Matrix)]
    [InlineData(SampleFiles.MatrixCsv)]
    [InlineData("My scores;;;\n;;;\nLetter;A;é;-\n-;-1;-6;0\n;;;\nA;2;-1;-0,500\nÉ;-3;4;-2\n")]
    [InlineData("Scores for a test\n\t\"A\"\t\"é\"\t\"-\"\n\"A\"\t+2\t-1\t-.5\n\"é\"\t-3\t4.0\t-2\n\"-\"\t-1\t-6\t0\n")]
    public void EverySavedFormGivesTheSameMatrix(string text)
    {
        foreach (byte[] bytes in SampleFiles.SavedForms(text))
        {
            List<string> warnings = [];
            SubstitutionMatrix matrix =
                MatrixReader.Read(new MemoryStream(bytes), "test", warnings.Add, CancellationToken.None);
            bool isWindows1252 = bytes.SequenceEqual(System.Text.Encoding.Latin1.GetBytes(text));
            Assert.All(warnings, warning => Assert.Contains("read as Windows-1252", warning, StringComparison.Ordinal));
            Assert.True(!isWindows1252 || warnings.Count == 1);
            Assert.Equal("Aé-", matrix.Letters);
            Assert.Equal([2, -1, -0.5, -3, 4, -2, -1, -6, 0], Scores(matrix));
        }
    }

    [Fact]
    public void RowsWithoutColumnsServeAsBothWithAWarning()
    {
        List<string> warnings = [];
        SubstitutionMatrix matrix = MatrixReader.Read(
            new MemoryStream(
                "  A G\nA 5 -4\nG -4 5\nR 1 2\n"u8.ToArray()), "test", warnings.Add, CancellationToken.None);
        Assert.Equal([5, -4, 1, -4, 5, 2, 1, 2, -4], Scores(matrix));
        Assert.Contains("no columns for 'R'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "line 1: found no line of column letters")]
    [InlineData(">a\nACGT\n", "line 2: found no line of column letters")]
    [InlineData("A C GT\n", "line 1: the column 'GT'")]
    [InlineData("A C A\n", "line 1: there are two columns for 'A'")]
    [InlineData("A C\nA 1 2\n", "line 2: the matrix ends without a row for 'C'")]
    [InlineData("A C\nA 1 2\nA 1 2\n", "line 3: there are two rows for 'A'")]
    [InlineData("A C\nA 1 2\nC 1 2\n- 1 2\n", "line 4: there is a row for '-', but no column")]
    [InlineData("A C\nA 1\n", "line 2: expected a letter and 2 scores")]
    [InlineData("A C\nA 1 NaN\n", "line 2: the score 'NaN' is not a number")]
    [InlineData("A C\nA 1 1,000\n", "line 2: the comma in '1,000'")]
    [InlineData(",A,C,G\nA,1,,2\n", "line 2: the score '' is not a number")]
    public void AFaultNamesItsLine(string text, string message)
    {
        SeqAlignException fault = Assert.Throws<SeqAlignException>(() => MatrixReader.Parse(text, "test"));
        Assert.Equal("InvalidMatrix", fault.ErrorId);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TooManyLettersAreRefused() => Assert.Equal(
        "MatrixTooLarge",
        Assert.Throws<SeqAlignException>(() =>
            MatrixReader.Parse(
                string.Join(' ', Enumerable.Range(0x4E00, 2_001).Select(code => (char)code)), "test")).ErrorId);

    [Theory]
    [InlineData(MatrixFormat.Text, "Aa1-*#;,|\"'=β")]
    [InlineData(MatrixFormat.Csv, "Aa1-*#;,|\"'=β \t")]
    public void AnyLettersAndScoresRoundTrip(MatrixFormat format, string alphabet)
    {
        var random = new Random(7);
        for (int trial = 0; trial < 3_000; trial++)
        {
            string letters = string.Concat(alphabet.OrderBy(_ => random.Next()).Take(random.Next(2, 6)));
            double[,] scores = new double[letters.Length, letters.Length];
            for (int cell = 0; cell < scores.Length; cell++)
            {
                scores[cell / letters.Length, cell % letters.Length] = trial % 2 == 0
                    ? random.Next(-2, 9)
                    : (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 13));
            }

            using var text = new StringWriter();
            MatrixWriter.Write(text, new SubstitutionMatrix("A B", letters, scores), format);
            SubstitutionMatrix read = MatrixReader.Parse(text.ToString(), text.ToString());
            Assert.Equal(letters, read.Letters);
            Assert.Equal(scores.Cast<double>(), Scores(read));
        }
    }

    private static double[] Scores(SubstitutionMatrix matrix) =>
        [.. matrix.Letters.SelectMany(row => matrix.Letters.Select(column => matrix[row, column]))];
}
