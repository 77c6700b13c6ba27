using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>
/// Lays out a strip's tilted substitution scores in the order that <see cref="StripKernel{TLanes, T}"/> takes them.
/// </summary>
internal sealed unsafe class StripScores<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    /// <summary>Scores are written this many steps at a time, so a block needs room for a multiple of it.</summary>
    public const int StepsAtOnce = 16;

    private const int Vectors = StripKernel<TLanes, T>.Vectors;

    // The side of ScoringScheme.ByteScores.
    private const int Codes = 32;

    // A transposition takes this many lanes of each row's profile.
    private const int TransposedLanes = 8;

    private readonly AlignedBuffer _columnBuffer = new(), _profileBuffer = new(), _rowBuffer = new();
    private readonly int[] _profileOffsets = new int[Height];
    private int[] _profileOfLetter = [];
    private T* _columnLetters, _profiles;
    private TLanes* _rowLetters;
    private TLanes _match, _mismatch;

    // Where the tilted scores fit bytes, a 16-bit lane carries two steps through the transposition.
    private bool _isPacked;

    /// <summary>Whether this tile's scores come from a profile for each letter. Comparing letters is quicker.</summary>
    public bool UsesProfiles { get; private set; }

    private static int Height => StripKernel<TLanes, T>.Height;

    private int ScoreBytes => _isPacked ? 1 : sizeof(T);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BeginTile(in Tile tile)
    {
        // Rows run past both ends of the tile. What they read there is never used, but it must be there to read.
        int pitch = tile.Width + (2 * Height) + StepsAtOnce;
        _columnLetters = _columnBuffer.Reserve<T>(pitch) + Height;
        SubstitutionScores scores = tile.Scheme.Scores;
        long tilt = 2 * tile.Scheme.Insertion.Extend;
        UsesProfiles = !scores.AreUniformOn(tile.RowLetters) || !scores.AreUniformOn(tile.ColumnLetters);
        _isPacked = UsesProfiles
            && sizeof(T) == sizeof(short)
            && tile.Scheme.ByteScores is not null
            && scores.Highest + tilt <= sbyte.MaxValue;
        if (_isPacked)
        {
            CopyLetters(tile.ColumnLetters, (byte*)_columnLetters);
        }
        else
        {
            CopyLetters(tile.ColumnLetters, _columnLetters);
        }

        _match = TLanes.Broadcast(T.CreateTruncating(scores.Match + tilt));
        _mismatch = TLanes.Broadcast(T.CreateTruncating(scores.Mismatch + tilt));
        if (UsesProfiles)
        {
            BuildProfiles(tile, pitch, tilt);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BeginStrip(ReadOnlySpan<ushort> letters)
    {
        if (UsesProfiles)
        {
            int[] offsets = _profileOffsets;
            int[] profileOf = _profileOfLetter;
            int bytes = ScoreBytes;
            for (int row = 0; row < offsets.Length; row++)
            {
                offsets[row] = ((row < letters.Length ? profileOf[letters[row]] : Height) - row) * bytes;
            }

            return;
        }

        _rowLetters = _rowBuffer.Reserve<TLanes>(2 * Vectors);
        for (int row = 0; row < letters.Length; row++)
        {
            ((T*)_rowLetters)[StripKernel<TLanes, T>.SlotOf(row)] = T.CreateTruncating(letters[row]);
        }
    }

    /// <summary>Writes the scores of the next block of steps; a strip's blocks must come in order.</summary>
    public void Write(int firstStep, int steps, TLanes* destination)
    {
        if (_isPacked)
        {
            Transpose<On>((T*)((byte*)_profiles + firstStep), steps, destination);
        }
        else if (UsesProfiles)
        {
            Transpose<Off>(_profiles + firstStep, steps, destination);
        }
        else
        {
            Compare(firstStep, steps, destination);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyLetters<TCode>(ReadOnlySpan<ushort> letters, TCode* destination)
        where TCode : unmanaged, IBinaryInteger<TCode>
    {
        if (sizeof(TCode) == sizeof(ushort))
        {
            letters.CopyTo(new Span<ushort>(destination, letters.Length));
            return;
        }

        foreach (ushort letter in letters)
        {
            *destination++ = TCode.CreateTruncating(letter);
        }
    }

    /// <summary>For each letter of the rows, its score against every column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BuildProfiles(in Tile tile, int pitch, long tilt)
    {
        SubstitutionScores scores = tile.Scheme.Scores;
        if (_profileOfLetter.Length < scores.Size)
        {
            _profileOfLetter = new int[scores.Size];
        }

        Array.Clear(_profileOfLetter);
        _profiles = _profileBuffer.Reserve<T>(Math.Min(scores.Size, tile.Height) * pitch);
        int next = Height;
        foreach (ushort letter in tile.RowLetters)
        {
            if (_profileOfLetter[letter] == 0)
            {
                _profileOfLetter[letter] = next;
                WriteProfile(tile, letter, tilt, (T*)((byte*)_profiles + (next * ScoreBytes)));
                next += pitch;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteProfile(in Tile tile, int letter, long tilt, T* profile)
    {
        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        if (!_isPacked)
        {
            ReadOnlySpan<long> scores = tile.Scheme.Scores.Row(letter);
            for (int column = 0; column < letters.Length; column++)
            {
                profile[column] = T.CreateTruncating(scores[letters[column]] + tilt);
            }

            return;
        }

        Vector256<sbyte> untilted = Vector256.Create(tile.Scheme.ByteScores!, Codes * letter);
        Vector256<sbyte> tilted = untilted + Vector256.Create((sbyte)tilt);
        for (int lane = 0; lane * sizeof(T) < letters.Length; lane += TLanes.Count)
        {
            TLanes.LookUpBytes((sbyte*)&tilted, TLanes.Load(_columnLetters + lane)).Store(profile + lane);
        }
    }

    /// <summary>Match and mismatch scores: the column letters slide down the rows, one row a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compare(int firstStep, int steps, TLanes* destination)
    {
        TLanes* rows = _rowLetters;
        TLanes* carried = _rowLetters + Vectors;
        TLanes row0 = rows[0], row1 = rows[1], row2 = rows[2], row3 = rows[3];
        TLanes match = _match, mismatch = _mismatch;
        TLanes column0 = carried[0], column1 = carried[1], column2 = carried[2], column3 = carried[3];
        T* letter = _columnLetters + firstStep;
        for (T* end = letter + steps; letter < end; letter++, destination += Vectors)
        {
            TLanes incoming = TLanes.ShiftIn(column3, letter);
            column3 = column2;
            column2 = column1;
            column1 = column0;
            column0 = incoming;
            destination[0] = TLanes.IfEqual(row0, column0, match, mismatch);
            destination[1] = TLanes.IfEqual(row1, column1, match, mismatch);
            destination[2] = TLanes.IfEqual(row2, column2, match, mismatch);
            destination[3] = TLanes.IfEqual(row3, column3, match, mismatch);
        }

        carried[0] = column0;
        carried[1] = column1;
        carried[2] = column2;
        carried[3] = column3;
    }

    /// <summary>
    /// Matrix scores: a row's next eight lie side by side in its letter's profile, so transposing those of all rows
    /// gives eight steps without a look-up for each cell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transpose<TPacked>(T* profiles, int steps, TLanes* destination)
        where TPacked : struct, ISwitch
    {
        fixed (int* offsets = _profileOffsets)
        {
            int stepsInRound = TPacked.IsOn ? 2 * TransposedLanes : TransposedLanes;
            for (int step = 0; step < steps; step += stepsInRound, profiles += TransposedLanes)
            {
                for (int vector = 0; vector < Vectors; vector++)
                {
                    TransposeEight<TPacked>(profiles, offsets + vector, destination + (step * Vectors) + vector);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void TransposeEight<TPacked>(T* profiles, int* offsets, TLanes* destination)
        where TPacked : struct, ISwitch
    {
        // Each interleaving rotates the bits of (vector, lane) by one, until (row, step) has become (step, row).
        (TLanes a0, TLanes a1) = TLanes.Interleave(Gather(profiles, offsets, 0), Gather(profiles, offsets, 4));
        (TLanes a2, TLanes a3) = TLanes.Interleave(Gather(profiles, offsets, 1), Gather(profiles, offsets, 5));
        (TLanes a4, TLanes a5) = TLanes.Interleave(Gather(profiles, offsets, 2), Gather(profiles, offsets, 6));
        (TLanes a6, TLanes a7) = TLanes.Interleave(Gather(profiles, offsets, 3), Gather(profiles, offsets, 7));
        if (sizeof(T) == sizeof(short))
        {
            (TLanes b0, TLanes b1) = TLanes.Interleave(a0, a4);
            (TLanes b2, TLanes b3) = TLanes.Interleave(a1, a5);
            (TLanes b4, TLanes b5) = TLanes.Interleave(a2, a6);
            (TLanes b6, TLanes b7) = TLanes.Interleave(a3, a7);
            Store<TPacked>(TLanes.Interleave(b0, b4), destination, 0);
            Store<TPacked>(TLanes.Interleave(b1, b5), destination, 2);
            Store<TPacked>(TLanes.Interleave(b2, b6), destination, 4);
            Store<TPacked>(TLanes.Interleave(b3, b7), destination, 6);
            return;
        }

        Store<TPacked>(TLanes.Interleave(a0, a4), destination, 0);
        Store<TPacked>(TLanes.Interleave(a1, a5), destination, 2);
        Store<TPacked>(TLanes.Interleave(a2, a6), destination, 4);
        Store<TPacked>(TLanes.Interleave(a3, a7), destination, 6);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<TPacked>((TLanes First, TLanes Second) scores, TLanes* destination, int step)
        where TPacked : struct, ISwitch
    {
        if (TPacked.IsOn)
        {
            destination[2 * step * Vectors] = (scores.First << 8) >> 8;
            destination[((2 * step) + 1) * Vectors] = scores.First >> 8;
            destination[((2 * step) + 2) * Vectors] = (scores.Second << 8) >> 8;
            destination[((2 * step) + 3) * Vectors] = scores.Second >> 8;
        }
        else
        {
            destination[step * Vectors] = scores.First;
            destination[(step + 1) * Vectors] = scores.Second;
        }
    }

    /// <summary>A 128-bit block holds a row's eight scores in 16-bit lanes, and half of them in 32-bit lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Gather(T* profiles, int* offsets, int part) => sizeof(T) == sizeof(short)
        ? TLanes.LoadBlocks(profiles, offsets + (part * Vectors), 8 * Vectors)
        : TLanes.LoadBlocks(profiles + (4 * (part & 1)), offsets + ((part >> 1) * Vectors), 4 * Vectors);
}
