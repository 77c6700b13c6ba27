using System.Collections;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Reads -Annotation: paths, files, features, saved features, or records that have features.</summary>
internal static class AnnotationArgument
{
    /// <summary>
    /// Null where none was given. Any fault is thrown, since a missing gene would change results. The annotator may
    /// warn, and so is for the pipeline's thread.
    /// </summary>
    public static SequenceAnnotator? Read(CommandRun run, object? argument)
    {
        if (argument is null)
        {
            return null;
        }

        List<string> paths = [];
        List<SequenceFeature> features = [];
        foreach (object? item in Flatten(argument))
        {
            switch (PropertyBag.Unwrap(item))
            {
                case string path:
                    paths.AddRange(run.Cmdlet.ResolveFiles(path));
                    break;
                case FileInfo file:
                    paths.Add(file.FullName);
                    break;
                case SequenceRecord record:
                    features.AddRange(new SequenceFeatures().Of(record));
                    break;
                default:
                    features.Add(FeatureInput.Read(run, item) ?? throw new SeqAlignException(
                        "InvalidParameter",
                        $"-Annotation takes a file or features, but was given {PropertyBag.Describe(item)}."));
                    break;
            }
        }

        return SequenceAnnotator.Combine(paths, features, run.Warn, run.Cancellation);
    }

    private static IEnumerable<object?> Flatten(object? argument) =>
        PropertyBag.Unwrap(argument) is IList items ? items.Cast<object?>().SelectMany(Flatten) : [argument];
}
