using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Mappings;

/// <summary>The query as a SAM line shows it: on the reference's strand, with the clips around the CIGAR.</summary>
internal readonly record struct SamRead(string Bases, string Qualities, string LeftClip, string RightClip)
{
    /// <summary><paramref name="keptQuality"/> is a Quality column, used where the whole read is not known.</summary>
    public static SamRead Of(Alignment alignment, bool isMapped, string? keptQuality)
    {
        string aligned = alignment.QueryRow.Letters();
        SequenceRecord? record = alignment.Facts.Origin?.Query;
        string? whole = record is null ? null : Letters.Clean(record.Sequence, record.Id);
        RequireNucleotides(whole ?? aligned, alignment.QueryId);
        RequireNucleotides(alignment.TargetRow.Letters(), alignment.TargetId);
        if (!isMapped)
        {
            string qualities = QualitiesOf(record?.Quality, whole?.Length, reverse: false);
            return new SamRead(ToBases(whole ?? aligned), qualities, "", "");
        }

        if (GoesRoundQuery(alignment))
        {
            return new SamRead(ToBases(aligned), "*", "", "");
        }

        bool reverse = alignment.Facts.IsReverse;
        int before = alignment.QueryStart!.Value - 1;
        int after = alignment.QueryLength - alignment.QueryEnd!.Value;
        (int left, int right) = reverse ? (after, before) : (before, after);
        if (whole?.Length == alignment.QueryLength)
        {
            string bases = ToBases(reverse ? Nucleotides.ReverseComplement(whole, alignment.QueryId) : whole);
            string qualities = QualitiesOf(record!.Quality, whole.Length, reverse);
            return new SamRead(bases, qualities, Clip(left, 'S'), Clip(right, 'S'));
        }

        string? quality = keptQuality?.Length == alignment.QueryLength ? keptQuality[before..^after] : null;
        string alignedQualities = QualitiesOf(quality, aligned.Length, reverse);
        return new SamRead(ToBases(aligned), alignedQualities, Clip(left, 'H'), Clip(right, 'H'));
    }

    /// <summary>A tandem match uses the query several times, so it has no one place in it.</summary>
    public static bool GoesRoundQuery(Alignment alignment) =>
        alignment.QueryRow.LetterCount != alignment.QueryEnd - alignment.QueryStart + 1;

    private static string Clip(int length, char operation) => length > 0 ? $"{length}{operation}" : "";

    private static string ToBases(string letters)
    {
        if (letters.Length == 0)
        {
            return "*";
        }

        return string.Create(letters.Length, letters, static (bases, source) =>
        {
            for (int position = 0; position < bases.Length; position++)
            {
                bases[position] = SamColumns.Base(source[position]);
            }
        });
    }

    private static string QualitiesOf(string? quality, int? letters, bool reverse)
    {
        if (string.IsNullOrEmpty(quality)
            || quality.Length != letters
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
        if (!SamColumns.AreNucleotides(letters))
        {
            throw new SeqAlignException(
                "NotExportable",
                $"Sequence {Excerpt.Of(id)} is not DNA or RNA, and SAM holds nothing else. "
                + "Write proteins as Blast, Paf or Csv.");
        }
    }
}
