BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
    $proteins = Import-Sequence "$samples/proteins.fasta"
}

Describe 'Measure-AlignmentSignificance' {
    BeforeAll {
        $alpha = (Import-Sequence "$samples/queries.fasta")[0]
        $relative = $proteins | Where-Object Id -EQ 'alpha-3'
    }

    It 'adds its columns after those of <Kind>' -ForEach @(
        @{ Kind = 'an alignment'; Only = $false; Last = 'AlignedTarget' }
        @{ Kind = 'a score'; Only = $true; Last = 'Scoring' }
    ) {
        $result = Invoke-LocalAlignment $alpha $relative -ScoreOnly:$Only | Measure-AlignmentSignificance
        ($result | ConvertTo-Csv -UseQuotes Never)[0] |
            Should -BeLike "QueryId,*,$Last,BitScore,EValue,PValue,Probability,Method"
        [Math]::Abs($result.BitScore - (0.267 * $result.Score - [Math]::Log(0.041)) / [Math]::Log(2)) |
            Should -BeLessThan 1e-9
    }

    It 'tells relatives from the rest of a search' {
        $found = $proteins | Invoke-LocalAlignment -Query $alpha |
            Measure-AlignmentSignificance -DatabaseLength 7000 -DatabaseCount 40 | Where-Object EValue -LT 1e-5
        $found.TargetId | Should -Contain 'alpha-3'
        $found.TargetId -notlike 'alpha-*' | Should -BeNullOrEmpty
    }

    It 'gives the same after CSV or Clixml: <Name>' -ForEach @(
        @{ Name = 'a local score'; Run = { Invoke-LocalAlignment $alpha $relative -ScoreOnly } }
        @{
            Name = 'a reverse nucleotide hit'
            Run = { Invoke-LocalAlignment CCCCTGTAATCCA AAAATGGATTACATTTT -Strand Both }
        }
        @{ Name = 'a global alignment'; Run = { Invoke-GlobalAlignment $alpha $relative -GapOpen 10 -GapExtend 0.5 } }
    ) {
        $live = & $Run | Measure-AlignmentSignificance
        & $Run | Export-Clixml "$TestDrive/hit.xml"
        (& $Run | Copy-ThroughCsv | Measure-AlignmentSignificance).EValue | Should -Be $live.EValue
        (Import-Clixml "$TestDrive/hit.xml" | Measure-AlignmentSignificance).EValue | Should -Be $live.EValue
    }

    It 'says what to supply where the columns are not enough, and then works' {
        Get-SubstitutionMatrix PAM120 | Export-SubstitutionMatrix "$TestDrive/mine.txt"
        $hit = Invoke-LocalAlignment $alpha $relative -Matrix "$TestDrive/mine.txt" -ScoreOnly
        $saved = $hit | Copy-ThroughCsv
        { $saved | Measure-AlignmentSignificance -ErrorAction Stop } |
            Should -Throw '*-Matrix*' -ErrorId 'MissingColumns*'
        { $saved | Measure-AlignmentSignificance -Matrix "$TestDrive/mine.txt" -ErrorAction Stop } |
            Should -Throw '*-QueryPath*' -ErrorId 'MissingColumns*'
        { $saved | Measure-AlignmentSignificance -Matrix PAM30 -Query $alpha -Target $proteins -ErrorAction Stop } |
            Should -Throw -ErrorId 'ScoreMismatch*'
        $sequences = @{ Query = $alpha; TargetPath = "$samples/proteins.fasta" }
        $result = $saved | Measure-AlignmentSignificance -Matrix "$TestDrive/mine.txt" @sequences
        $result.Method, $result.EValue | Should -Be 'Gumbel', ($hit | Measure-AlignmentSignificance).EValue
    }

    It 'gives no number where random sequences score positively: <Name>' -ForEach @(
        @{ Name = 'mild mismatches'; Scoring = @{ Match = 5; Mismatch = -1 } }
        @{ Name = 'cheap gaps'; Scoring = @{ Match = 2; Mismatch = -3; Gap = 1 } }
    ) {
        $hit = Invoke-LocalAlignment GATTACAGATTACA GATTACATTTACA @Scoring
        { $hit | Measure-AlignmentSignificance -ErrorAction Stop } |
            Should -Throw '*score positively*' -ErrorId 'NoLocalStatistics*'
        $shuffled = $hit |
            Measure-AlignmentSignificance -Shuffle 50 -WarningVariable warned -WarningAction SilentlyContinue
        $shuffled.Method | Should -Be 'Empirical'
        "$warned" | Should -BeLike '*do not hold*'
    }

    It 'shuffles under a gap function' {
        $hit = Invoke-GlobalAlignment $alpha $relative -GapFunction { 11 + $_ }
        ($hit | Measure-AlignmentSignificance -Shuffle 19).PValue | Should -Be 0.05
    }
}

