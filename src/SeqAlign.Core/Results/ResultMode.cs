namespace SeqAlign.Results;

/// <summary>What the Mode of a result names: an <see cref="AlignmentMode"/>, or a way to search for repeats.</summary>
internal enum ResultMode
{
    /// <summary>That of an edit distance or a site, or of a saved row that names no mode.</summary>
    None = -1,
    Global = AlignmentMode.Global,
    Local = AlignmentMode.Local,
    Overlap = AlignmentMode.Overlap,
    Fitting = AlignmentMode.Fitting,
    Extension = AlignmentMode.Extension,
    Tandem,
}

internal static class ResultModes
{
    public static string ToText(this ResultMode mode) => mode == ResultMode.None ? "" : mode.ToString();

    public static ResultMode ToResultMode(this AlignmentMode mode) => (ResultMode)mode;

    public static AlignmentMode? ToAlignmentMode(this ResultMode mode) =>
        mode is ResultMode.None or ResultMode.Tandem ? null : (AlignmentMode)mode;
}
