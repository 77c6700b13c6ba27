using SeqAlign.Sequences;

namespace SeqAlign.Tests;

public class PreparedSequenceTests
{
    [Theory]
    [InlineData("AACgtRN", "NYacGTT")]
    [InlineData("AAUG", "CAUU")]
    public void ReverseComplementKeepsCaseAndUracil(string forward, string reverse) =>
        Assert.Equal(reverse, PreparedSequence.From(new SequenceRecord("s", forward)).On(Strand.Reverse).Letters);
}
