using System.Runtime.CompilerServices;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Exact;

/// <summary>Counts an exact search's bytes and steps, so that an input passes or fails on every machine.</summary>
internal sealed class ExactBudget(long bytes, WorkContext context)
{
    public const string ErrorId = "ExactAlignmentTooLarge";

    // A cell of k sequences has up to 2^k - 1 ways on, so memory alone does not bound the time.
    private const int StepsPerByte = 8;
    private const int StepsPerReport = 1 << 20;

    private long _bytesUsed, _stepsUsed, _stepsUnreported;

    public long Steps => bytes * StepsPerByte;

    public void Reserve(long more)
    {
        _bytesUsed += more;
        if (_bytesUsed > bytes)
        {
            throw Exceeded();
        }
    }

    public void Release(long fewer) => _bytesUsed -= fewer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(int steps)
    {
        _stepsUnreported += steps;
        if (_stepsUnreported >= StepsPerReport)
        {
            Report();
        }
    }

    private void Report()
    {
        context.Advance(_stepsUnreported);
        _stepsUsed += _stepsUnreported;
        _stepsUnreported = 0;
        if (_stepsUsed > Steps)
        {
            throw Exceeded();
        }
    }

    private SeqAlignException Exceeded() => new(
        ErrorId,
        $"An exact alignment of these sequences is past the budget of {bytes >> 20} MB "
        + $"and the search time that goes with it: they are too many, too long or too unlike. "
        + $"Use {Term.ProgressiveMethod}, or raise {Term.MaximumMemory}.");
}
