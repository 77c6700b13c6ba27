using System.Runtime.CompilerServices;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Qualities;

namespace SeqAlign.Comparing;

/// <summary>Which 1-based letters of a query are believed: the known ones between its poor ends.</summary>
internal sealed class ReadTrust
{
    private const char QualityZero = '!';

    // However poor, one call costs no more than about five good ones earn, so it alone makes no poor end.
    private const int MostShortfall = 8;

    private readonly string _letters;
    private readonly bool _isNucleotide;
    private readonly int _first;
    private readonly int _last;

    public ReadTrust(PreparedSequence query, bool isNucleotide, int minimumQuality)
    {
        _letters = query.Letters;
        Quality = query.Record.Quality?.Length == query.Length ? query.Record.Quality : null;
        _isNucleotide = isNucleotide;
        MinimumQuality = minimumQuality;
        Range good = Quality.AsSpan().ContainsAnyInRange('\0', (char)(QualityZero + minimumQuality - 1))
            ? QualityTrim.BestStretch(NoLowerThan(Quality!, minimumQuality - MostShortfall), minimumQuality)
            : ..query.Length;
        _first = good.Start.Value + 1;
        _last = good.End.Value;
    }

    public int MinimumQuality { get; }

    /// <summary>Null where the query has none.</summary>
    public string? Quality { get; }

    public bool HasPoorEnds => _first > 1 || _last < _letters.Length;

    /// <summary>The letters from one position to another that reach the minimum, and lie in no poor end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountGood(int first, int last)
    {
        int good = 0;
        for (int position = Math.Max(first, _first); position <= Math.Min(last, _last); position++)
        {
            good += Quality![position - 1] >= QualityZero + MinimumQuality ? 1 : 0;
        }

        return good;
    }

    public bool IsInPoorEnd(int position) => position < _first || position > _last;

    public bool IsKnown(int position) => _isNucleotide
        ? Nucleotides.DigitOf(_letters[position - 1]) >= 0
        : _letters[position - 1] is not ('X' or 'x');

    public bool IsTrusted(int position) => !IsInPoorEnd(position) && IsKnown(position);

    private static char[] NoLowerThan(string quality, int floor) =>
        Array.ConvertAll(quality.ToCharArray(), sign => (char)Math.Max(sign, QualityZero + floor));
}
