using SeqAlign.Text;

namespace SeqAlign.Tests;

public class AccentsTests
{
    [Theory]
    [InlineData("Jose\u0301 Ñúñez", "Jose Nunez")]
    [InlineData("Łódź Søren Nguyễn", "Lodz Soren Nguyen")]
    [InlineData("한국 がき किताब ß", "한국 がき किताब ß")]
    public void OnlyDiacriticsAreRemoved(string text, string plain) => Assert.Equal(plain, Accents.Remove(text));

    [Fact]
    public void BrokenTextKeepsItsStrayCharacters() => Assert.Equal("e\uD800a\uFFFE", Accents.Remove("é\uD800à\uFFFE"));
}
