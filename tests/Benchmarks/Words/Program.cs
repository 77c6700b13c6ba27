using System.Diagnostics;
using System.Text.Json;
using SeqAlign;

// One word against a million random words of 3 to 12 letters, beside two NuGet libraries. Prints one JSON line.

const string Word = "alignment";
var random = new Random(1);
string[] words = [.. Enumerable.Range(0, 1_000_000)
    .Select(_ => new string(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(3, 13))))];

var ours = Time(distances =>
    new EditDistanceQuery(Word, new EditDistanceOptions { CaseSensitive = true }).DistancesTo(words, distances));
var fastenshtein = Time(distances =>
{
    var query = new Fastenshtein.Levenshtein(Word);
    for (int index = 0; index < words.Length; index++)
    {
        distances[index] = query.DistanceFrom(words[index]);
    }
});
var quickenshtein = Time(distances =>
{
    for (int index = 0; index < words.Length; index++)
    {
        distances[index] = Quickenshtein.Levenshtein.GetDistance(Word, words[index]);
    }
});

Console.WriteLine(JsonSerializer.Serialize(new
{
    Workload = "words",
    Peer = fastenshtein.Median < quickenshtein.Median ? "Fastenshtein" : "Quickenshtein",
    PeerSeconds = Math.Min(fastenshtein.Median, quickenshtein.Median),
    Seconds = ours.Median,
    FirstCall = ours.First,
    Disagreements = Enumerable.Range(0, words.Length)
        .Count(index => ours.Result[index] != fastenshtein.Result[index]
            || ours.Result[index] != quickenshtein.Result[index]),
}));

(double First, double Median, double[] Result) Time(Action<double[]> job)
{
    double[] distances = new double[words.Length];
    double[] seconds = [.. Enumerable.Range(0, 4).Select(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        job(distances);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    })];
    return (seconds[0], seconds.Skip(1).Order().ElementAt(1), distances);
}
