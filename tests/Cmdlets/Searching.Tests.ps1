BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $proteins = Import-Sequence "$samples/proteins.fasta"
    $queries = Import-Sequence "$samples/queries.fasta"
    $size = @{ DatabaseLength = ($proteins | Measure-Object Length -Sum).Sum; DatabaseCount = $proteins.Count }
    function Get-Summary { process { "$($_.QueryId) $($_.TargetId) $($_.Score) $($_.BitScore) $($_.EValue)" } }
}

Describe '-MaximumEValue' {
    It 'gives the values of the whole search with <Name>' -ForEach @(
        @{ Name = 'piped targets'; Run = { $proteins | Invoke-LocalAlignment -Query $queries @args } }
        @{ Name = 'piped queries'; Run = { $queries | Invoke-LocalAlignment -Target $proteins @args } }
        @{ Name = '-Top'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 2 @args } }
        @{ Name = 'a shard'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Shard 2 -ShardCount 3 @args } }
        @{ Name = '-ScoreOnly'; Run = { Invoke-LocalAlignment $queries $proteins -ScoreOnly @args } }
        @{ Name = '-Count'; Run = { Invoke-LocalAlignment $queries $proteins -Count 3 @args } }
        @{ Name = '-AllPairs'; Run = { $proteins | Invoke-LocalAlignment -AllPairs @args } }
        @{ Name = 'rows'; Run = { $proteins | ForEach-Object { @{ Query = $queries[0]; Target = $_ } } | Invoke-LocalAlignment @args } }
        @{ Name = 'shuffles'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 2 -GapOpen 11.5 @args 3>$null } }
    ) {
        $judged = & $Run | Measure-AlignmentSignificance @size
        foreach ($limit in 1e-40, 1e-5, 2) {
            & $Run -MaximumEValue $limit | Get-Summary | Should -Be ($judged | Where-Object EValue -LE $limit | Get-Summary)
        }
        @($judged | Where-Object EValue -LE 1e-5).Count | Should -BeGreaterThan 0
    }

    It 'holds back thousands of streamed hits until their number is known' {
        $reads = 1..3000 | ForEach-Object { Get-RandomDna 30 $_ }
        $query = Get-RandomDna 300 9999
        $judged = $reads | Invoke-LocalAlignment -Query $query -ScoreOnly | Measure-AlignmentSignificance -DatabaseLength 90000 -DatabaseCount 3000
        $expected = $judged | Where-Object EValue -LE 100 | Get-Summary
        $expected.Count | Should -BeGreaterThan 10
        $reads | Invoke-LocalAlignment -Query $query -ScoreOnly -MaximumEValue 100 | Get-Summary | Should -Be $expected
    }

    It 'adds its columns before kept ones, and shows them' {
        $hits = $proteins | Invoke-LocalAlignment -Query $queries -MaximumEValue 1e-5 -KeepProperty Description -WarningAction Stop
        ($hits | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike '*,AlignedTarget,BitScore,EValue,Description'
        "$(Format-Alignment $hits[0] -TablePart Heading -Width 140)" | Should -Match 'BitScore +EValue.* Description'
        ($hits | Out-String -Stream)[1] | Should -Match 'Score +EValue'
    }
}

Describe '-Symmetric' {
    It 'finds each sequence its twin, whole or in shards' {
        $set = 'AAAAAAAA', 'CCCCGGGG', 'AAAATAAA', 'CCCCGGGT'
        $twins = 'AAAAAAAA/AAAATAAA', 'CCCCGGGG/CCCCGGGT', 'AAAATAAA/AAAAAAAA', 'CCCCGGGT/CCCCGGGG'
        $set | Invoke-GlobalAlignment -AllPairs -Top 1 -Symmetric | Get-Pair | Should -Be $twins
        1, 2 | ForEach-Object { $set | Get-EditDistance -AllPairs -Top 1 -Symmetric -Shard $_ -ShardCount 2 } | Get-Pair | Sort-Object | Should -Be ($twins | Sort-Object)
    }

    It 'needs -AllPairs' { { Invoke-GlobalAlignment A C -Symmetric } | Should -Throw -ErrorId 'InvalidParameter,*' }
}

Describe 'Measure-AlignmentSignificance' {
    It 'warns once without the size of <Name>' -ForEach @(
        @{ Name = 'a search'; Run = { $proteins | Invoke-LocalAlignment -Query $queries } }
        @{ Name = 'a search with one hit'; Run = { $proteins | Invoke-LocalAlignment -Query $queries[0] -Top 1 } }
        @{ Name = 'a saved search'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 1 | Copy-ThroughCsv } }
    ) {
        @(Get-Warning { & $Run | Measure-AlignmentSignificance }) | Should -BeLike '*-DatabaseLength*-MaximumEValue*'
        @(Get-Warning { & $Run | Measure-AlignmentSignificance }).Count | Should -Be 1
        Get-Warning { & $Run | Measure-AlignmentSignificance @size } | Should -BeNullOrEmpty
    }

    It 'is silent on one target, and on rows of pairs' {
        Get-Warning { Invoke-LocalAlignment $queries $proteins[0] | Measure-AlignmentSignificance } | Should -BeNullOrEmpty
        $rows = 0, 1 | ForEach-Object { @{ Query = $queries[$_]; Target = $proteins[$_] } }
        Get-Warning { $rows | Invoke-LocalAlignment | Measure-AlignmentSignificance } | Should -BeNullOrEmpty
    }

    It 'does not take a saved file matrix for the built-in one of its name' {
        Get-SubstitutionMatrix BLOSUM45 | Export-SubstitutionMatrix "$TestDrive/BLOSUM80"
        $hit = Invoke-LocalAlignment $queries[0] $queries[0] -Matrix "$TestDrive/BLOSUM80" -GapOpen 17 -GapExtend 2
        $hit.Scoring | Should -Be 'BLOSUM80 (custom) gap 17/2'
        $saved = $hit | Copy-ThroughCsv
        { $saved | Measure-AlignmentSignificance -ErrorAction Stop } | Should -Throw '*-Matrix*' -ErrorId 'MissingColumns,*'

        # As version 1.0 wrote it.
        $saved.Scoring = 'BLOSUM80 gap 17/2'
        { $saved | Measure-AlignmentSignificance -ErrorAction Stop } | Should -Throw '*-Matrix*' -ErrorId 'ScoreMismatch,*'
        ($saved | Measure-AlignmentSignificance -Matrix "$TestDrive/BLOSUM80").EValue | Should -Be ($hit | Measure-AlignmentSignificance).EValue
    }

    It 'says where a saved result leaves the alphabet open' {
        $hit = Invoke-LocalAlignment $queries[0] $queries[0] -Match 1 -Mismatch -3 -Gap 100 -ScoreOnly
        $saved = $hit | Copy-ThroughCsv
        Get-Warning { $saved | Measure-AlignmentSignificance } | Should -BeLike '*-SequenceType*'
        $expected = ($hit | Measure-AlignmentSignificance).EValue
        ($saved | Measure-AlignmentSignificance -SequenceType Protein -WarningAction Stop).EValue | Should -Be $expected
        ($saved | Measure-AlignmentSignificance -Query $queries -Target $queries -WarningAction Stop).EValue | Should -Be $expected
    }
}
