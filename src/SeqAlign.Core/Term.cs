namespace SeqAlign;

/// <summary>
/// An option or a call that a <see cref="Message"/> names, with the library's name for it. As a ref struct it does not
/// compile inside a plain string, where nobody could rename it any more.
/// </summary>
internal readonly ref struct Term(string name)
{
    public string Name { get; } = name;

    // Options
    public static Term Circular => new("AlignmentOptions.Circular");
    public static Term GeneticCode => new("AlignmentOptions.GeneticCode");
    public static Term Translate => new("AlignmentOptions.Translate");
    public static Term BindingLength => new("AmpliconOptions.BindingLength");
    public static Term CircularAmplicon => new("AmpliconOptions.Circular");
    public static Term MaximumLength => new("AmpliconOptions.MaximumLength");
    public static Term MaximumMismatch => new("AmpliconOptions.MaximumMismatch");
    public static Term MaximumDistance => new("BatchOptions.MaximumDistance");
    public static Term MaximumEValue => new("BatchOptions.MaximumEValue");
    public static Term MinimumScore => new("BatchOptions.MinimumScore");
    public static Term MinimumSimilarity => new("BatchOptions.MinimumSimilarity");
    public static Term RankBy => new("BatchOptions.RankBy");
    public static Term Top => new("BatchOptions.Top");
    public static Term CircularReference => new("ComparisonOptions.Circular");
    public static Term ComparedQuality => new("ComparisonOptions.MinimumQuality");
    public static Term CircularDistance => new("EditDistanceOptions.Circular");
    public static Term IgnoreAccent => new("EditDistanceOptions.IgnoreAccent");
    public static Term Iupac => new("EditDistanceOptions.Iupac");
    public static Term Transposition => new("EditDistanceOptions.Transposition");
    public static Term ClusterSimilarity => new("GroupingOptions.MinimumSimilarity");
    public static Term ClusterMode => new("GroupingOptions.Mode");
    public static Term ClusterIdentity => new("LogOddsOptions.ClusterIdentity");
    public static Term Pseudocount => new("LogOddsOptions.Pseudocount");
    public static Term AddTo => new("MultipleAlignmentOptions.AddTo");
    public static Term FollowMajority => new("MultipleAlignmentOptions.FollowMajority");
    public static Term CodeOfCodons => new("MultipleAlignmentOptions.GeneticCode");
    public static Term AlignCodons => new("MultipleAlignmentOptions.Translate");
    public static Term KeepLength => new("MultipleAlignmentOptions.KeepLength");
    public static Term MaximumMemory => new("MultipleAlignmentOptions.MaximumMemory");
    public static Term CaseSensitive => new("ScoringOptions.CaseSensitive");
    public static Term Gap => new("ScoringOptions.Gap");
    public static Term GapExtend => new("ScoringOptions.GapExtend");
    public static Term GapFunction => new("ScoringOptions.GapFunction");
    public static Term GapOpen => new("ScoringOptions.GapOpen");
    public static Term LongGapExtend => new("ScoringOptions.LongGapExtend");
    public static Term LongGapOpen => new("ScoringOptions.LongGapOpen");
    public static Term Match => new("ScoringOptions.Match");
    public static Term Matrix => new("ScoringOptions.Matrix");
    public static Term MaximumGapLength => new("ScoringOptions.MaximumGapLength");
    public static Term Mismatch => new("ScoringOptions.Mismatch");
    public static Term SequenceType => new("ScoringOptions.SequenceType");
    public static Term SoftMask => new("ScoringOptions.SoftMask");
    public static Term CircularSite => new("SequenceMatchOptions.Circular");
    public static Term SiteDistance => new("SequenceMatchOptions.MaximumDistance");
    public static Term DatabaseCount => new("SignificanceOptions.DatabaseCount");
    public static Term DatabaseLength => new("SignificanceOptions.DatabaseLength");
    public static Term FreeEnds => new("SignificanceOptions.FreeEnds");
    public static Term Prior => new("SignificanceOptions.Prior");
    public static Term Queries => new("SignificanceOptions.Queries");
    public static Term Shuffles => new("SignificanceOptions.Shuffles");
    public static Term Targets => new("SignificanceOptions.Targets");
    public static Term Append => new("WriteOptions.Append");
    public static Term Force => new("WriteOptions.Force");
    public static Term IncludeUnknown => new("WriteOptions.IncludeUnknown");
    public static Term NoClobber => new("WriteOptions.NoClobber");
    public static Term Reference => new("WriteOptions.Reference");
    public static Term References => new("WriteOptions.References");
    public static Term InsertionCost => new("EditCosts.Insertion");
    public static Term DeletionCost => new("EditCosts.Deletion");
    public static Term SubstitutionCost => new("EditCosts.Substitution");
    public static Term CostMatrix => new("EditCosts.Matrix");
    public static Term RepeatThreshold => new("The threshold for repeats");

    // Calls and values
    public static Term ReadMatrix => new("MatrixFile.Read");
    public static Term ScoreOnly => new("PairBatch.Score");
    public static Term AlignNearOptimal => new("PairBatch.AlignNearOptimal");
    public static Term FindRepeats => new("PairBatch.FindRepeats");
    public static Term AlignMultiple => new("MultipleAligner.Align");
    public static Term ExactMethod => new("MultipleAlignmentMethod.Exact");
    public static Term ProgressiveMethod => new("MultipleAlignmentMethod.Progressive");
    public static Term GetVariants => new("AlignmentReading.GetVariants");
    public static Term TranslateSequences => new("Translator.Translate");
    public static Term FittingDistance => new("EditDistanceMode.Fitting");
    public static Term Compare => new("PairBatch.Compare");
    public static Term ListUnknown => new("Comparison.GetVariants with includeUnknown");
    public static Term AlignSpliced => new("PairBatch.AlignSpliced");
    public static Term CutRegion => new("SequenceRegion.Cut");
    public static Term AlignPair => new("Aligner.Align");

    // Remedies that another caller words otherwise as a whole
    public static Term ReadFilesForPairs => new("read files with SequenceFile.Read");
    public static Term ReadFileOfRows => new("read it with SequenceFile.Read");
    public static Term TakeAsRows => new("use IdentityMatrix.MeasureRows");
    public static Term TableReader => new("a reader of tables");
    public static Term CsvReader => new("a reader of CSV");
    public static Term ClixmlReader => new("a reader of Clixml");
    public static Term JsonReader => new("a reader of JSON");
    public static Term ChooseColumn => new("read the table yourself and choose");
    public static Term GiveSequenceFormat =>
        new("give a SequenceFormat; AlignmentFileWriter writes alignments and tables");
    public static Term GiveAlignmentFormat => new("give an AlignmentFormat");
    public static Term JudgeAlignments => new("judge the alignments with SignificanceTest.Measure");
    public static Term AndBothStrands => new("and Strand.Both");
    public static Term UseBothStrands => new("Use Strand.Both to compare both");
    public static Term AlignInPlaceOfScore => new("Use PairBatch.Align in place of PairBatch.Score");
    public static Term AlignEdits => new("Measure it with PairBatch.AlignEdits");
    public static Term SearchByEValue => new("search with BatchOptions.MaximumEValue");

    public static Term AlignIn(string mode) => new($"Aligner.Align in AlignmentMode.{mode}");
}
