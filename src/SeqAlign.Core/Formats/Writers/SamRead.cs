using SeqAlign.Formats.Input;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers;

/// <summary>The query as a SAM line shows it: on the reference's strand, with the clips that go before and after the CIGAR.</summary>
internal readonly record struct SamRead(string Bases, string Qualities, string LeftClip, string RightClip)
{
    public static SamRead Of(Alignment alignment, bool isMapped)
    {
        string aligned = alignment.AlignedQuery.Replace("-", "", StringComparison.Ordinal);
        SequenceRecord? record = alignment.Facts.Origin?.Query;
        string? whole = record is null ? null : Letters.Clean(record.Sequence, record.Id);
        RequireNucleotides(whole ?? aligned, alignment.QueryId);
        RequireNucleotides(alignment.AlignedTarget.Replace("-", "", StringComparison.Ordinal), alignment.TargetId);
        if (!isMapped)
        {
            return new SamRead(ToBases(whole ?? aligned), QualitiesOf(record, whole, reverse: false), "", "");
        }

        // A tandem match goes round the query several times, so it has no place to be clipped from.
        if (aligned.Length != alignment.QueryEnd - alignment.QueryStart + 1)
        {
            return new SamRead(ToBases(aligned), "*", "", "");
        }

        bool reverse = alignment.Facts.IsReverse;
        (int before, int after) = (alignment.QueryStart!.Value - 1, alignment.QueryLength - alignment.QueryEnd!.Value);
        (int left, int right) = reverse ? (after, before) : (before, after);
        return whole?.Length == alignment.QueryLength
            ? new SamRead(ToBases(reverse ? Nucleotides.ReverseComplement(whole, alignment.QueryId) : whole), QualitiesOf(record, whole, reverse),
                Clip(left, 'S'), Clip(right, 'S'))
            : new SamRead(ToBases(aligned), "*", Clip(left, 'H'), Clip(right, 'H'));
    }

    private static string Clip(int length, char operation) => length > 0 ? $"{length}{operation}" : "";

    private static string ToBases(string letters) => letters.Length == 0 ? "*" : string.Create(letters.Length, letters, static (bases, source) =>
    {
        for (int position = 0; position < bases.Length; position++)
        {
            bases[position] = SamColumns.Base(source[position]);
        }
    });

    private static string QualitiesOf(SequenceRecord? record, string? letters, bool reverse)
    {
        if (record?.Quality is not { Length: > 0 } quality || quality.Length != letters?.Length
            || quality.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return "*";
        }

        return !reverse ? quality : string.Create(quality.Length, quality, static (reversed, source) =>
        {
            source.CopyTo(reversed);
            reversed.Reverse();
        });
    }

    // samtools would read a protein without complaint, and turn most of its letters into N.
    private static void RequireNucleotides(string letters, string id)
    {
        if (!Nucleotides.IsNucleotide(letters) && !Nucleotides.AreAllIupac(letters.Replace('X', 'N').Replace('x', 'n')))
        {
            throw new SeqAlignException(
                "NotExportable", $"Sequence {Excerpt.Of(id)} is not DNA or RNA, and SAM holds nothing else. Write proteins as Blast, Paf or Csv.");
        }
    }
}
