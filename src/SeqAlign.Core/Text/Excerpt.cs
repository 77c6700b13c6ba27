namespace SeqAlign.Text;

/// <summary>Quotes a file's text in an error: short, and without characters that a terminal would obey.</summary>
internal static class Excerpt
{
    private const int Longest = 60;

    public static string Of(string text) =>
        $"'{string.Concat(text.Take(Longest).Select(character => char.IsControl(character) ? ' ' : character))}{(text.Length > Longest ? "..." : "")}'";

    public static string Of(ReadOnlySpan<byte> text) => Of(TextInput.Decode(text[..Math.Min(text.Length, 4 * Longest)]));
}
