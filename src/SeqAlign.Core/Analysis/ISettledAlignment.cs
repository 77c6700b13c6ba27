namespace SeqAlign.Analysis;

/// <summary>An alignment that knows better than its rows which of its differences are real.</summary>
internal interface ISettledAlignment
{
    ComparedRows SettledRows();
}
