namespace SeqAlign.Comparing.Anchoring;

/// <summary>Letters that both sequences have, without a gap or a difference, from 0-based starts.</summary>
internal readonly record struct Anchor(int Query, int Target, int Length)
{
    public int QueryEnd => Query + Length;

    public int TargetEnd => Target + Length;

    public Anchor Skip(int letters) => new(Query + letters, Target + letters, Length - letters);
}
