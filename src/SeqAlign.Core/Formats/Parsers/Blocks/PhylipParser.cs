using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>
/// PHYLIP, also as PAML has it. A file does not say whether its rows are interleaved, or where a name ends, so each
/// layout is tried, and the stated numbers of rows and columns decide. Notes and trees may follow the rows.
/// </summary>
internal sealed partial class PhylipParser(LineReader lines) : BlockParser(lines)
{
    private const int LongestFirstLine = 40;

    // Notes may quote a line of sizes, which then has no rows below it.
    private bool _isAmongNotes;
    private bool _hasReadRows;

    public static bool StartsAlignment(ReadOnlySpan<byte> line) =>
        line.Length < LongestFirstLine && char.IsAsciiDigit((char)line[0]) && SizesLine().IsMatch(ByteScan.Widen(line));

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        while (Lines.NextContent())
        {
            Sizes sizes = ReadSizes();
            (List<string> text, List<long> places) = ReadLines(sizes);
            if (Choose(text, sizes) is { } layout)
            {
                _hasReadRows = true;
                _isAmongNotes = layout.LineCount < text.Count;
                if (FirstLeftOut(layout, text) is { } index)
                {
                    Lines.WarnAt(
                        places[index], $"letters beyond the {sizes} that line {sizes.Line} states are left out.");
                }

                return ToRecords(layout, sizes.Line);
            }

            _isAmongNotes = _hasReadRows && AreNotes(text, sizes);
            if (!_isAmongNotes)
            {
                throw Lines.FaultAt(
                    sizes.Line,
                    $"the PHYLIP file states {sizes}, and the lines below do not make that in any layout. "
                    + "It is cut off, has digits for letters, or a name runs into its letters.");
            }
        }

        return null;
    }

    /// <summary>The index of the first line with letters that the rows do not take, if there is one.</summary>
    private static int? FirstLeftOut(PhylipLayout layout, List<string> text) => layout.FirstOverlongLine
        ?? (text.Skip(layout.LineCount).Take(2).Any(PhylipLayout.HoldsLetters) ? layout.LineCount : null);

    // PAML's options follow the sizes: interleaved, sequential, genes, codons, and patterns.
    [GeneratedRegex(@"^([1-9][0-9]{0,8})\s+([0-9]{1,9})((?:\s+(?:[ISisP]|[ISG]{2}|G[IS]?C?[IS]?|C))*)\s*$")]
    private static partial Regex SizesLine();

    // Under the option G, this line and any lines of digits below it say which sites belong to which gene.
    [GeneratedRegex(@"^G\s*[0-9][0-9\s]*$")]
    private static partial Regex GenesLine();

    /// <summary>Whether lines that do not fit their sizes are notes, and not an alignment that is broken.</summary>
    private bool AreNotes(List<string> text, Sizes sizes)
    {
        bool startsWithLetters = text.Take(2).Any(PhylipLayout.HoldsLetters);
        return _isAmongNotes ? !startsWithLetters || text.Count < sizes.Rows : !startsWithLetters && text.Count > 0;
    }

    private Sizes ReadSizes()
    {
        GroupCollection found = SizesLine().Match(ByteScan.Widen(Lines.Line)).Groups;
        int Number(int group) => int.Parse(found[group].ValueSpan, CultureInfo.InvariantCulture);
        var sizes = new Sizes(Number(1), Number(2), found[3].Value.ToUpperInvariant(), Lines.Number);
        return sizes.Options.Contains('P') && !_isAmongNotes
            ? throw Lines.Fault("P marks PAML's counts of site patterns, not sequences.", "UnsupportedFormat")
            : sizes;
    }

    /// <summary>The lines up to the next alignment's sizes, with their numbers.</summary>
    private (List<string> Text, List<long> Places) ReadLines(Sizes sizes)
    {
        const int LineOverhead = 20;
        var held = new AlignmentRows(Lines);
        List<string> text = [];
        List<long> places = [];
        bool hasGenes = false;
        while (Lines.NextContent())
        {
            if (StartsAlignment(Lines.Line))
            {
                Lines.Hold();
                break;
            }

            // PAML allows FASTA's sign before a name.
            held.Reserve(Lines.Whole().Length + LineOverhead);
            string line = Lines.Decode(Lines.Line);
            line = line.StartsWith('>') && (line.Trim() == ">" || !line.Trim().Contains(' ')) ? line[1..].Trim() : line;
            bool isOfGenes = text.Count == 0
                && (hasGenes ? PhylipLayout.IsCount(line) : sizes.Options.Contains('G') && GenesLine().IsMatch(line));
            hasGenes |= isOfGenes;
            if (!isOfGenes && line.Length > 0)
            {
                text.Add(line);
                places.Add(Lines.Number);
            }
        }

        return (text, places);
    }

    /// <summary>The layout that fits with the least left unexplained; null where none fits.</summary>
    private PhylipLayout? Choose(List<string> text, Sizes sizes)
    {
        bool[] orders = sizes.Options.Contains('I') ? [true] : sizes.Options.Contains('S') ? [false] : [false, true];
        int Doubt(PhylipLayout layout) => (layout.HasStrays ? 2 : 0) + (FirstLeftOut(layout, text) is null ? 0 : 1);
        List<PhylipLayout> fitting = [];
        foreach (PhylipNaming naming in Enum.GetValues<PhylipNaming>())
        {
            if (fitting.Exists(layout => Doubt(layout) == 0))
            {
                break;
            }

            fitting.AddRange(orders.Select(isInterleaved => new PhylipLayout(isInterleaved, naming))
                .Where(layout => layout.TryRead(text, sizes.Rows, sizes.Columns)));
        }

        // Where a layout needs stray characters and leaves lines over too, its fit is chance.
        fitting.RemoveAll(
            layout => layout.HasStrays && (layout.LineCount < text.Count || layout.FirstOverlongLine > 0));
        PhylipLayout? best = fitting.MinBy(layout => (Doubt(layout), -layout.LineCount));

        bool isSettled = best is null or { HasNamesAlone: true };
        bool IsRival(PhylipLayout other) => other.Naming == best!.Naming
            && (Doubt(other), other.LineCount) == (Doubt(best), best.LineCount)
            && !other.HasLettersOf(best);
        return isSettled || !fitting.Exists(IsRival) ? best : throw Lines.FaultAt(
            sizes.Line, "the rows could be interleaved or one after another. Add I or S to this line to say which.");
    }

    private IReadOnlyList<SequenceRecord> ToRecords(PhylipLayout layout, long firstLine)
    {
        if (layout.Rows.FindIndex(row => row.Letters.ToString().Contains(DottedRows.Dot)) > 0)
        {
            Lines.WarnAt(firstLine, "a '.' is taken for the first row's letter, as in PHYLIP, and not for a gap.");
        }

        var rows = new AlignmentRows(Lines);
        foreach ((string name, StringBuilder letters) in layout.Rows)
        {
            rows.Extend(rows.Add(name), letters.ToString(), Lines.Number, copyMark: DottedRows.Dot);
        }

        return rows.ToRecords();
    }

    private sealed record Sizes(int Rows, int Columns, string Options, long Line)
    {
        public override string ToString() => $"{Rows} rows of {Columns} columns";
    }
}
