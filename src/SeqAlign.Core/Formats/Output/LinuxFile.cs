using System.Runtime.InteropServices;
using System.Text;

namespace SeqAlign.Formats.Output;

/// <summary>What Linux knows of a file and .NET does not tell: its identity, owner, links and attributes.</summary>
internal static partial class LinuxFile
{
    private const int CurrentFolder = -100; // AT_FDCWD
    private const uint NeededFields = 0x11C; // STATX_NLINK, STATX_UID, STATX_GID and STATX_INO
    private const int NotSupported = 95; // EOPNOTSUPP
    private const int MostAttributeBytes = 1 << 16; // XATTR_LIST_MAX and XATTR_SIZE_MAX

    /// <summary>Whether two paths are names of one file. Null where the system does not tell.</summary>
    public static bool? AreSame(string first, string second) =>
        StatusOf(first) is { } one && StatusOf(second) is { } other
            ? one.Device == other.Device && one.Inode == other.Inode
            : null;

    /// <summary>Whether a file is known to lose nothing but its mode when another is renamed onto it.</summary>
    public static bool CanRenameOnto(string path, string replacement) =>
        StatusOf(path) is { LinkCount: 1 } old
        && StatusOf(replacement) is { } fresh
        && old.Owner == fresh.Owner
        && old.Group == fresh.Group
        && old.Device == fresh.Device
        && old.Flags == fresh.Flags
        && AttributesOf(path) is { } oldAttributes
        && AttributesOf(replacement) is { } freshAttributes
        && oldAttributes.SetEquals(freshAttributes);

    private static Status? StatusOf(string path)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        try
        {
            bool succeeded = GetStatus(CurrentFolder, path, flags: 0, NeededFields, out Status status) == 0;
            return succeeded && (status.Fields & NeededFields) == NeededFields ? status : null;
        }
        catch (Exception fault) when (fault is EntryPointNotFoundException or DllNotFoundException)
        {
            // An old C library has no statx.
            return null;
        }
    }

    /// <summary>The extended attributes, ACLs and security labels included. Null where one is unreadable.</summary>
    private static HashSet<(string Name, string Value)>? AttributesOf(string path)
    {
        byte[] buffer = GC.AllocateUninitializedArray<byte>(MostAttributeBytes);
        int length = (int)ListAttributes(path, buffer, MostAttributeBytes);
        if (length < 0)
        {
            return Marshal.GetLastPInvokeError() == NotSupported ? [] : null;
        }

        HashSet<(string Name, string Value)> attributes = [];
        string names = Encoding.UTF8.GetString(buffer, 0, length);
        foreach (string name in names.Split('\0', StringSplitOptions.RemoveEmptyEntries))
        {
            length = (int)GetAttribute(path, name, buffer, MostAttributeBytes);
            if (length < 0)
            {
                return null;
            }

            attributes.Add((name, Convert.ToHexString(buffer, 0, length)));
        }

        return attributes;
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int GetStatus(int folder, string path, int flags, uint fields, out Status status);

    [LibraryImport("libc", EntryPoint = "listxattr", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial nint ListAttributes(string path, Span<byte> names, nuint length);

    [LibraryImport("libc", EntryPoint = "getxattr", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint GetAttribute(string path, string name, Span<byte> value, nuint length);

    /// <summary><c>struct statx</c>, which unlike <c>struct stat</c> has one layout on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(0)]
        public uint Fields;

        /// <summary>Those of chattr, and whether the file is a mount point.</summary>
        [FieldOffset(8)]
        public ulong Flags;

        [FieldOffset(16)]
        public uint LinkCount;

        [FieldOffset(20)]
        public uint Owner;

        [FieldOffset(24)]
        public uint Group;

        [FieldOffset(32)]
        public ulong Inode;

        /// <summary>The major and the minor number together.</summary>
        [FieldOffset(136)]
        public ulong Device;
    }
}
