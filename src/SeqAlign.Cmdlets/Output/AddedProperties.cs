namespace SeqAlign;

/// <summary>
/// The properties that parameters add to a result. No object has this type; cmdlets name it among their outputs so that
/// Tab completes these names.
/// </summary>
public abstract class AddedProperties
{
    private AddedProperties()
    {
    }

    public abstract double BitScore { get; }

    public abstract double EValue { get; }

    public abstract int Frame { get; }

    public abstract double QueryCoverage { get; }

    public abstract double TargetCoverage { get; }

    public abstract string QueryDescription { get; }

    public abstract string TargetDescription { get; }
}
