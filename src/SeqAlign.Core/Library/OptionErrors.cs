namespace SeqAlign;

/// <summary>Tells a bad option from bad input, whichever exception reports it.</summary>
public static class OptionErrors
{
    /// <summary>Whether an exception refuses an option: one out of range, or several that do not go together.</summary>
    /// <param name="exception">What the call that took the options threw.</param>
    /// <returns>
    /// True for a <see cref="SeqAlignException"/> with the id <c>InvalidParameter</c> or <c>InvalidScoring</c>, and for
    /// an <see cref="ArgumentException"/> other than that for null.
    /// </returns>
    /// <example><code>
    /// try
    /// {
    ///     PairBatch.Align(batch: new BatchOptions { Top = 0 });
    /// }
    /// catch (Exception fault) when (fault.IsBadOption())
    /// {
    ///     Console.WriteLine(fault.Message);
    /// }
    /// </code></example>
    public static bool IsBadOption(this Exception exception) => exception
        is SeqAlignException { ErrorId: "InvalidParameter" or "InvalidScoring" }
        or (ArgumentException and not ArgumentNullException);
}
