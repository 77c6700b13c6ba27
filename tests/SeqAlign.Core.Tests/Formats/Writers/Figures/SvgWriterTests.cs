using System.Xml.Linq;
using SeqAlign.Formats.Writers.Figures;

namespace SeqAlign.Tests;

public class SvgWriterTests
{
    [Fact]
    public void TheColoursAreThoseOfTheReport()
    {
        using var reader = new StreamReader(typeof(Shade).Assembly.GetManifestResourceStream("Report/report.css")!);
        string[] rules = reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n');
        Assert.All(Shades.All, shade => Assert.Contains($".{shade.Name} {{ background: {shade.Colour}; }}", rules));
    }

    [Fact]
    public void AnyIdStaysText()
    {
        const string Markup = "</text><script>&\"'";
        var family = MultipleAlignment.FromRows([new(Markup, "ACGT"), new("a\u0001\ud800", "AC-T")]);
        string[] texts = [.. XDocument.Parse(SvgDrawing.Of(FamilyFigure.Of(family))).Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(element => element.Value)];
        Assert.Contains(Markup, texts);
        Assert.Contains("a\ufffd\ufffd", texts);
    }

    [Fact]
    public void AmongNearRowsOnlyKnownDifferencesHaveColour()
    {
        const string Usual = "ACGTACGTACGTACGT";
        var family = MultipleAlignment.FromRows([new("a", Usual), new("b", Usual), new("c", "--GTNCGTTCG-acgt")]);
        Shade?[] shades = FamilyFigure.Of(family).Rows[2].Shades;
        Assert.Equal([8, 11], Enumerable.Range(0, shades.Length).Where(column => shades[column] is not null));
    }
}
