using SeqAlign.Model;

namespace SeqAlign.Tiles;

/// <summary>A finished run over the part of a table that paths reaching a threshold can touch.</summary>
internal interface ISweep
{
    /// <summary>The optimum if it reaches the threshold, and otherwise no more than that.</summary>
    long Score { get; }

    long CellsFilled { get; }

    /// <summary>How far short of the end of either sequence the sweep died out.</summary>
    int LettersLeft { get; }

    /// <summary>The optimal path, where the sweep reached its threshold and kept what a traceback needs.</summary>
    EditPath Trace();
}
