BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $samples = "$PSScriptRoot/../../docs/samples"
    $proteins = Import-Sequence "$samples/proteins.fasta"
    $queries = Import-Sequence "$samples/queries.fasta"
    $plasmid = Import-Sequence "$samples/plasmid.fasta"
    $protein = (Import-Sequence "$samples/family.fasta")[0]
}

Describe '-Count' {
    It 'merges further hits from both strands, best first' {
        $hits = Invoke-LocalAlignment GATTACAGG CCGATTACAGGCCCCCTGTAATAAAA -Count 2 -Strand Both
        $hits.Score | Should -Be 18, 16
        $hits.Strand | Should -Be 'Forward', 'Reverse'
    }

    It 'finds further hits under a gap function as under the same affine costs' {
        $options = @{
            Query = $queries[0]
            Target = $proteins | Where-Object Id -EQ 'alpha-2'
            Count = 4
            GapPlacement = 'Right'
        }
        (Invoke-LocalAlignment @options -GapFunction { param($k) 11 + $k }).Score |
            Should -Be (Invoke-LocalAlignment @options).Score
    }

    It 'gives the scores of further hits' {
        $hits = Invoke-LocalAlignment GATTACAGGCT CCGATTACAGGCTCCCCGATTACAGCC -Count 2 -ScoreOnly
        $hits.Score | Should -Be 22, 16
    }
}

Describe '-MaximumEValue' {
    BeforeAll {
        $size = @{ DatabaseLength = ($proteins | Measure-Object Length -Sum).Sum; DatabaseCount = $proteins.Count }
        function Get-Summary { process { "$($_.QueryId) $($_.TargetId) $($_.Score) $($_.BitScore) $($_.EValue)" } }
    }

    It 'gives the values of the whole search with <Name>' -ForEach @(
        @{ Name = 'piped targets'; Run = { $proteins | Invoke-LocalAlignment -Query $queries @args } }
        @{ Name = 'piped queries'; Run = { $queries | Invoke-LocalAlignment -Target $proteins @args } }
        @{ Name = '-Top'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 2 @args } }
        @{ Name = 'a shard'; Run = { $proteins | Invoke-LocalAlignment -Query $queries -Shard 2 -ShardCount 3 @args } }
        @{ Name = '-ScoreOnly'; Run = { Invoke-LocalAlignment $queries $proteins -ScoreOnly @args } }
        @{ Name = '-Count'; Run = { Invoke-LocalAlignment $queries $proteins -Count 3 @args } }
        @{ Name = '-AllPairs'; Run = { $proteins | Invoke-LocalAlignment -AllPairs @args } }
        @{
            Name = 'rows'
            Run = { $proteins | ForEach-Object { @{ Query = $queries[0]; Target = $_ } } | Invoke-LocalAlignment @args }
        }
        @{
            Name = 'shuffles'
            Run = { $proteins | Invoke-LocalAlignment -Query $queries -Top 2 -GapOpen 11.5 @args 3>$null }
        }
    ) {
        $judged = & $Run | Measure-AlignmentSignificance @size
        foreach ($limit in 1e-40, 1e-5, 2) {
            & $Run -MaximumEValue $limit | Get-Summary |
                Should -Be ($judged | Where-Object EValue -LE $limit | Get-Summary)
        }
        @($judged | Where-Object EValue -LE 1e-5).Count | Should -BeGreaterThan 0
    }

    It 'holds back thousands of streamed hits until their number is known' {
        $reads = 1..3000 | ForEach-Object { Get-RandomDna 30 $_ }
        $query = Get-RandomDna 300 9999
        $judged = $reads | Invoke-LocalAlignment -Query $query -ScoreOnly |
            Measure-AlignmentSignificance -DatabaseLength 90000 -DatabaseCount 3000
        $expected = $judged | Where-Object EValue -LE 100 | Get-Summary
        $expected.Count | Should -BeGreaterThan 10
        $reads | Invoke-LocalAlignment -Query $query -ScoreOnly -MaximumEValue 100 | Get-Summary | Should -Be $expected
    }

    It 'adds its columns before kept ones, and shows them' {
        $hits = $proteins |
            Invoke-LocalAlignment -Query $queries -MaximumEValue 1e-5 -KeepProperty Description -WarningAction Stop
        ($hits | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike '*,AlignedTarget,BitScore,EValue,Description'
        "$(Format-Alignment $hits[0] -TablePart Heading -Width 140)" | Should -Match 'BitScore +EValue.* Description'
        ($hits | Out-String -Stream)[1] | Should -Match 'Score +EValue'
    }
}

Describe 'Circles and frames' {
    BeforeAll {
        $reads = Get-ChildItem "$samples/*.ab1" | Invoke-LocalAlignment -Target $plasmid -Circular -Strand Both
        $gene = Invoke-LocalAlignment $protein $plasmid -Translate
    }

    It 'places Sanger reads across the origin, saved or not' {
        $reads | ForEach-Object { "$($_.QueryId) $($_.TargetStart)-$($_.TargetEnd)" } |
            Should -Be 'clone-forward 821-300', 'clone-reverse 251-850'
        $changes = ($reads | Get-AlignmentVariant).Change
        $changes | Should -HaveCount 2
        $changes[0] | Should -Match '^[ACGT]62[ACGT]$'
        ($reads | ConvertTo-Csv | ConvertFrom-Csv | Get-AlignmentVariant).Change | Should -Be $changes
        ($reads[0] | Convert-AlignmentPosition 1000, 1, 301, 1001).QueryPosition | Should -Be 186, 187, $null, $null
        "$($reads[0] | Format-Alignment -Width 120)" | Should -Match 'Target  921 [ACGT]{100} 20\b'
    }

    It 'adds the frame, and counts the translated side in bases' {
        $gene.PSObject.Properties.Name[-2, -1] | Should -Be AlignedTarget, Frame
        $gene.Frame, $gene.Strand, $gene.TargetStart, $gene.TargetEnd, $gene.Identity |
            Should -Be -1, Reverse, 404, 646, 1
        (Invoke-LocalAlignment $protein $plasmid -Translate -ScoreOnly).Frame | Should -Be -1
        ($gene | Convert-AlignmentPosition 2 -From Query).TargetPosition | Should -Be 643
        "$($gene | Format-Alignment -Width 80)" | Should -Match 'Target 646 MIIY[A-Z]{56} 467'
        (Get-Export $gene a.m8).Split("`t")[6..9] | Should -Be 1, 81, 646, 404
        (Get-Export (Invoke-LocalAlignment $plasmid $protein -Translate) a.m8).Split("`t")[6..9] |
            Should -Be 646, 404, 1, 81
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment AC AC -AllOptimal -Count 2 } }
        @{ Id = 'NothingToTranslate'; Call = { Invoke-LocalAlignment $plasmid $plasmid -Translate } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -GeneticCode 2 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -Strand Forward } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -Matrix NUC.4.4 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-LocalAlignment $protein $plasmid -Translate -Circular -ScoreOnly } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
