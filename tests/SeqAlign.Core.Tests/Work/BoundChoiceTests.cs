using SeqAlign.Work;

namespace SeqAlign.Tests;

public class BoundChoiceTests
{
    [Theory]
    [InlineData(1, 0, nameof(KernelKind.LooseBound))]
    [InlineData(20, 3, nameof(KernelKind.TightBound))]
    [InlineData(90, 60, nameof(KernelKind.None))]
    public void ASearchSpendsMostTrialsOnTheQuickestChoice(int leftByLoose, int leftByTight, string expected)
    {
        List<KernelKind> taken = Trials(new BoundChoice(), leftByLoose, leftByTight);
        Assert.InRange(taken.Count(kind => kind.ToString() == expected), 90, 100);
    }

    [Fact]
    public void ABoundComesBackOnceItRulesEnoughOut()
    {
        var choice = new BoundChoice();
        Trials(choice, leftByLoose: 90, leftByTight: 60);
        Assert.Equal(KernelKind.LooseBound, Trials(choice, leftByLoose: 1, leftByTight: 0)[^1]);
    }

    private static List<KernelKind> Trials(BoundChoice choice, int leftByLoose, int leftByTight) =>
    [
        .. Enumerable.Range(0, 100).Select(_ =>
        {
            KernelKind kind = choice.Current;
            int left = kind == KernelKind.LooseBound ? leftByLoose : leftByTight;
            choice.Record(kind, BoundChoice.PairsInTrial, cells: 100, left);
            return kind;
        }),
    ];
}
