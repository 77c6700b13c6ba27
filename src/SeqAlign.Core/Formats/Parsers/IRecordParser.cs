namespace SeqAlign.Formats.Parsers;

/// <summary>Reads one record at a time; <see cref="Next"/> gives null at the end of the file.</summary>
internal interface IRecordParser
{
    SequenceRecord? Next();
}
