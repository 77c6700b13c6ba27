namespace SeqAlign.Text;

/// <summary>Names the files that people mistake for plain text, and says what to do with each.</summary>
internal static class ForeignFiles
{
    private const string Word = "a Word document. Save it as plain text (.txt).";
    private const string Excel = "an Excel workbook. Save the sheet as CSV.";
    private const string RichText = "a Rich Text document, as Word and TextEdit write. Save it as plain text (.txt).";
    private const string Unpack = " Unpack it first; only gzip is read directly.";

    private const int TarSignatureStart = 257;

    /// <summary>What the file is, or null where its first bytes are no known signature.</summary>
    public static string? Identify(ReadOnlySpan<byte> head, string name) => head switch
    {
        [0x50, 0x4B, 3, 4, ..] => IdentifyZip(head, name),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => ByExtension(name) ?? "a Word or Excel file. Save it as plain text or CSV.",
        [0x1F, 0x8B, ..] => "compressed with gzip twice. Unpack it once.",
        [0x42, 0x5A, 0x68, _, 0x31, 0x41, 0x59, ..] => "compressed with bzip2." + Unpack,
        [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..] => "compressed with xz." + Unpack,
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with Zstandard." + Unpack,
        [0x42, 0x41, 0x4D, 1, ..] => "a BAM file. Convert it with samtools fastq.",
        [0x43, 0x52, 0x41, 0x4D, <= 4, ..] => "a CRAM file. Convert it with samtools fastq.",
        [0x43, 0x27, 0x41, 0x1A, ..] => "a 2bit file. Convert it with twoBitToFa.",
        [0x2E, 0x73, 0x63, 0x66, 0, ..] => "an SCF trace. Save it as .ab1 or FASTQ.",
        [0x2E, 0x73, 0x66, 0x66, 0, ..] => "an SFF file of 454 or Ion Torrent reads. Convert it to FASTQ.",
        [0x89, 0x48, 0x44, 0x46, ..] or [0x8B, 0x50, 0x4F, 0x44, ..] =>
            "an HDF5, FAST5 or POD5 file. Run a base caller on it to get FASTQ.",
        _ when IsTar(head) => "a tar archive." + Unpack,
        _ when head.StartsWith("%PDF-"u8) => "a PDF document. Copy the text into a plain text file.",
        _ when head.StartsWith(@"{\rtf"u8) => RichText,
        _ => null,
    };

    // The fields before the signature are padded with zero bytes, which text never holds.
    private static bool IsTar(ReadOnlySpan<byte> head) =>
        head.Length > TarSignatureStart + "ustar".Length
        && head[TarSignatureStart..].StartsWith("ustar"u8)
        && head[..TarSignatureStart].Contains((byte)0);

    private static string IdentifyZip(ReadOnlySpan<byte> head, string name) => head switch
    {
        _ when head.IndexOf("word/"u8) >= 0 => Word,
        _ when head.IndexOf("xl/"u8) >= 0 => Excel,
        _ when head.IndexOf("opendocument"u8) >= 0 => "an OpenDocument file. Save it as plain text or CSV.",
        _ => ByExtension(name) ?? "a zip archive." + Unpack,
    };

    private static string? ByExtension(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".DOC" or ".DOCX" => Word,
        ".XLS" or ".XLSX" or ".XLSM" => Excel,
        _ => null,
    };
}
