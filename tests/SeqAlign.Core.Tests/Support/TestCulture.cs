using System.Globalization;
using System.Runtime.CompilerServices;

namespace SeqAlign.Tests.Support;

/// <summary>Runs every test under the culture that <c>build.ps1 Test -Culture</c> names.</summary>
internal static class TestCulture
{
    [ModuleInitializer]
    public static void Apply()
    {
        if (Environment.GetEnvironmentVariable("SEQALIGN_TEST_CULTURE") is { Length: > 0 } name)
        {
            CultureInfo.CurrentCulture =
                CultureInfo.DefaultThreadCurrentCulture = CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
    }
}
