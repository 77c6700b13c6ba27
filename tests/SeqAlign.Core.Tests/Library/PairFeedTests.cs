using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class PairFeedTests
{
    [Theory]
    [InlineData("before")]
    [InlineData("reading")]
    [InlineData("working")]
    public void ACancellationCarriesTheCallersToken(string when)
    {
        using var source = new CancellationTokenSource();
        void CancelIf(string moment)
        {
            if (moment == when)
            {
                source.Cancel();
            }
        }

        var random = new Random(1);
        SequenceRecord Genome() => new("genome", new string(random.GetItems<char>(RandomInput.Dna, 300_000)));
        IEnumerable<(SequenceRecord, SequenceRecord)> Pairs()
        {
            yield return (Genome(), Genome());
            CancelIf("reading");
        }

        CancelIf("before");
        var batch = PairBatch.Score(batch: new() { Threads = 1, OnProgress = _ => CancelIf("working") });
        var stop = Assert.ThrowsAny<OperationCanceledException>(() => batch.RunPairs(Pairs(), source.Token).Count());
        Assert.Equal(source.Token, stop.CancellationToken);
    }
}
