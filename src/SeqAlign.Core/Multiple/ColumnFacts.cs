namespace SeqAlign.Multiple;

/// <summary>What one column adds to the sum of pairs, in score steps, and how alike its letters are.</summary>
internal readonly record struct ColumnFacts(int Index, long Steps, char Consensus, double Conservation);
