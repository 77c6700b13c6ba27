BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
    $plasmid = (Import-Sequence "$samples/plasmid.fasta").Sequence
    $clone = $plasmid.Substring(100, 100) + $plasmid.Substring(400, 100)
    $pieces = @{ LongGapOpen = 30; LongGapExtend = 0.5 }
    $function = @{ GapFunction = { param($k) [Math]::Min(5.0 + 2 * $k, 29.5 + 0.5 * $k) } }
}

Describe 'Two-piece gap costs' {
    It 'keep a long deletion whole' {
        $hit = Invoke-FittingAlignment $clone $plasmid @pieces
        $hit.Score, $hit.Cigar, $hit.Scoring |
            Should -Be 270.5, '99=200D101=', 'match 2 mismatch -3 gap 7/2 or 30/0.5'
        ($hit | Measure-Alignment @pieces).Score | Should -Be 270.5
        ($hit | Measure-Alignment).Score | Should -Be -5
    }

    It 'score as their gap function does in <Mode> mode <Name>' -ForEach @(
        'Global', 'Local', 'Overlap', 'Fitting', 'Extension' | ForEach-Object { @{ Mode = $_; Options = @{} } }
        @{ Mode = 'Local'; Name = '-Count'; Options = @{ Count = 3 } }
        @{ Mode = 'Local'; Name = '-Top'; Options = @{ ScoreOnly = $true; Top = 2; Strand = 'Both' } }
        @{ Mode = 'Local'; Name = '-MinimumScore'; Options = @{ MinimumScore = 250 } }
        @{ Mode = 'Fitting'; Name = '-Circular'; Options = @{ Circular = $true; GapPlacement = 'Right' } }
        @{ Mode = 'Fitting'; Name = '-AllOptimal'; Options = @{ AllOptimal = $true; MinimumScore = 250 } }
    ) {
        $whole = $plasmid.Substring(100, 400)
        $targets = $plasmid.Substring(600, 200), $whole, ($whole.Substring(350) + $whole.Substring(0, 350))
        $expected = & "Invoke-${Mode}Alignment" $clone -Target $targets @Options @function
        $actual = & "Invoke-${Mode}Alignment" $clone -Target $targets @Options @pieces
        $actual.Score | Should -Be $expected.Score
        $actual.TargetId | Should -Be $expected.TargetId
        $actual.Score | Should -Contain 270.5
    }

    It 'join the parts of a translated hit' {
        $gene = $plasmid.Substring(0, 600) -replace 'T', 'C'
        $protein = (ConvertTo-Protein $gene).Sequence.Remove(60, 80)
        $proteinFunction = { param($k) [Math]::Min(11.0 + $k, 29.5 + 0.5 * $k) }
        $hit = Invoke-LocalAlignment $protein $gene -Translate @pieces
        $hit.Score | Should -Be (Invoke-LocalAlignment $protein $gene -Translate -GapFunction $proteinFunction).Score
        $hit.Gaps, $hit.GapOpens | Should -Be 80, 1
    }

    It 'are read back from a saved result, which is judged by shuffles as a live one is' {
        $hit = Invoke-LocalAlignment $clone $plasmid @pieces
        $live = $hit | Measure-AlignmentSignificance -Shuffle 50
        $saved = $hit | ConvertTo-Csv | ConvertFrom-Csv |
            Measure-AlignmentSignificance -Query $clone -Target $plasmid -Shuffle 50
        $saved.EValue | Should -Be $live.EValue
        ($hit | Measure-AlignmentSignificance).Method | Should -Be 'Gumbel'
    }

    It 'are named in full in an EMBOSS header' {
        Invoke-FittingAlignment $clone $plasmid @pieces | Export-Alignment "$TestDrive/clone.txt" -Format Emboss
        Get-Content "$TestDrive/clone.txt" | Should -Contain '# Matrix: match 2 mismatch -3 gap 7/2 or 30/0.5'
    }

    It 'need both values, and no gap function' {
        Get-ErrorId { Invoke-GlobalAlignment ACGT ACT -LongGapOpen 30 } | Should -Be 'Terminating InvalidScoring'
        Get-ErrorId { Measure-Alignment ACGT AC-T @pieces @function } | Should -Be 'Terminating InvalidScoring'
    }
}
