using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>Two primers, both written 5' to 3', with IUPAC codes if they are degenerate.</summary>
/// <param name="Forward">The primer from which a product is read.</param>
/// <param name="Reverse">The primer that faces it.</param>
/// <param name="Id">A name for the pair.</param>
public sealed record PrimerPair(string Forward, string Reverse, string? Id = null)
{
    private const char Separator = '/';

    /// <summary>The pair as a query of a batch, whose sequence is the two primers with a slash between.</summary>
    public SequenceRecord ToRecord()
    {
        string both = $"{Forward}{Separator}{Reverse}";
        return new SequenceRecord(Id ?? both, both);
    }

    /// <summary>Cleans and checks the primers of a query.</summary>
    internal static PrimerPair Of(SequenceRecord record)
    {
        string[] primers = [.. record.Sequence.Split(Separator).Select(primer => Letters.Clean(primer, record.Id))];
        if (primers.Length != 2 || primers.Any(primer => primer.Length == 0 || !Nucleotides.AreAllCodes(primer)))
        {
            throw new SeqAlignException(
                "InvalidPrimer",
                $"The primers of '{record.Id}' are {Text.Excerpt.Of(record.Sequence)}, but there must be two, each of "
                + "one or more bases or IUPAC codes.");
        }

        return new PrimerPair(primers[0], primers[1], record.Id == record.Sequence ? null : record.Id);
    }
}
