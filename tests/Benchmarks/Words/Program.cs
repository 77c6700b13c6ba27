// One word against a million random words of 3 to 12 letters, beside two NuGet libraries. Prints one JSON line.
using System.Diagnostics;
using System.Text.Json;
using SeqAlign;

const string Word = "alignment";
var random = new Random(1);
string[] words = [.. Enumerable.Range(0, 1_000_000).Select(_ => new string(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(3, 13))))];

var ours = Time(() => new EditDistanceQuery(Word, new EditDistanceOptions { CaseSensitive = true }).DistancesTo(words));
var fastenshtein = Time(() => Array.ConvertAll(words, new Fastenshtein.Levenshtein(Word).DistanceFrom));
var quickenshtein = Time(() => Array.ConvertAll(words, other => Quickenshtein.Levenshtein.GetDistance(Word, other)));

Console.WriteLine(JsonSerializer.Serialize(new
{
    Workload = "words",
    Peer = fastenshtein.Median < quickenshtein.Median ? "Fastenshtein" : "Quickenshtein",
    PeerSeconds = Math.Min(fastenshtein.Median, quickenshtein.Median),
    Seconds = ours.Median,
    FirstCall = ours.First,
    Goal = "2x",
    Disagreements = Enumerable.Range(0, words.Length).Count(index => ours.Result[index] != fastenshtein.Result[index] || ours.Result[index] != quickenshtein.Result[index]),
}));

static (double First, double Median, T Result) Time<T>(Func<T> job)
{
    (double Seconds, T Result)[] runs = [.. Enumerable.Range(0, 4).Select(_ =>
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        T result = job();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, result);
    })];
    return (runs[0].Seconds, runs.Skip(1).Select(run => run.Seconds).Order().ElementAt(1), runs[0].Result);
}
