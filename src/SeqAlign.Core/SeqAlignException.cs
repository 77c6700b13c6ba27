namespace SeqAlign;

/// <summary>Input that SeqAlign refuses. The message names the cause and the place.</summary>
public sealed class SeqAlignException : Exception
{
    internal SeqAlignException(string errorId, Message message, Exception? cause = null)
        : base(message.Text, cause)
    {
        ErrorId = errorId;
        Reason = message;
    }

    /// <summary>The kind of fault, such as <c>InvalidCharacter</c>; stable across releases.</summary>
    public string ErrorId { get; }

    /// <summary>The message with its terms.</summary>
    internal Message Reason { get; }

    /// <summary>Refuses options that do not go together, or are out of range.</summary>
    internal static void ThrowIfInvalid(bool isWrong, Message message)
    {
        if (isWrong)
        {
            throw new SeqAlignException("InvalidParameter", message);
        }
    }
}
