using System.Buffers;
using SeqAlign.Analysis;
using SeqAlign.Text;

namespace SeqAlign.Comparing;

/// <summary>The ways in which one comparison may mislead. Each is null where it does not.</summary>
internal readonly record struct ComparisonDoubts(
    Message? OfOrder, Message? OfPlace, Message? OfQuality, Message? OfMixture)
{
    public const int Kinds = 4;

    private static readonly SearchValues<char> OfTwoBases = SearchValues.Create("RYSWKM");

    public Message?[] ByKind => [OfOrder, OfPlace, OfQuality, OfMixture];

    public static Message? OfRival(PlacedPair pair) => !pair.Placement.HasRival
        ? null
        : $"{Excerpt.Of(pair.Query.Id)} fits {Excerpt.Of(pair.Reference.Sequence.Id)} as well in another place, as a "
            + "repeat does. Its positions and genes may be those of the wrong copy.";

    /// <summary>A code such as R is no change, but unlike N it says that some of the sample has another base.</summary>
    public static Message? OfMixedBase(ComparedRows rows, Difference[] differences, ReadTrust trust)
    {
        foreach (Difference run in rows.IsNucleotide ? differences : [])
        {
            bool facesBases = run.Kind == VariantType.Unknown && run.Lost.Length == run.Gained.Length;
            if (facesBases
                && run.Gained.AsSpan().IndexOfAny(OfTwoBases) is >= 0 and int letter
                && !rows.IsUnknown(run.Lost[letter])
                && !trust.IsInPoorEnd(rows.QueryPositions.StartOf(run.QueryStart + letter)))
            {
                return (Message)($"{Excerpt.Of(rows.QueryId)} has the mixed base {run.Gained[letter]} at "
                    + $"{rows.TargetPositions.StartOf(run.Start + letter)} of {Excerpt.Of(rows.TargetId)}, as a "
                    + $"heterozygote or a mixed clone does. It counts as missing. "
                    + $"{Term.ListUnknown} lists all such.");
            }
        }

        return null;
    }
}
