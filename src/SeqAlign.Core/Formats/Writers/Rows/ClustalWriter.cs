using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Parsers.Blocks;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>Clustal, with whole ids. Each alignment of a file has its own header line.</summary>
internal sealed class ClustalWriter : RowsWriter
{
    private const int BlockWidth = 60;
    private const int NarrowestMargin = 16;

    // The residue groups of Clustal W, marked ':' and '.', as sets of letter codes.
    private static readonly uint[] StrongGroups = Sets("STA NEQK NHQK NDEQ QHRK MILV MILF HY FYW");
    private static readonly uint[] WeakGroups = Sets("CSA ATV SAG STNK STPA SGND SNDEQK NDEQHK NEQHRK FVLIM HFY");

    public ClustalWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) =>
        output.Existing?.Require(line => ClustalParser.StartsAlignment(Encoding.UTF8.GetBytes(line)), "Clustal");

    protected override void WriteRows(IReadOnlyList<SequenceRecord> rows)
    {
        if (SkipIf(rows is [] or [{ Length: 0 }, ..]))
        {
            return;
        }

        string[] names = OfEvenBytes(Naming.Of(rows));
        int margin = Math.Max(NarrowestMargin, names.Max(name => name.Length) + 2);
        bool isProtein = !rows.All(IsNucleotide);
        Text.Write("CLUSTAL W multiple sequence alignment by SeqAlign\n\n\n");
        for (int start = 0; start < rows[0].Length; start += BlockWidth)
        {
            Cancellation.ThrowIfCancellationRequested();
            int width = Math.Min(BlockWidth, rows[0].Length - start);
            for (int row = 0; row < rows.Count; row++)
            {
                Text.Write(names[row].PadRight(margin));
                Text.WriteLine(rows[row].Sequence.AsSpan(start, width));
            }

            string marks = string.Concat(
                Enumerable.Range(start, width).Select(column => Mark(rows, column, isProtein)));
            Text.Write($"{new string(' ', margin)}{marks}\n\n");
        }
    }

    /// <summary>
    /// HMMER wants the letters of all rows to start at one byte, and Biopython at one character. A no-break space has
    /// a byte more than characters, so those after a name make up for the others' accents.
    /// </summary>
    private static string[] OfEvenBytes(string[] names)
    {
        static int ExtraBytes(string name) => Encoding.UTF8.GetByteCount(name) - name.Length;
        int most = names.Max(ExtraBytes);
        return Array.ConvertAll(names, name => name + new string('\u00A0', most - ExtraBytes(name)));
    }

    private static char Mark(IReadOnlyList<SequenceRecord> rows, int column, bool isProtein)
    {
        uint letters = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            char letter = rows[row].Sequence[column];
            if (letter == '-')
            {
                return ' ';
            }

            letters |= 1u << new LetterEncoding(CaseSensitive: false, UracilIsThymine: !isProtein).Code(letter);
        }

        if (uint.IsPow2(letters))
        {
            return '*';
        }

        bool IsWithin(uint[] groups) => isProtein && Array.Exists(groups, group => (letters & ~group) == 0);
        if (IsWithin(StrongGroups))
        {
            return ':';
        }

        return IsWithin(WeakGroups) ? '.' : ' ';
    }

    private static uint[] Sets(string groups) => [.. groups.Split(' ').Select(SetOf)];

    private static uint SetOf(string group) => group.Aggregate(0u, (set, letter) => set | (1u << Letters.Code(letter)));
}
