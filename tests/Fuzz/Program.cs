using System.Diagnostics;
using System.Globalization;
using SeqAlign.Fuzz;

// Feeds the file readers mutated samples for a while: dotnet run -c Release --project tests/Fuzz -- [seconds] [seed]

int seconds = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 30;
int seed = args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : Random.Shared.Next();
var mutator = new Mutator(new Random(seed));
var clock = Stopwatch.StartNew();
HashSet<string> findings = [];
long count = 0;
for (; clock.Elapsed.TotalSeconds < seconds; count++)
{
    byte[] input = mutator.Next();
    Task<string?> check = Task.Run(() => Promises.FindBroken(input));
    bool hasEnded = check.Wait(TimeSpan.FromSeconds(10));
    if ((hasEnded ? check.Result : "A reader hangs.") is { } finding && findings.Add(finding))
    {
        string path = Path.Combine(Directory.CreateDirectory("artifacts/fuzz").FullName, $"{seed}-{count}.bin");
        File.WriteAllBytes(path, input);
        Console.WriteLine($"{path}: {finding}");
    }

    if (!hasEnded)
    {
        break;
    }
}

Console.WriteLine($"Seed {seed}: {count} inputs, {findings.Count} findings");
return findings.Count == 0 ? 0 : 1;
