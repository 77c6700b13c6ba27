namespace SeqAlign.Formats.Parsers;

/// <summary>Reads one record at a time; <see cref="Next"/> gives null at the end of the file.</summary>
internal interface IRecordParser
{
    SequenceRecord? Next();
}

/// <summary>A format in which people keep oligos.</summary>
internal interface IOligoParser : IRecordParser
{
    /// <summary>Whether their notation is read. In the rows of an alignment, each sign is a column instead.</summary>
    bool ReadsOligos { get; set; }
}
