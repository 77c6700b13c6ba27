using SeqAlign.Tests.Formats;
using SeqAlign.Text;

namespace SeqAlign.Fuzz;

/// <summary>Damages the sample files in the ways that matter to their parsers.</summary>
internal sealed class Mutator(Random random)
{
    private static readonly string[] Texts =
    [
        .. SampleFiles.Sequences, SampleFiles.Matrix, SampleFiles.MatrixCsv, "  1 acgtacgtac gt\n//\n",
        "Title\n#\tName\tSeq\n\ta\tAC\n",
    ];
    private static readonly string[] Annotations =
        [SampleFiles.AnnotatedGenBank, SampleFiles.AnnotatedGff, SampleFiles.Gtf];
    private static readonly byte[][] Samples =
        [.. Texts.Concat(Annotations).Select(SampleFiles.Utf8), SampleFiles.SnapGene];
    private static readonly byte[][] SavedSamples = [.. Texts.SelectMany(SampleFiles.SavedForms)];

    private static readonly byte[][] Tokens =
    [
        .. ("\n~\r~\r\n~ ~\t~>~@~+~#~;~,~\"~'~|~-~.~//~0~9999999999~1e999~\0~\u001A~\u00A0~\uFEFF~"
            + "\u2028~\u0085~\u3000~😀~LOCUS ~ID   ~ORIGIN~SQ~CLUSTAL W~# STOCKHOLM 1.0~#=GS ~sequence~A")
            .Split('~').Select(SampleFiles.Utf8),
        .. "( ) .. < ^ / = % 1 7 X1: complement( join( ID= Parent=t".Split(' ').Select(SampleFiles.Utf8),
    ];

    public byte[] Next()
    {
        List<byte> bytes = [.. Pick(random.Next(4) == 0 ? SavedSamples : Samples)];
        for (int edits = random.Next(1, 6); edits > 0; edits--)
        {
            Edit(bytes);
        }

        return [.. bytes];
    }

    private void Edit(List<byte> bytes)
    {
        int at = random.Next(8) == 0 ? 0 : random.Next(bytes.Count + 1);
        int rest = bytes.Count - at;
        switch (random.Next(100))
        {
            case < 45:
                bytes.InsertRange(at, Pick(Tokens));
                break;
            case < 70:
                bytes.RemoveRange(at, Math.Min(rest, random.Next(1, 12)));
                break;
            case < 76:
                bytes.RemoveRange(at, rest);
                break;
            case < 86:
                bytes.Insert(at, (byte)random.Next(256));
                break;
            case < 99:
                bytes.InsertRange(at, Pick(Samples).Skip(random.Next(40)).Take(random.Next(60)));
                break;
            default:
                // A run that puts what follows it near the end of the line buffer.
                byte[] token = Pick(Tokens);
                int copies = (LineReader.FileBufferLength - random.Next(-4, 30)) / token.Length;
                bytes.InsertRange(at, Enumerable.Repeat(token, copies).SelectMany(part => part));
                break;
        }
    }

    private byte[] Pick(byte[][] choices) => choices[random.Next(choices.Length)];
}
