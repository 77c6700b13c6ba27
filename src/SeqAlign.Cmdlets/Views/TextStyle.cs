namespace SeqAlign.Cmdlets.Views;

/// <summary>Named as the members of <c>$PSStyle</c> and <c>$PSStyle.Foreground</c> are.</summary>
internal enum TextStyle
{
    Plain,
    Bold,
    Dim,
    Reverse,

    /// <summary>That of a table's heading.</summary>
    Heading,
    Red,
    Green,
    Yellow,
    Blue,
    Magenta,
    Cyan,
}
