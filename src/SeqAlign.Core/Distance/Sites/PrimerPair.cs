using SeqAlign.Sequences;
using SeqAlign.Sequences.Oligos;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>Two primers, both written 5' to 3', with IUPAC codes if they are degenerate.</summary>
/// <remarks>They may be in a vendor's notation, of which only the bases count.</remarks>
/// <param name="Forward">The primer from which a product is read.</param>
/// <param name="Reverse">The primer that faces it.</param>
/// <param name="Id">A name for the pair.</param>
public sealed record PrimerPair(string Forward, string Reverse, string? Id = null)
{
    private const char Separator = '/';

    /// <summary>The pair as a query of a batch, whose sequence is the two primers with a slash between.</summary>
    public SequenceRecord ToRecord()
    {
        string both = $"{Oligo.BasesOf(Forward)}{Separator}{Oligo.BasesOf(Reverse)}";
        return new SequenceRecord(Id ?? both, both);
    }

    /// <summary>The last letters of each primer; all of them for null, or where it has no more.</summary>
    internal PrimerPair Binding(int? length)
    {
        string EndOf(string primer) => primer[^Math.Min(length ?? primer.Length, primer.Length)..];
        return this with { Forward = EndOf(Forward), Reverse = EndOf(Reverse) };
    }

    /// <summary>Cleans and checks the primers of a query.</summary>
    internal static PrimerPair Of(SequenceRecord record)
    {
        SeqAlignException Invalid(string fault) => new(
            "InvalidPrimer", $"The primers of '{record.Id}' are {Excerpt.Of(record.Sequence)}, but {fault}");
        string[] written = record.Sequence.Split(Separator, StringSplitOptions.TrimEntries);
        if (written.Length != 2)
        {
            throw Invalid("there must be two. Write a base with an unknown modification as its plain letter.");
        }

        if (Array.Find(written, MissingValue.IsForPrimer) is { } missing)
        {
            throw Invalid($"{Excerpt.Of(missing)} stands for a missing value.");
        }

        string[] primers = Array.ConvertAll(written, primer => Letters.Clean(primer, record.Id));
        if (Array.Exists(primers, primer => primer.Length == 0 || !Nucleotides.AreAllCodes(primer)))
        {
            throw Invalid("there must be two, each of one or more bases or IUPAC codes.");
        }

        return new PrimerPair(primers[0], primers[1], record.Id == record.Sequence ? null : record.Id);
    }
}
