using System.Collections.Concurrent;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Progressive.Anchors;

/// <summary>Compares profiles with the anchors, from any thread.</summary>
internal sealed class AnchorLinker(AnchorSet anchors, WorkContext context)
{
    private const int ForwardBytes = 4 << 20;

    private readonly ConcurrentStack<IPosteriorKernel> _idleKernels = [];

    /// <summary>Gives a profile that has no links those of its consensus.</summary>
    public void Link(Profile profile)
    {
        if (profile.Links is null)
        {
            IPosteriorKernel kernel = _idleKernels.TryPop(out IPosteriorKernel? idle) ? idle : NewKernel();
            Consensus consensus = profile.Consensus;
            AnchorLinks links = kernel.Link(consensus.Letters, context.Cancellation);
            profile.Links = links.Spread(consensus.Columns, profile.Length);
            _idleKernels.Push(kernel);
        }
    }

    private IPosteriorKernel NewKernel() => context.Width.Run<NewPosterior, float, IPosteriorKernel>(new(anchors));

    private readonly struct NewPosterior(AnchorSet anchors) : ILaneJob<float, IPosteriorKernel>
    {
        public IPosteriorKernel Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, float> => new PosteriorKernel<TLanes>(anchors, ForwardBytes);
    }
}
