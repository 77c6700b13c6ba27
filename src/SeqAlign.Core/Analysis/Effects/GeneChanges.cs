using SeqAlign.Sequences;

namespace SeqAlign.Analysis.Effects;

/// <summary>
/// Tells what a query's edits do to one gene. Edits that share a codon, and gaps that soon restore the frame, are one
/// change. Everything in a shifted stretch repeats its frameshift.
/// </summary>
/// <param name="letters">The gene in both sequences.</param>
/// <param name="edits">Those whose letters are known, in reading order.</param>
internal sealed class GeneChanges(CodingLetters letters, CodingEdit[] edits)
{
    private const int Codon = GeneticCode.CodonLength;
    private const int LongestShiftInOneChange = 10 * Codon;

    /// <summary>One for each edit.</summary>
    public ProteinChange[] Find()
    {
        var changes = new ProteinChange[edits.Length];
        for (int first = 0; first < edits.Length;)
        {
            int end = EndOfChange(first);
            ProteinChange change = Describe(first, end);
            end = change.Effect == VariantEffect.Frameshift ? EndOfShift(first, end) : end;
            changes.AsSpan(first..end).Fill(change);
            first = end;
        }

        return changes;
    }

    private static int CodonsBefore(int offset) => Math.Max(0, offset) / Codon;

    private static int CodonsUpTo(int offset) => (Math.Max(0, offset) + Codon - 1) / Codon;

    private int GrowthOf(int first, int end) => edits[first..end].Sum(edit => edit.Growth);

    private int EndOfChange(int first)
    {
        int end = first + 1;
        while (end < edits.Length)
        {
            (CodingEdit last, CodingEdit next) = (edits[end - 1], edits[end]);
            if (CodonsBefore(next.Start) < CodonsUpTo(last.End) || (last.IsGap && next.IsGap && last.End == next.Start))
            {
                end++;
            }
            else if (EndOfShift(first, end) is int restored && restored > end && IsRestoredSoon(first, end, restored))
            {
                end = restored;
            }
            else
            {
                break;
            }
        }

        return end;
    }

    private bool IsRestoredSoon(int first, int end, int restored) =>
        edits[restored - 1].Start - edits[end - 1].End <= LongestShiftInOneChange
        && GrowthOf(first, restored) % Codon == 0;

    /// <summary>Past the edit after which the frame holds again, or else past all.</summary>
    private int EndOfShift(int first, int end)
    {
        for (int growth = GrowthOf(first, end); growth % Codon != 0 && end < edits.Length; end++)
        {
            growth += edits[end].Growth;
        }

        return end;
    }

    private ProteinChange Describe(int first, int end)
    {
        int firstCodon = CodonsBefore(edits[first].Start);
        int endCodon = CodonsUpTo(edits[end - 1].End);
        if (edits[first].Start < 0)
        {
            return ProteinChange.Unknown;
        }

        string lost = letters.OfReference(Codon * firstCodon, Codon * endCodon);
        string gained = letters.OfQuery(Codon * firstCodon, Codon * endCodon, edits.AsSpan(first..end));
        if (LostEnd(first, end, firstCodon, endCodon) is { } lostEnd)
        {
            return lostEnd;
        }

        if (gained.Length % Codon != 0)
        {
            return Frameshift(first, firstCodon);
        }

        if (!CodingLetters.AreKnown(lost + gained))
        {
            return ProteinChange.Unknown;
        }

        string before = string.Concat(Enumerable.Range(firstCodon, endCodon - firstCodon).Select(letters.ResidueAt));
        string after = letters.Translate(gained);
        if (firstCodon == 0 && letters.HasStart)
        {
            // An insertion lies after the first letter, so a start that is not deleted has a codon.
            if (gained[..Codon] != lost[..Codon] && !letters.IsStart(gained[..Codon]))
            {
                return ProteinChange.Of(0, before, after, letters.ResidueAt) with { Effect = VariantEffect.StartLost };
            }

            after = 'M' + after[1..];
        }

        return ProteinChange.Of(firstCodon, before, after, letters.ResidueAt);
    }

    /// <summary>What a deletion that takes a gene's first or last letter leaves is no matter of its frame.</summary>
    private ProteinChange? LostEnd(int first, int end, int firstCodon, int endCodon)
    {
        CodingEdit[] deletions = Array.FindAll(edits[first..end], edit => edit.Kind == VariantType.Deletion);
        bool losesStart = Array.Exists(deletions, edit => edit.Start == 0) && letters.HasStart;
        bool losesStop = Array.Exists(deletions, edit => edit.End == letters.Length)
            && letters.ResidueAt(endCodon - 1) == ProteinChange.Stop;
        if (!losesStart && !losesStop)
        {
            return null;
        }

        string range = ProteinChange.Range(firstCodon, endCodon - 1, letters.ResidueAt);
        return new ProteinChange(losesStart ? VariantEffect.StartLost : VariantEffect.StopLost, range + "del");
    }

    /// <summary>It is named for the first amino acid that differs, or is not known.</summary>
    private ProteinChange Frameshift(int first, int firstCodon)
    {
        string shifted = letters.Translate(letters.OfQuery(Codon * firstCodon, letters.Length, edits.AsSpan(first)));
        int lastCodon = CodonsUpTo(letters.Length) - 1;
        int codon = firstCodon;
        while (codon < lastCodon
            && codon - firstCodon < shifted.Length
            && shifted[codon - firstCodon] is not 'X' and char residue
            && residue == letters.ResidueAt(codon))
        {
            codon++;
        }

        return new ProteinChange(VariantEffect.Frameshift, ProteinChange.Range(codon, codon, letters.ResidueAt) + "fs");
    }
}
