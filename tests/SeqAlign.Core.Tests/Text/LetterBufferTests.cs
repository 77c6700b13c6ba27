using SeqAlign.Text;

namespace SeqAlign.Tests;

public class LetterBufferTests
{
    [Fact]
    public void ALineLosesItsSpacesAndTheNumbersThatStandAlone()
    {
        var random = new Random(24);
        for (int trial = 0; trial < 5000; trial++)
        {
            string Some(string alphabet, int most) => new(random.GetItems<char>(alphabet, random.Next(most)));
            string line = Some("12", 3) + Some(trial % 2 == 0 ? "acG  " : "acG  1\t-", 140) + "t" + Some(" 34", 4);
            using LineReader lines = TextInput.FromText(line, "line", FileLimits.Default);
            var letters = new LetterBuffer(lines);
            lines.Next();
            letters.AppendLine();
            Assert.Equal(string.Concat(line.Split(' ', '\t').Where(word => !word.All(char.IsDigit))), letters.Take());
        }
    }
}
