using SeqAlign.Analysis;
using SeqAlign.Comparing;
using SeqAlign.Sequences.Annotation;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>Pieces of a Sanger trace as the page reads them. All is turned to the reference's strand.</summary>
internal sealed class TraceData
{
    private const int FlankBases = 9;
    private const int MostMarkedBases = 12;
    private const char NotAligned = ' ';

    private readonly bool _isReverse;
    private readonly Trace _trace;
    private readonly string _bases;
    private readonly string? _quality;

    // For each base of the read, the reference's letter that faces it, and those that the read lacks after it.
    private readonly char[] _facing;
    private readonly string?[] _lostAfter;

    private TraceData(PlacedPair pair)
    {
        _isReverse = pair.Placement.Strand == Strand.Reverse;
        SequenceRecord turned = _isReverse ? pair.Query.Record.ReverseComplement() : pair.Query.Record;
        _trace = turned.Trace!;
        _bases = pair.TurnedLetters().ToUpperInvariant();
        _quality = turned.Quality?.Length == _bases.Length ? turned.Quality : null;
        _facing = [.. Enumerable.Repeat(NotAligned, _bases.Length)];
        _lostAfter = new string?[_bases.Length];
        Face(pair.SpellRows());
    }

    /// <summary>Null for a query without a peak for each base.</summary>
    public static TraceData? For(PlacedPair pair) =>
        pair.Query.Record.Trace is { SampleCount: > 0 } trace && trace.Peaks.Length == pair.Query.Length
            ? new TraceData(pair)
            : null;

    /// <summary>The bases of a variant and their neighbours. Of a long insertion, that is its start.</summary>
    public Raw Around(Variant variant)
    {
        int start = IndexOf(variant.QueryPosition) + (variant.Alternate.Length == 0 ? 1 : 0);
        int first = Math.Max(0, start - FlankBases);
        int end = Math.Min(_bases.Length, start + Math.Min(variant.Alternate.Length, MostMarkedBases) + FlankBases);
        Trace piece = _trace.Slice(first, end - first);
        IEnumerable<Raw> losses = Enumerable.Range(first, end - first - 1)
            .Where(index => _lostAfter[index] is not null)
            .Select(index => LossOf(index + 1 - first, _lostAfter[index]!));
        return Members(
            ("position", variant.QueryPosition),
            ("bases", _bases[first..end]),
            ("facing", new string(_facing.AsSpan(first..end))),
            ("quality", _quality is null ? null : List(_quality[first..end].Select(sign => sign - '!'))),
            ("marked", List([start - first, Math.Min(end, start + variant.Alternate.Length) - first])),
            ("losses", List(losses)),
            ("peaks", List(piece.Peaks.ToArray())),
            ("channels", ChannelsOf(piece)));
    }

    private static Raw LossOf(int basesBefore, string lost) =>
        List<object>([basesBefore, lost.Length, lost[..Math.Min(lost.Length, MostMarkedBases)]]);

    /// <summary>A byte for each sample, on one scale for the four, in Base64.</summary>
    private static Raw ChannelsOf(Trace piece)
    {
        short[][] channels = [.. Trace.Bases.Select(nucleotide => piece.Channel(nucleotide).ToArray())];
        int highest = channels.SelectMany(channel => channel).Append((short)1).Max();
        byte Scaled(short signal) => (byte)(Math.Max(0, (int)signal) * byte.MaxValue / highest);
        return List(channels.Select(channel => Convert.ToBase64String(Array.ConvertAll(channel, Scaled))));
    }

    private void Face(ComparedRows rows)
    {
        int letters = 0;
        for (int column = 0; column < rows.Query.Length;)
        {
            if (rows.Query[column] != ComparedRows.Gap)
            {
                _facing[IndexOf(rows.QueryPositions.StartOf(letters++))] = rows.Target[column++];
                continue;
            }

            int gap = rows.Query.AsSpan(column).IndexOfAnyExcept(ComparedRows.Gap);
            int end = gap < 0 ? rows.Query.Length : column + gap;
            if (IndexOf(rows.QueryPositions.StartOf(letters - 1)) is >= 0 and int before)
            {
                _lostAfter[before] = rows.Target[column..end];
            }

            column = end;
        }
    }

    /// <summary>From a position on the read as given to an index of the turned one.</summary>
    private int IndexOf(int position) => _isReverse ? _bases.Length - position : position - 1;
}
