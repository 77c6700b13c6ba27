using System.Globalization;
using SeqAlign.Model;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple;

/// <summary>Words the warnings of a multiple alignment: one of each kind, which names the first cases.</summary>
internal sealed class MultipleAdvice
{
    private const int MostNamed = 3;

    // Rows that a warning has explained, and that would only be named again as unrelated.
    private readonly HashSet<PreparedSequence> _explained = [];

    public List<Message> Warnings { get; } = [];

    public void DotsAreStops(SequenceRecord[] records) => Warnings.Add(
        $"A '.' in {Name(records)} was read as a stop and is written '*', since these proteins are not aligned. "
        + "A stop inside a protein suggests a wrong frame or a pseudogene. If the dots are gaps, write them as '-'.");

    public void Reversed(PreparedSequence[] rows) => Warn(
        rows,
        $"The reverse complement of {Name(rows)} matches the other sequences far better, but only the forward strand "
        + $"was aligned. {Term.UseBothStrands}.");

    public void TurnedMost(PreparedSequence first, int turned, int count) => Warnings.Add(
        $"{Number(turned)} of the {Number(count)} sequences were turned to the strand of the first, '{first.Id}', "
        + $"which may itself be the reversed one. {Term.FollowMajority} turns the fewest.");

    public void PartlyInverted(PreparedSequence[] rows) => Warn(
        rows,
        $"A part of {Name(rows)} matches the other sequences only as its reverse complement. A row has one "
        + "direction, so the columns of that part mean nothing.");

    public void CheckAlphabets(IReadOnlyList<PreparedSequence> sequences)
    {
        PreparedSequence[] proteins = [.. sequences.Where(sequence => sequence.Kind == SequenceKind.Protein)];
        PreparedSequence[] nucleotides = [.. sequences.Where(sequence => sequence.IsSurelyNucleotide)];
        if (proteins.Length > 0 && nucleotides.Length > 0)
        {
            Warn(
                proteins.Length < nucleotides.Length ? proteins : nucleotides,
                $"'{proteins[0].Id}' reads as a protein and '{nucleotides[0].Id}' as DNA or RNA, so all bases were "
                + $"scored as amino acids. Leave one kind out, or give {Term.SequenceType} if all are of one.");
        }
    }

    public void Report(Doubts doubts, PreparedSequence[] sequences)
    {
        PreparedSequence[] Rows(SortedSet<int> indexes) =>
            [.. indexes.Select(index => sequences[index]).Where(row => !_explained.Contains(row))];

        PreparedSequence[] displaced = Rows(doubts.OutOfOrder);
        Warn(
            displaced,
            $"Parts of {Name(displaced)} match another sequence in a different order, and were left unaligned. "
            + "If the sequences are circular, make them all start at the same place first.");
        PreparedSequence[] unrelated = Rows(doubts.Unrelated);
        Warn(
            unrelated,
            $"The other sequences match {Name(unrelated)} no better than chance would, so the columns that they "
            + "share may mean nothing. Check that all are related.");
    }

    public void Dropped(PreparedSequence[] sequences, EditRun[][] paths)
    {
        int[] letters = Array.ConvertAll(
            paths, path => path.Sum(run => run.Operation == EditOperation.Insertion ? run.Length : 0));
        long total = letters.Sum(count => (long)count);
        if (total > 0)
        {
            PreparedSequence[] rows = [.. sequences.Where((_, index) => letters[index] > 0)];
            string count = total == 1 ? "1 inserted letter" : $"{Number(total)} inserted letters";
            Warnings.Add($"{Term.KeepLength} dropped {count} of {Name(rows)}.");
        }
    }

    public void PartialCodons(PreparedSequence[] genes) => Warn(
        genes,
        $"The length of {Name(genes)} is no multiple of three. Codons were read from the first base, and the last one "
        + "was filled up with gaps. If a base is missing or extra before the end, the codons after it are wrong.");

    public void InnerStops(PreparedSequence[] genes) => Warn(
        genes,
        $"There is a stop codon before the end of {Name(genes)}. Check the frame, the strand and {Term.CodeOfCodons}.");

    private static string Name(PreparedSequence[] rows) => Name(Array.ConvertAll(rows, row => row.Record));

    private static string Name(SequenceRecord[] rows)
    {
        List<string> names = [.. rows.Take(MostNamed).Select(row => $"'{row.Id}'")];
        if (rows.Length > MostNamed)
        {
            names.Add($"{Number(rows.Length - MostNamed)} more");
        }

        return names.Count < 2 ? string.Concat(names) : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    private static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    private void Warn(PreparedSequence[] rows, Message message)
    {
        if (rows.Length > 0)
        {
            _explained.UnionWith(rows);
            Warnings.Add(message);
        }
    }
}
