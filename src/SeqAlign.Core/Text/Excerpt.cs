namespace SeqAlign.Text;

/// <summary>Quotes a file's text in an error: short, and without characters that a terminal would obey.</summary>
internal static class Excerpt
{
    private const int Longest = 60;
    private const int MostBytesPerCharacter = 4;

    public static string Of(string text)
    {
        string shown = string.Concat(text.Take(Longest).Select(Harmless));
        return text.Length > Longest ? $"'{shown}...'" : $"'{shown}'";
    }

    public static string Of(ReadOnlySpan<byte> text) =>
        Of(TextInput.Decode(text[..Math.Min(text.Length, MostBytesPerCharacter * Longest)]));

    private static char Harmless(char character) => char.IsControl(character) ? ' ' : character;
}
