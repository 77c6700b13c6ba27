using System.Numerics;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Work;

namespace SeqAlign.Distance.Words;

/// <summary>Work on words that is written once for lanes of any size.</summary>
internal interface IWordJob
{
    /// <summary>Does the work for some of the words, which all fit these lanes.</summary>
    void Run<TLanes, T>(int[] indexes)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged, IBinaryInteger<T>;
}

internal static class WordJobs
{
    /// <summary>Runs a job once for each size of lane that the words need.</summary>
    public static void RunFor(this IWordJob job, WordPattern[] words, VectorWidth width)
    {
        IEnumerable<int> everyWord = Enumerable.Range(0, words.Length);
        foreach (var alike in everyWord.GroupBy(index => KernelChoice.LanesOfWord(words[index].Length)))
        {
            switch (alike.Key)
            {
                case KernelKind.WordLanes16: Run<short>(job, [.. alike], width); break;
                case KernelKind.WordLanes32: Run<int>(job, [.. alike], width); break;
                default: Run<long>(job, [.. alike], width); break;
            }
        }
    }

    private static void Run<T>(IWordJob job, int[] indexes, VectorWidth width)
        where T : unmanaged, IBinaryInteger<T> => width.Run<AlikeWords<T>, T, ValueTuple>(new(job, indexes));

    private readonly struct AlikeWords<T>(IWordJob job, int[] indexes) : ILaneJob<T, ValueTuple>
        where T : unmanaged, IBinaryInteger<T>
    {
        public ValueTuple Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T>
        {
            job.Run<TLanes, T>(indexes);
            return default;
        }
    }
}
