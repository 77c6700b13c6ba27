BeforeAll {
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $proteins = Import-Sequence "$samples/proteins.fasta"
    $alpha = (Import-Sequence "$samples/queries.fasta")[0]
    $relative = $proteins | Where-Object Id -EQ 'alpha-3'
    . (Join-Path $PSScriptRoot 'Support.ps1')
}

Describe 'Measure-AlignmentSignificance' {
    It 'adds its columns after those of <Kind>' -ForEach @(@{ Kind = 'an alignment'; Only = $false; Last = 'AlignedTarget' }, @{ Kind = 'a score'; Only = $true; Last = 'Scoring' }) {
        $result = Invoke-LocalAlignment $alpha $relative -ScoreOnly:$Only | Measure-AlignmentSignificance
        ($result | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike "QueryId,*,$Last,BitScore,EValue,PValue,Probability,Method"
        [Math]::Abs($result.BitScore - (0.267 * $result.Score - [Math]::Log(0.041)) / [Math]::Log(2)) | Should -BeLessThan 1e-9
    }

    It 'tells relatives from the rest of a search' {
        $found = $proteins | Invoke-LocalAlignment -Query $alpha | Measure-AlignmentSignificance -DatabaseLength 7000 -DatabaseCount 40 | Where-Object EValue -LT 1e-5
        $found.TargetId | Should -Contain 'alpha-3'
        $found.TargetId -notlike 'alpha-*' | Should -BeNullOrEmpty
    }

    It 'gives the same after CSV or Clixml: <Name>' -ForEach @(
        @{ Name = 'a local score'; Run = { Invoke-LocalAlignment $alpha $relative -ScoreOnly } }
        @{ Name = 'a reverse nucleotide hit'; Run = { Invoke-LocalAlignment CCCCTGTAATCCA AAAATGGATTACATTTT -Strand Both } }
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
        { $saved | Measure-AlignmentSignificance -ErrorAction Stop } | Should -Throw '*-Matrix*' -ErrorId 'MissingColumns*'
        { $saved | Measure-AlignmentSignificance -Matrix "$TestDrive/mine.txt" -ErrorAction Stop } | Should -Throw '*-QueryPath*' -ErrorId 'MissingColumns*'
        { $saved | Measure-AlignmentSignificance -Matrix PAM30 -Query $alpha -Target $proteins -ErrorAction Stop } | Should -Throw -ErrorId 'ScoreMismatch*'
        $result = $saved | Measure-AlignmentSignificance -Matrix "$TestDrive/mine.txt" -Query $alpha -TargetPath "$samples/proteins.fasta"
        $result.Method, $result.EValue | Should -Be 'Gumbel', ($hit | Measure-AlignmentSignificance).EValue
    }

    It 'gives no number where random sequences score positively: <Name>' -ForEach @(
        @{ Name = 'mild mismatches'; Scoring = @{ Match = 5; Mismatch = -1 } }, @{ Name = 'cheap gaps'; Scoring = @{ Match = 2; Mismatch = -3; Gap = 1 } }
    ) {
        $hit = Invoke-LocalAlignment GATTACAGATTACA GATTACATTTACA @Scoring
        { $hit | Measure-AlignmentSignificance -ErrorAction Stop } | Should -Throw '*score positively*' -ErrorId 'NoLocalStatistics*'
        ($hit | Measure-AlignmentSignificance -Shuffle 50 -WarningVariable warned -WarningAction SilentlyContinue).Method | Should -Be 'Empirical'
        "$warned" | Should -BeLike '*do not hold*'
    }

    It 'shuffles under a gap function' {
        (Invoke-GlobalAlignment $alpha $relative -GapFunction { 11 + $_ } | Measure-AlignmentSignificance -Shuffle 19).PValue | Should -Be 0.05
    }
}

Describe 'Substitution matrices' {
    It 'lists the built-in ones with source and scale, and shows one as a grid' {
        Get-SubstitutionMatrix | Out-String | Should -Match 'BLOSUM80 +2 .*Henikoff'
        Get-SubstitutionMatrix blosum62 | Out-String | Should -Match '(?m)^W -3 -3 -4 -4 -2'
        (Get-SubstitutionMatrix BLOSUM62)['W', 'y'] | Should -Be 2
        { Get-SubstitutionMatrix BLOSUM63 -ErrorAction Stop } | Should -Throw -ErrorId 'UnknownMatrix*'
    }

    It 'makes a matrix that goes straight into -Matrix, also after Clixml' {
        $matrix = $proteins | Where-Object Id -Like 'alpha-*' | Invoke-GlobalAlignment -AllPairs | New-SubstitutionMatrix -Name Mine
        $hit = Invoke-LocalAlignment $alpha $relative -Matrix $matrix
        $hit.Scoring | Should -Be 'Mine gap 12/1'
        $matrix | Export-Clixml "$TestDrive/matrix.xml"
        (Invoke-LocalAlignment $alpha $relative -Matrix (Import-Clixml "$TestDrive/matrix.xml")).Score | Should -Be $hit.Score
    }

    It 'says why there is nothing to count' {
        { 'ACGT', 'ACGA' | New-SubstitutionMatrix -ClusterIdentity 0.6 } | Should -Throw '*-ClusterIdentity*' -ErrorId 'NoPairs*'
        { 'AC', 'AC' | New-SubstitutionMatrix -Pseudocount 0 } | Should -Throw '*-Pseudocount*' -ErrorId 'NoPairs*'
    }
}
