using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SeqAlign.Tests;

/// <summary>Keeps the source to the plan in docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    private const string Core = "SeqAlign.Core";
    private const string Cmdlets = "SeqAlign.Cmdlets";

    // From the ground up. The folders of one floor do not use each other.
    private static readonly Dictionary<string, string[]> Floors = new()
    {
        [Core] =
        [
            "", "Sequences Text Threading", "Scoring", "Model", "Kernels Results", "Work", "Tiles Wavefronts",
            "Pairwise", "Distance Tables Repeats Reads", "Batches", "Statistics Multiple Splicing", "Analysis",
            "Comparing", "Formats", "Library",
        ],
        [Cmdlets] = ["Shell", "Output Views", "Input", "Bases", "Commands"],
    };

    [Theory]
    [InlineData(Core)]
    [InlineData(Cmdlets)]
    public void AFolderUsesOnlyThoseBelowIt(string project)
    {
        SourceFile[] files = Read(project);
        int FloorOf(SourceFile file) => Array.FindIndex(
            Floors[project], floor => floor.Split(' ').Contains(file.Folder));
        Assert.DoesNotContain(files, file => FloorOf(file) < 0);
        string[] faults = [.. from user in files
                              from home in files
                              where home.Folder != user.Folder && FloorOf(home) >= FloorOf(user)
                              from type in home.Declared
                              where user.Uses(type.Name)
                              select $"{user.Path} uses {type.Name} of {home.Folder}"];
        Assert.Empty(faults);
    }

    [Fact]
    public void TheCmdletsStandOnThePublicLibrary()
    {
        SourceFile[] cmdlets = Read(Cmdlets);
        string[] used = [.. Read(Core).SelectMany(file => file.Declared)
            .Where(type => !type.IsPublic && cmdlets.Any(file => file.Uses(type.Name)))
            .Select(type => type.Name)];
        Assert.True(used.Length is > 0 and <= 10, string.Join(", ", used));
    }

    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void NoLinePasses120Columns(string folder) => Assert.Empty(
        from path in CodeFiles(Locate(folder))
        from line in File.ReadLines(path).Index()
        where line.Item.Length > 120
        select $"{path}:{line.Index + 1}");

    [Fact]
    public void NoFolderButCommandsHasTwentySourceFiles() => Assert.Empty(
        from path in CodeFiles(Locate("src"))
        group path by Path.GetDirectoryName(path) into folder
        where folder.Count() >= 20 && folder.Key != Locate($"src/{Cmdlets}/Commands")
        select $"{folder.Key} has {folder.Count()}");

    private static string Locate(string folder, [CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(thisFile, "../../..", folder));

    private static string[] CodeFiles(string root) => Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories);

    private static SourceFile[] Read(string project)
    {
        string root = Locate($"src/{project}");
        return [.. CodeFiles(root).Select(path =>
        {
            string[] parts = Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar);
            return new SourceFile(path, parts.Length > 1 ? parts[0] : "");
        })];
    }

    // Comments and plain strings name types without using them.
    [GeneratedRegex(
        @"//.*|'(\\.|.)'|(?<![$\\])""(\\.|[^""\\{\n])*""|^(using|namespace) [\w.]+;", RegexOptions.Multiline)]
    private static partial Regex NotCode();

    [GeneratedRegex(@"\$""(\\.|\{(?<hole>[^{}]*)\}|[^""\\\n])*""")]
    private static partial Regex Interpolated();

    [GeneratedRegex(
        @"^(public|internal)( \w+)*? (record struct|class|struct|interface|enum|record) (?<name>\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();

    // A name after a dot is a member. One that is followed by a name, a dot or type arguments, or is made, is a type.
    [GeneratedRegex(
        @"(?<=\b(new|is|as|case|not) |[<:] ?)[A-Z]\w*"
        + @"|(?<![\w.])[A-Z]\w*(?=(\?|\[\])* (?!is\b|with\b|switch\b|and\b|or\b)[A-Za-z_]|[<>]|\.\w)")]
    private static partial Regex TypeName();

    // A member that has the name of a type hides that type in its file.
    [GeneratedRegex(
        @"(?<!\b(new|is|as|case|not|or|and|return|out|in|ref|class|struct|record|enum|interface)) "
        + @"(?<=[\w>\]?] )(?<name>[A-Z]\w*)(?= (\{|=>|=)|[,;)])")]
    private static partial Regex MemberName();

    private sealed class SourceFile
    {
        private readonly HashSet<string> _types;

        public SourceFile(string path, string folder)
        {
            Path = path;
            Folder = folder;
            string text = Interpolated().Replace(
                File.ReadAllText(path), match => string.Join(" ; ", match.Groups["hole"].Captures));
            string code = NotCode().Replace(text, "");
            Declared =
                [.. Declaration().Matches(code).Select(match => (match.Groups["name"].Value, match.Value[0] == 'p'))];
            HashSet<string> members = [.. MemberName().Matches(code).Select(match => match.Groups["name"].Value)];
            _types = [.. TypeName().Matches(code)
                .Where(match => !members.Contains(match.Value) || code[match.Index + match.Length] != '.')
                .Select(match => match.Value)];
        }

        public string Path { get; }

        public string Folder { get; }

        public (string Name, bool IsPublic)[] Declared { get; }

        public bool Uses(string type) => _types.Contains(type);
    }
}
