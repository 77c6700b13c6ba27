using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>The parameters that say how a batch runs, whatever it does to its pairs.</summary>
internal static class BatchArguments
{
    public const int MostShards = 1_000_000;

    public static BatchOptions Read(CommandRun run, int threads, int? shard, int? shardCount)
    {
        SeqAlignException.ThrowIfInvalid(
            shard.HasValue != shardCount.HasValue || shard > shardCount,
            "-Shard and -ShardCount go together, with -Shard from 1 to -ShardCount: -Shard 2 -ShardCount 8.");
        return new BatchOptions
        {
            Shard = shard ?? 1,
            ShardCount = shardCount ?? 1,
            Threads = threads,
            Warn = run.Warn,
            OnProgress = run.Progress.Show,
            OnAlgorithm = run.IsVerbose() ? run.Cmdlet.WriteVerbose : null,
        };
    }
}
