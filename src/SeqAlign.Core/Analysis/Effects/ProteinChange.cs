using static System.FormattableString;

namespace SeqAlign.Analysis.Effects;

/// <summary>An effect, and its name in the short form of HGVS, such as <c>N501Y</c> or <c>H69_V70del</c>.</summary>
internal readonly record struct ProteinChange(VariantEffect Effect, string Text = "")
{
    public const char Stop = '*';

    public static ProteinChange Unknown => new(VariantEffect.Unknown);

    /// <summary>Amino acids from a 0-based one on are replaced. Those that stay at an end are left out.</summary>
    public static ProteinChange Of(int first, string lost, string gained, Func<int, char> residueAt)
    {
        int kept = lost.AsSpan().CommonPrefixLength(gained);
        if (lost == gained || lost.AsSpan(0, kept).Contains(Stop))
        {
            return new(VariantEffect.Synonymous, Invariant($"{lost[0]}{first + 1}{lost[0]}"));
        }

        first += kept;
        lost = lost[kept..];
        gained = gained[kept..];

        // Nothing after a stop is made, so nothing after it stays.
        gained = gained.IndexOf(Stop) is >= 0 and int stop ? gained[..(stop + 1)] : gained;
        int keptAtEnd = lost.Reverse().Zip(gained.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        lost = lost[..^keptAtEnd];
        gained = gained[..^keptAtEnd];
        string text = (lost.Length, gained.Length) switch
        {
            (1, 1) => Invariant($"{lost}{first + 1}{gained}"),
            (0, _) => $"{Range(first - 1, first, residueAt)}ins{gained}",
            (_, 0) => $"{Range(first, first + lost.Length - 1, residueAt)}del",
            _ => $"{Range(first, first + lost.Length - 1, residueAt)}delins{gained}",
        };
        return new(EffectOf(lost, gained), text);
    }

    /// <summary>Two 0-based amino acids and those between them, as in <c>H69_V70</c>.</summary>
    public static string Range(int first, int last, Func<int, char> residueAt) => first == last
        ? Invariant($"{residueAt(first)}{first + 1}")
        : Invariant($"{residueAt(first)}{first + 1}_{residueAt(last)}{last + 1}");

    private static VariantEffect EffectOf(string lost, string gained) => gained.Length.CompareTo(lost.Length) switch
    {
        _ when gained.Contains(Stop) => VariantEffect.StopGained,
        _ when lost.EndsWith(Stop) => VariantEffect.StopLost,
        < 0 => VariantEffect.InFrameDeletion,
        > 0 => VariantEffect.InFrameInsertion,
        _ => VariantEffect.Missense,
    };
}
