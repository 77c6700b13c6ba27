using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences;

namespace SeqAlign.Reads;

/// <summary>
/// What reads say of one place: for each base, ambiguity code and the gap, the sum of the qualities that call it.
/// Qualities are logarithms of odds, so independent reads add up, in any order.
/// </summary>
internal struct ReadColumn
{
    // A call is a set of bases, as Nucleotides.BasesOf gives it. The empty set is the gap.
    private const string Calls = "-ACMGRSVTWYHKDBN";
    private const int Gap = 0;

    private Weights _weights;

    // A bit for each call that was made, since a call of quality 0 has no weight.
    private ushort _made;

    /// <summary>The best call other than the gap. Equal calls give the code for all of them.</summary>
    public readonly char Letter
    {
        get
        {
            int best = LetterWeight;
            int bases = 0;
            for (int call = 1; call < Nucleotides.AnyBase; call++)
            {
                bases |= WasMade(call) && _weights[call] == best ? call : 0;
            }

            return bases == 0 ? 'N' : Calls[bases];
        }
    }

    /// <summary>How far the best letter leads the gap; negative where there is more likely no base.</summary>
    public readonly int Presence => LetterWeight - _weights[Gap];

    /// <summary>The weight of all calls.</summary>
    public readonly int Total
    {
        get
        {
            int total = 0;
            foreach (ushort weight in _weights)
            {
                total += weight;
            }

            return total;
        }
    }

    /// <summary>The weight of the calls that lose.</summary>
    public readonly int Dissent => Total - Math.Max(LetterWeight, _weights[Gap]);

    /// <summary>The quality of the winning call: its weight, less that of the others.</summary>
    public readonly int Margin => Math.Max(0, Total - (2 * Dissent));

    public readonly bool HasGap => WasMade(Gap);

    /// <summary>N contradicts no base, but it does say that there is one.</summary>
    public readonly bool IsConflict => HasGap || BitOperations.PopCount(_made & ~(1u << Nucleotides.AnyBase)) > 1;

    private readonly int LetterWeight
    {
        get
        {
            int best = 0;
            foreach (ushort weight in ((ReadOnlySpan<ushort>)_weights)[1..])
            {
                best = Math.Max(best, weight);
            }

            return best;
        }
    }

    public static ReadColumn Of(char letter, int quality) => OfCall(Nucleotides.BasesOf(letter), quality);

    public static ReadColumn OfGap(int quality) => OfCall(Gap, quality);

    public readonly ReadColumn Plus(in ReadColumn other)
    {
        ReadColumn sum = this;
        sum._made |= other._made;
        for (int call = 0; call < Calls.Length; call++)
        {
            sum._weights[call] += other._weights[call];
        }

        return sum;
    }

    public readonly ReadColumn Complement()
    {
        ReadColumn turned = default;
        for (uint left = _made; left != 0; left &= left - 1)
        {
            int call = BitOperations.TrailingZeroCount(left);
            int partner = Calls.IndexOf("-TGKCYSBAWRDMHVN"[call]);
            turned._made |= (ushort)(1 << partner);
            turned._weights[partner] = _weights[call];
        }

        return turned;
    }

    private static ReadColumn OfCall(int call, int quality)
    {
        ReadColumn column = default;
        column._made = (ushort)(1 << call);
        column._weights[call] = (ushort)(call == Nucleotides.AnyBase ? 0 : quality);
        return column;
    }

    private readonly bool WasMade(int call) => ((_made >> call) & 1) != 0;

    // A read adds at most 93 to a column, or twice that where a circle closes, so 352 reads cannot overflow a weight.
    [InlineArray(16)]
    private struct Weights
    {
        private ushort _first;
    }
}
