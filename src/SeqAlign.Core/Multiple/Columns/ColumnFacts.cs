namespace SeqAlign.Multiple.Columns;

/// <summary>What one column adds to the sum of pairs, and how alike its letters are.</summary>
internal readonly record struct ColumnFacts(int Index, decimal Score, char Consensus, double Conservation);
