namespace SeqAlign.Comparing;

/// <summary>The ways in which one comparison may mislead. Each is null where it does not.</summary>
internal readonly record struct ComparisonDoubts(Message? OfOrder, Message? OfPlace, Message? OfQuality);