Describe 'Searches and saved results' {
    BeforeAll {
        $queries = Import-Sequence "$samples/queries.fasta"
        $size = @{ DatabaseLength = ($proteins | Measure-Object Length -Sum).Sum; DatabaseCount = $proteins.Count }
    }

    It 'warns once without the size of <Name>' -ForEach @(
        @{ Name = 'a search'; Run = { $proteins | Invoke-LocalAlignment -Query $queries } }
        @{ Name = 'a search with one hit'; Run = { $proteins | Invoke-LocalAlignment -Query $queries[0] -Top 1 } }
        @{
            Name = 'a saved search'
            Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 1 | Copy-ThroughCsv }
        }
    ) {
        @(Get-Warning { & $Run | Measure-AlignmentSignificance }) | Should -BeLike '*-DatabaseLength*-MaximumEValue*'
        @(Get-Warning { & $Run | Measure-AlignmentSignificance }).Count | Should -Be 1
        Get-Warning { & $Run | Measure-AlignmentSignificance @size } | Should -BeNullOrEmpty
    }

    It 'is silent on one target, and on rows of pairs' {
        Get-Warning { Invoke-LocalAlignment $queries $proteins[0] | Measure-AlignmentSignificance } |
            Should -BeNullOrEmpty
        $rows = 0, 1 | ForEach-Object { @{ Query = $queries[$_]; Target = $proteins[$_] } }
        Get-Warning { $rows | Invoke-LocalAlignment | Measure-AlignmentSignificance } | Should -BeNullOrEmpty
    }

    It 'does not take a saved file matrix for the built-in one of its name' {
        Get-SubstitutionMatrix BLOSUM45 | Export-SubstitutionMatrix "$TestDrive/BLOSUM80"
        $hit = Invoke-LocalAlignment $queries[0] $queries[0] -Matrix "$TestDrive/BLOSUM80" -GapOpen 17 -GapExtend 2
        $hit.Scoring | Should -Be 'BLOSUM80 (custom) gap 17/2'
        $saved = $hit | Copy-ThroughCsv
        { $saved | Measure-AlignmentSignificance -ErrorAction Stop } |
            Should -Throw '*-Matrix*' -ErrorId 'MissingColumns,*'

        # As version 1.0 wrote it.
        $saved.Scoring = 'BLOSUM80 gap 17/2'
        { $saved | Measure-AlignmentSignificance -ErrorAction Stop } |
            Should -Throw '*-Matrix*' -ErrorId 'ScoreMismatch,*'
        ($saved | Measure-AlignmentSignificance -Matrix "$TestDrive/BLOSUM80").EValue |
            Should -Be ($hit | Measure-AlignmentSignificance).EValue
    }

    It 'says where a saved result leaves the alphabet open' {
        $hit = Invoke-LocalAlignment $queries[0] $queries[0] -Match 1 -Mismatch -3 -Gap 100 -ScoreOnly
        $saved = $hit | Copy-ThroughCsv
        Get-Warning { $saved | Measure-AlignmentSignificance } | Should -BeLike '*-SequenceType*'
        $expected = ($hit | Measure-AlignmentSignificance).EValue
        ($saved | Measure-AlignmentSignificance -SequenceType Protein -WarningAction Stop).EValue | Should -Be $expected
        ($saved | Measure-AlignmentSignificance -Query $queries -Target $queries -WarningAction Stop).EValue |
            Should -Be $expected
    }
}

Describe 'A call that cannot be answered' {
    BeforeAll {
        $plasmid = Import-Sequence "$samples/plasmid.fasta"
        $protein = (Import-Sequence "$samples/family.fasta")[0]
    }

    It 'gives <Id> for <Call>' -ForEach @(
        @{
            Id = 'MissingColumns'
            Call = {
                Invoke-LocalAlignment $protein $plasmid -Translate -ScoreOnly | ConvertTo-Csv | ConvertFrom-Csv |
                    Measure-AlignmentSignificance
            }
        }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
