using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace SeqAlign.Formats.Output;

/// <summary>
/// Removes temporary files when the process is told to end, which runs no <c>Dispose</c>. A signal is for the whole
/// process, so this state is static; any number of threads may use it.
/// </summary>
internal static class TemporaryFiles
{
    // A process that is still there this long after a signal has a host that chose to go on.
    private const int EndingMilliseconds = 5000;

    private static readonly ConcurrentDictionary<string, bool> Paths = new();

    // Steps share it, and the removal takes it alone.
    private static readonly ReaderWriterLockSlim Gate = new();

    private static long _pausedUntil;

    static TemporaryFiles()
    {
        // Ctrl+C is not among these: it stops the pipeline, which disposes of its files.
        foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGTERM, PosixSignal.SIGHUP])
        {
            // Rooted for good, since a registration ends when it is collected.
            _ = GCHandle.Alloc(PosixSignalRegistration.Create(signal, OnSignal));
        }

        AppDomain.CurrentDomain.ProcessExit += (_, _) => DeleteAll();
    }

    /// <summary>Runs a step that must not be cut short. A signal waits for it, and none starts after one.</summary>
    public static void Uninterrupted(Action step)
    {
        Gate.EnterReadLock();
        try
        {
            if (_pausedUntil - Environment.TickCount64 is > 0 and long pause)
            {
                Thread.Sleep((int)pause);
            }

            step();
        }
        finally
        {
            Gate.ExitReadLock();
        }
    }

    /// <summary>Creates a file that is removed unless <see cref="Keep"/> is called.</summary>
    public static FileStream Create(string path, Func<FileStream> create)
    {
        FileStream? file = null;
        Uninterrupted(() =>
        {
            file = create();
            Paths[path] = true;
        });
        return file!;
    }

    public static void Keep(string path) => Paths.TryRemove(path, out _);

    /// <summary>Removes a file, even one that was kept.</summary>
    public static void Discard(string path)
    {
        Paths[path] = true;
        Delete(path);
    }

    /// <summary>Removes a file that is not kept. A failure is dropped, as it would hide the fault behind it.</summary>
    public static void Delete(string path)
    {
        try
        {
            if (Paths.ContainsKey(path))
            {
                File.Delete(path);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // It stays listed, for another try when the process ends.
            return;
        }

        Paths.TryRemove(path, out _);
    }

    private static void OnSignal(PosixSignalContext context)
    {
        if (!context.Cancel)
        {
            DeleteAll();
        }
    }

    private static void DeleteAll()
    {
        Gate.EnterWriteLock();
        try
        {
            foreach (string path in Paths.Keys)
            {
                Delete(path);
            }

            _pausedUntil = Environment.TickCount64 + EndingMilliseconds;
        }
        finally
        {
            Gate.ExitWriteLock();
        }
    }
}
