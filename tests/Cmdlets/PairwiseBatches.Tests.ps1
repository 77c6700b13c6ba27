BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
}

Describe 'Batches' {
    BeforeAll {
        $proteins = Import-Sequence "$samples/proteins.fasta"
        $queries = Import-Sequence "$samples/queries.fasta"
    }

    It '<Command> gives each pair what it gives alone, on any number of threads' -ForEach @(
        'Global', 'Local', 'Overlap', 'Fitting', 'Extension' | ForEach-Object { @{ Command = "Invoke-${_}Alignment" } }
    ) {
        $targets = @($proteins) + (1..40 | ForEach-Object { Get-RandomDna (3 * $_) $_ }) + ''
        $asked = $queries[0], (Get-RandomDna 40 99)
        $alone = foreach ($target in $targets) { foreach ($query in $asked) { & $Command $query $target } }
        ($targets | & $Command -Query $asked -ScoreOnly -ThrottleLimit 3).Score | Should -Be $alone.Score
        ($targets | & $Command -Query $asked -MinimumScore -1e6 -ThrottleLimit 1).Cigar | Should -Be $alone.Cigar
    }

    It 'shards <Name> into parts whose union is the whole' -ForEach @(
        @{ Name = 'piped targets'; Run = { $proteins | Invoke-LocalAlignment -Query $queries @args } }
        @{ Name = 'piped targets with -Top'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 2 @args } }
        @{ Name = 'piped queries with -Top'; Run = { $proteins | Invoke-LocalAlignment -Target $queries -Top 1 @args } }
        @{ Name = 'many named targets'; Run = { Get-EditDistance 7 (1..300) @args } }
        @{ Name = 'all pairs'; Run = { $proteins | Invoke-GlobalAlignment -AllPairs -ScoreOnly @args } }
        @{ Name = 'all pairs with -Top'; Run = { $proteins | Invoke-LocalAlignment -AllPairs -Top 2 @args } }
        @{
            Name = 'rows'
            Run = {
                1..30 | ForEach-Object { @{ Query = "q$($_ % 7)"; Target = "t$_" } } | Get-EditDistance -Top 2 @args
            }
        }
    ) {
        $parts = foreach ($shard in 1..3) { , @(& $Run -Shard $shard -ShardCount 3 | ConvertTo-Csv -NoHeader) }
        $parts | ForEach-Object { $_ } | Sort-Object | Should -Be (& $Run | ConvertTo-Csv -NoHeader | Sort-Object)
        $parts | ForEach-Object { $_.Count | Should -BeGreaterThan 0 }
    }

    It 'streams: an endless producer ends with Select-Object -First' {
        @(& { while ($true) { 'ACGT' } } | Invoke-GlobalAlignment -Target ACGT | Select-Object -First 3).Count |
            Should -Be 3
    }

    It 'says which algorithm it chose' {
        $dna = Get-RandomDna 20000 1
        "$(Invoke-GlobalAlignment $dna $dna.Remove(900, 5) -ScoreOnly -Verbose 4>&1)" | Should -BeLike '*wavefronts*'
        "$(Invoke-OverlapAlignment $dna $dna.Remove(900, 5) -ScoreOnly -Verbose 4>&1)" |
            Should -BeLike '*a band proven*'
        "$(Get-EditDistance $dna $dna.Remove(900, 5) -Verbose 4>&1)" | Should -BeLike '*diagonal transition*'
    }
}

Describe '-Symmetric' {
    It 'finds each sequence its twin, whole or in shards' {
        $set = 'AAAAAAAA', 'CCCCGGGG', 'AAAATAAA', 'CCCCGGGT'
        $twins = 'AAAAAAAA/AAAATAAA', 'CCCCGGGG/CCCCGGGT', 'AAAATAAA/AAAAAAAA', 'CCCCGGGT/CCCCGGGG'
        $set | Invoke-GlobalAlignment -AllPairs -Top 1 -Symmetric | Get-Pair | Should -Be $twins
        1, 2 | ForEach-Object { $set | Get-EditDistance -AllPairs -Top 1 -Symmetric -Shard $_ -ShardCount 2 } |
            Get-Pair | Sort-Object | Should -Be ($twins | Sort-Object)
    }

    It 'needs -AllPairs' { { Invoke-GlobalAlignment A C -Symmetric } | Should -Throw -ErrorId 'InvalidParameter,*' }
}

Describe 'Memory' {
    It 'stays flat over <Name>' -ForEach @(
        @{ Name = 'calls in a loop'; Run = { Invoke-GlobalAlignment ('ACGT' * 250) ('AGCT' * 250) } }
        @{ Name = 'new aligners'; Run = { [SeqAlign.Aligner]::new().Align('ACGT' * 250, 'AGCT' * 250) } }
        @{
            Name = 'stopped calls'
            Run = { Invoke-GlobalAlignment ('ACGT' * 250) (@('AGCT' * 250) * 20) | Select-Object -First 1 }
        }
    ) {
        $before = [GC]::GetTotalMemory($true)
        foreach ($call in 1..100) { $null = & $Run }
        [GC]::GetTotalMemory($true) - $before | Should -BeLessThan 40MB
    }
}
