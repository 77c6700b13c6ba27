@{
    RootModule           = 'module/bin/SeqAlign.Cmdlets.dll'
    ModuleVersion        = '1.1.0'
    GUID                 = 'fb7ec7c4-9ad1-43e5-b6e0-21bd8bc5abce'
    Author               = 'SeqAlign maintainers'
    Copyright            = '(c) 2026 SeqAlign maintainers. MIT License.'
    Description          = 'Exact, fast sequence alignment: pairwise, edit distance and multiple alignment.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    TypesToProcess       = @('module/SeqAlign.Types.ps1xml')
    FormatsToProcess     = @(
        'module/views/Pairwise.Format.ps1xml'
        'module/views/Rows.Format.ps1xml'
        'module/views/Variants.Format.ps1xml'
        'module/views/Identity.Format.ps1xml'
        'module/views/Multiple.Format.ps1xml'
        'module/views/Statistics.Format.ps1xml'
    )
    CmdletsToExport      = @(
        'Compare-Sequence'
        'Convert-AlignmentPosition'
        'ConvertTo-Protein'
        'Export-Alignment'
        'Export-Sequence'
        'Export-SubstitutionMatrix'
        'Find-Amplicon'
        'Find-RepeatedMatch'
        'Find-SequenceMatch'
        'Format-Alignment'
        'Get-AlignmentMatrix'
        'Get-AlignmentVariant'
        'Get-EditDistance'
        'Get-IdentityMatrix'
        'Get-SequenceFeature'
        'Get-SequenceRegion'
        'Get-SubstitutionMatrix'
        'Group-Sequence'
        'Import-Alignment'
        'Import-Sequence'
        'Import-SubstitutionMatrix'
        'Invoke-ExtensionAlignment'
        'Invoke-FittingAlignment'
        'Invoke-GlobalAlignment'
        'Invoke-LocalAlignment'
        'Invoke-MultipleAlignment'
        'Invoke-OverlapAlignment'
        'Invoke-SplicedAlignment'
        'Measure-Alignment'
        'Measure-AlignmentSignificance'
        'Measure-SumOfPairs'
        'Merge-SequenceRead'
        'New-SubstitutionMatrix'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    PrivateData          = @{
        PSData = @{
            LicenseUri = 'https://opensource.org/license/mit'
            Tags       = @('bioinformatics', 'alignment', 'FASTA', 'Levenshtein', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}
