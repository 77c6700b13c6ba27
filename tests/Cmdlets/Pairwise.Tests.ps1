BeforeAll {
    function Get-ErrorId([scriptblock] $Script) { try { & $Script 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] } } catch { "Terminating $($_.FullyQualifiedErrorId.Split(',')[0])" } }
    . (Join-Path $PSScriptRoot 'Support.ps1')
    $samples = Join-Path $PSScriptRoot '../../docs/samples'
    $proteins = Import-Sequence "$samples/proteins.fasta"
    $queries = Import-Sequence "$samples/queries.fasta"
}

Describe 'Modes' {
    It '<Command> scores the textbook pair <Score>' -ForEach @(
        @{ Command = 'Invoke-GlobalAlignment'; Score = 1 }, @{ Command = 'Invoke-LocalAlignment'; Score = 28 }, @{ Command = 'Invoke-OverlapAlignment'; Score = 25 }
        @{ Command = 'Invoke-FittingAlignment'; Score = 24 }, @{ Command = 'Invoke-ExtensionAlignment'; Score = 3 }
    ) {
        (& $Command PAWHEAE HEAGAWGHEE -Matrix BLOSUM50 -Gap 8).Score | Should -Be $Score
        (& $Command PAWHEAE HEAGAWGHEE -Matrix BLOSUM50 -Gap 8 -ScoreOnly).Score | Should -Be $Score
    }

    It 'leaves free ends outside the alignment' {
        $hit = Invoke-GlobalAlignment TTTTACGT ACGTGGGG -FreeEnds QueryStart, TargetEnd
        $hit.Score, $hit.QueryStart, $hit.TargetEnd, $hit.Cigar | Should -Be 8, 5, 4, '4='
    }

    It 'reports a reverse hit on the query as given' {
        $hit = Invoke-LocalAlignment CCCCTGTAATCCAG AAAATGGATTACATTTT -Strand Both
        $hit.Strand, $hit.QueryStart, $hit.QueryEnd, $hit.AlignedQuery | Should -Be 'Reverse', 5, 13, 'TGGATTACA'
        (Invoke-GlobalAlignment ACGT ACGT -Strand Both).Strand | Should -Be 'Forward'
    }

    It 'places a sliding gap <Placement>' -ForEach @(@{ Placement = 'Left'; Cigar = '2=1I4=' }, @{ Placement = 'Right'; Cigar = '5=1I1=' }) {
        (Invoke-GlobalAlignment GCAAAAT GCAAAT -GapPlacement $Placement).Cigar | Should -Be $Cigar
    }

    It 'keeps case, ignores it unless asked, and counts similar letters' {
        (Invoke-GlobalAlignment gattaca GATTACA).AlignedQuery | Should -BeExactly 'gattaca'
        (Invoke-GlobalAlignment gaTTACA GATTACA -CaseSensitive).Cigar | Should -Be '2X5='
        (Invoke-GlobalAlignment MKIW MRLD).Similarity | Should -Be 0.75
    }

    It 'adds fractions exactly, and scores past 2^31' {
        (Invoke-GlobalAlignment AAA AAA -Match 0.1 -Mismatch -0.2).Score -eq 0.3 | Should -BeTrue
        (Invoke-LocalAlignment AAA AAA -Match 2000000001).Score | Should -Be 6000000003
    }
}

Describe 'Input' {
    It 'takes strings, records, tables, files and FASTA text alike' {
        Set-Content "$TestDrive/one.fa" '>file', 'ACGT'
        $saved = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize([SeqAlign.SequenceRecord]::new('saved', 'ACGT', '', $null)))
        $hits = '1 ac-gt', @{ name = 'table'; sequence = 'ACGT' }, $saved, (Get-Item "$TestDrive/one.fa"), ">text`nAC`nGT" | Invoke-GlobalAlignment -Target ACGT
        $hits.QueryId | Should -Be '1 ac-gt', 'table', 'saved', 'file', 'text'
        $hits.Score | Should -Be 8, 8, 8, 8, 8
    }

    It 'numbers long bare strings' { (Invoke-GlobalAlignment A, ('C' * 41) ('G' * 41)) | Get-Pair | Should -Be 'A/Target1', 'Query2/Target1' }

    It 'goes by query, or by piped item' {
        Invoke-GlobalAlignment A, C G, T | Get-Pair | Should -Be 'A/G', 'A/T', 'C/G', 'C/T'
        'G', 'T' | Invoke-GlobalAlignment -Query A, C | Get-Pair | Should -Be 'A/G', 'C/G', 'A/T', 'C/T'
        'A', 'C', 'G', 'T' | Invoke-GlobalAlignment -AllPairs | Get-Pair | Should -Be 'A/C', 'A/G', 'A/T', 'C/G', 'C/T', 'G/T'
    }

    It 'ranks by query, best first, ties in input order' {
        'CC', 'AAT', 'AAG', 'AAA', 'AAC' | Invoke-LocalAlignment -Query AAA, CC -Top 2 | Get-Pair | Should -Be 'AAA/AAA', 'AAA/AAT', 'CC/CC', 'CC/AAC'
        'Query,Target', 'AA,CC', 'GG,GG', 'AA,AA' | ConvertFrom-Csv | Invoke-LocalAlignment -Top 1 | Get-Pair | Should -Be 'AA/AA', 'GG/GG'
        'AAA', 'AAC', 'CCC' | Invoke-LocalAlignment -Query AAA -MinimumScore 4 | Get-Pair | Should -Be 'AAA/AAA', 'AAA/AAC'
    }

    It 'puts kept properties last, where they survive a .NET list and JSON' {
        $list = [Collections.Generic.List[object]]::new()
        Import-Csv "$samples/pairs.csv" | Invoke-GlobalAlignment -KeepProperty Sample | ForEach-Object { $list.Add($_) }
        ($list | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike 'QueryId,TargetId,Score,*,AlignedTarget,Sample'
        (ConvertTo-Json $list | ConvertFrom-Json).Sample | Should -Be 'wild', 'swap', 'loss'
    }

    It 'reports a bad record as the target of an error, and goes on' {
        $hits = 'ACGT', 'AC?T', 'ACGA' | Invoke-GlobalAlignment -Target ACGT -ErrorVariable faults -ErrorAction SilentlyContinue
        $hits.Score | Should -Be 8, 3
        $faults[0].TargetObject | Should -Be 'AC?T'
        "$($faults[0])" | Should -BeLike "*'[?]' at position 3*"
    }

    It 'writes earlier results before an error that stops' {
        $seen = [Collections.Generic.List[object]]::new()
        { @('ACGT') * 500 + 'A?' | Invoke-GlobalAlignment -Target ACGT -ErrorAction Stop | ForEach-Object { $seen.Add($_) } } | Should -Throw -ErrorId 'InvalidCharacter*'
        $seen.Count | Should -Be 500
    }

    It 'gives <Id> for <Script>' -ForEach @(
        @{ Id = 'Terminating MissingInput'; Script = { Invoke-GlobalAlignment ACGT } }
        @{ Id = 'Terminating MissingInput'; Script = { 'ACGT' | Invoke-GlobalAlignment } }
        @{ Id = 'Terminating InvalidParameter'; Script = { 'A' | Invoke-GlobalAlignment A C } }
        @{ Id = 'Terminating InvalidParameter'; Script = { 'A' | Invoke-GlobalAlignment A -KeepProperty Length } }
        @{ Id = 'Terminating InvalidParameter'; Script = { Invoke-GlobalAlignment A C -Shard 3 -ShardCount 2 } }
        @{ Id = 'Terminating InvalidScoring'; Script = { Invoke-GlobalAlignment A C -Mismatch 4 } }
        @{ Id = 'Terminating InvalidScoring'; Script = { Invoke-GlobalAlignment A C -Gap 1 -GapOpen 2 } }
        @{ Id = 'Terminating UnknownMatrix'; Script = { Invoke-GlobalAlignment A C -Matrix BLOSUM63 } }
        @{ Id = 'Terminating FileNotFound'; Script = { Invoke-GlobalAlignment A -TargetPath none.fa } }
        @{ Id = 'InvalidCharacter'; Script = { Invoke-GlobalAlignment reads.fa ACGT } }
        @{ Id = 'NotASequence'; Script = { [pscustomobject] @{ Letters = 'A' } | Invoke-GlobalAlignment A } }
        @{ Id = 'NoReverseStrand'; Script = { Invoke-LocalAlignment MKLE MKLE -Strand Both } }
        @{ Id = 'ScoreTooLarge'; Script = { Invoke-GlobalAlignment ('A' * 10000) A -Match 1e12 } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }
}

Describe 'Batches' {
    It '<Command> gives each pair what it gives alone, on any number of threads' -ForEach ('Global', 'Local', 'Overlap', 'Fitting', 'Extension' | ForEach-Object { @{ Command = "Invoke-${_}Alignment" } }) {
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
        @{ Name = 'rows'; Run = { 1..30 | ForEach-Object { @{ Query = "q$($_ % 7)"; Target = "t$_" } } | Get-EditDistance -Top 2 @args } }
    ) {
        $parts = foreach ($shard in 1..3) { , @(& $Run -Shard $shard -ShardCount 3 | ConvertTo-Csv -NoHeader) }
        $parts | ForEach-Object { $_ } | Sort-Object | Should -Be (& $Run | ConvertTo-Csv -NoHeader | Sort-Object)
        $parts | ForEach-Object { $_.Count | Should -BeGreaterThan 0 }
    }

    It 'streams: an endless producer ends with Select-Object -First' {
        @(& { while ($true) { 'ACGT' } } | Invoke-GlobalAlignment -Target ACGT | Select-Object -First 3).Count | Should -Be 3
    }

    It 'says which algorithm it chose' {
        $dna = Get-RandomDna 20000 1
        "$(Invoke-GlobalAlignment $dna $dna.Remove(900, 5) -ScoreOnly -Verbose 4>&1)" | Should -BeLike '*wavefronts*'
        "$(Invoke-OverlapAlignment $dna $dna.Remove(900, 5) -ScoreOnly -Verbose 4>&1)" | Should -BeLike '*a band proven*'
        "$(Get-EditDistance $dna $dna.Remove(900, 5) -Verbose 4>&1)" | Should -BeLike '*diagonal transition*'
    }
}

Describe 'Get-EditDistance' {
    It 'takes any text as it is' {
        $result = Get-EditDistance '>a😀b c-1' '>AB c-1' -IncludeAlignment
        $result.Distance, $result.QueryLength, $result.Cigar, $result.AlignedTarget | Should -Be 1, 8, '2=1I5=', '>A-B c-1'
        (Get-EditDistance 12345 1245).Distance | Should -Be 1
    }

    It 'finds the nearest, within a bound' { 'banana', 'sitting', 'mitten' | Get-EditDistance kitten -Top 5 -MaximumDistance 3 | Get-Pair | Should -Be 'kitten/mitten', 'kitten/sitting' }

    It 'fits on either strand' {
        $result = Get-EditDistance AACCGT TTTACGGTTTTT -Mode Fitting -Strand Both -IncludeAlignment
        $result.Distance, $result.TargetStart, $result.TargetEnd, $result.Strand | Should -Be 0, 4, 9, 'Reverse'
    }

    It 'weighs edits' {
        (Get-EditDistance abc abcd, ab, abd -InsertionCost 2 -DeletionCost 3 -SubstitutionCost 9).Distance | Should -Be 3, 2, 5
        Set-Content "$TestDrive/costs.txt" '  O 0', 'O 0 0.25', '0 0.25 0'
        (Get-EditDistance ROOM r00k -CostMatrix "$TestDrive/costs.txt").Distance | Should -Be 1.5
        Get-ErrorId { Get-EditDistance a b -CostMatrix BLOSUM62 } | Should -Be 'Terminating InvalidScoring'
    }
}

Describe 'Variants' {
    It 'merges further hits from both strands, best first' {
        $hits = Invoke-LocalAlignment GATTACAGG CCGATTACAGGCCCCCTGTAATAAAA -Count 2 -Strand Both
        $hits.Score | Should -Be 18, 16
        $hits.Strand | Should -Be 'Forward', 'Reverse'
    }

    It 'finds further hits under a gap function as under the same affine costs' {
        $options = @{ Query = $queries[0]; Target = $proteins | Where-Object Id -EQ 'alpha-2'; Count = 4; GapPlacement = 'Right' }
        (Invoke-LocalAlignment @options -GapFunction { param($k) 11 + $k }).Score | Should -Be (Invoke-LocalAlignment @options).Score
    }

    It 'finds repeats on both strands in one search' {
        $found = Find-RepeatedMatch CAG TTTTTCAGCAGCAGCAGTTTTTCTGCTGCTG -Threshold 10.5 -Mode Tandem -Strand Both
        $found | ForEach-Object { "$($_.MatchNumber) $($_.Strand) $($_.Copies) $($_.TotalScore)" } | Should -Be '1 Forward 4 21', '2 Reverse 3 21'
        Find-RepeatedMatch CAG TTTT -Threshold 10 | Should -BeNullOrEmpty
    }

    It 'calls a gap function once for each length' {
        $lengths = [Collections.Generic.List[int]]::new()
        $null = 'ACG', 'ACGTA', 'AC' | Invoke-GlobalAlignment -Target ACGT -GapFunction { param($k) $lengths.Add($k); $k }
        $lengths | Should -Be 1, 2, 3, 4, 5
    }

    It 'names the length at which a gap function <Fault>' -ForEach @(
        @{ Fault = 'throws'; Function = { param($k) if ($k -eq 2) { throw 'no' } 1 } }
        @{ Fault = 'gives text'; Function = { param($k) $k -eq 2 ? 'two' : 1 } }
        @{ Fault = 'gives NaN'; Function = { param($k) $k -eq 2 ? [double]::NaN : 1 } }
        @{ Fault = 'gives nothing'; Function = { if ($_ -ne 2) { 1 } } }
    ) {
        { Invoke-GlobalAlignment ACGT AT -GapFunction $Function } | Should -Throw '*length 2*' -ErrorId 'InvalidGapFunction*'
    }

    It 'refuses only the pair that is too large for cubic time, before calling the function for it' {
        $hits = ('A' * 50000), 'AA' | Invoke-GlobalAlignment -Target ('A' * 300) -ScoreOnly -GapFunction { param($k) if ($k -gt 300) { throw } $k } -ErrorVariable faults -ErrorAction SilentlyContinue
        $hits.QueryId | Should -Be 'AA'
        $faults[0].FullyQualifiedErrorId | Should -BeLike 'PairTooLarge*'
        "$($faults[0])" | Should -BeLike '*-MaximumGapLength*'
    }

    It 'bounds gaps' {
        (Invoke-GlobalAlignment AAAACCCCGGGG AAAAGGGG -MaximumGapLength 2).GapOpens | Should -Be 2
        Get-ErrorId { Invoke-GlobalAlignment AAAA '' -MaximumGapLength 2 } | Should -Be 'NoAlignment'
    }

    It 'gives every optimum lazily' {
        @(Invoke-GlobalAlignment AAAAA AAA -Gap 2 -AllOptimal).AlignedTarget | Sort-Object -Unique | Should -HaveCount 10
        Invoke-GlobalAlignment ('A' * 400) ('A' * 200) -Gap 2 -AllOptimal | Select-Object -First 3 | Should -HaveCount 3
    }

    It 'gives the table cell by cell' {
        $cells = Get-AlignmentMatrix AC A -Match 1 -Mismatch -1 -Gap 2 -AsCell
        $cells | ForEach-Object { "$($_.Score) $($_.Predecessors) $($_.OnPath)" } | Should -Be '0  True', '-2 Left False', '-2 Up False', '1 Diagonal True', '-4 Up False', '-1 Up True'
        (Get-AlignmentMatrix AAAAA AAA -Gap 2).OptimalCount | Should -Be ([bigint] 10)
        Get-ErrorId { Get-AlignmentMatrix ('A' * 1001) ('A' * 1000) } | Should -Be 'PairTooLarge'
    }

    It 'measures given rows, and alignments under another scoring' {
        (Measure-Alignment AC--GT A--TGT -Match 1 -Mismatch -1 -Gap 1).Cigar | Should -Be '1=1I1D2='
        (Measure-Alignment ACCCGT A---GT -GapFunction { param($k) $k * $k }).Score | Should -Be -3
        $hit = Invoke-LocalAlignment TTGATTACA GATTACAGG | ConvertTo-Csv | ConvertFrom-Csv | Measure-Alignment -Match 5
        $hit.Score, $hit.QueryStart, $hit.Mode | Should -Be 35, 3, 'Local'
        Get-ErrorId { Measure-Alignment ACGT ACG } | Should -Be 'RaggedAlignment'
    }

    It 'rescores every hit of a search to its own score' {
        $hits = $proteins | Invoke-LocalAlignment -Query $queries
        ($hits | Measure-Alignment).Score | Should -Be $hits.Score
    }
}

Describe 'Views' {
    It 'shows one answer as the alignment, and many as a table within 80 columns' {
        Invoke-GlobalAlignment GATTACA GATCA | Out-String | Should -Match '(?s)Query  1 GATTACA 7\s+\|\|\|  \|\|\s+Target 1 GAT--CA 5'
        $lines = $proteins | Invoke-LocalAlignment -Query $queries | Out-String -Stream -Width 200
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 80
        $lines[1] | Should -Match 'QueryId +TargetId +Score +Identity'
    }

    It 'wraps blocks, and counts down on the reverse strand' {
        $lines = (Invoke-GlobalAlignment ('T' * 25) ('A' * 25) -Strand Reverse | Format-Alignment -Width 35).Text -split '\r?\n'
        $lines -like 'Query *' | Should -Be "Query  25 $('A' * 20) 6", 'Query   5 AAAAA 1'
    }

    It 'cuts a long alignment short on request, and draws a multiple one that was saved' {
        "$(Invoke-GlobalAlignment ('A' * 30) ('A' * 30) | Format-Alignment -MaximumColumns 12)" | Should -Match '(?s) A{12} 12.*18 more columns'
        'GATTACA', 'GATACA', 'GCTTACA' | Invoke-MultipleAlignment | Export-Clixml "$TestDrive/family.xml" -Depth 3
        "$(Import-Clixml "$TestDrive/family.xml" | Format-Alignment -MaximumColumns 2)" | Should -Match '(?s)GCTTACA +GC 2.*5 more columns'
    }

    It 'marks similar letters in an alignment read back from CSV' {
        "$(Invoke-GlobalAlignment MKIW MRLD | ConvertTo-Csv | ConvertFrom-Csv | Format-Alignment)" | Should -Match '\|::\.'
    }

    It 'colours each line by itself, and only where $PSStyle allows' {
        $before = $PSStyle.OutputRendering
        try {
            $PSStyle.OutputRendering = 'Ansi'
            $lines = Invoke-GlobalAlignment ('AC' * 500) ('AG' * 500) | Out-String -Stream
            ($lines -like 'Query *')[0] | Should -Match ([regex]::Escape($PSStyle.Foreground.Green))
            ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 1300
            $PSStyle.OutputRendering = 'PlainText'
            Invoke-GlobalAlignment @{ Id = "a`e[2Jb"; Sequence = 'AC' } AG | Out-String | Should -Not -Match "`e"
        }
        finally { $PSStyle.OutputRendering = $before }
    }

    It 'draws one table for linear gaps and three for affine, with the path in brackets' {
        Get-AlignmentMatrix AC A -Match 1 -Mismatch -1 -Gap 2 | Out-String | Should -Match 'A +↑-2 +\[↖1\]'
        Get-AlignmentMatrix AC A | Out-String | Should -Match '(?s)M: .*\[↖m2\].*I: .*\[↑m-5\].*D: '
    }
}

Describe 'Abbreviations of release 1.0' {
    It 'still bind' {
        $file = Join-Path $PSScriptRoot '../../docs/samples/amplicon.fasta'
        (Invoke-FittingAlignment -QueryP $file -TargetP $file -C).Identity | Should -Be 1
        (Get-EditDistance A AC -De 3).Distance | Should -Be 3
        Export-Alignment "$TestDrive/short.fa" -In (Invoke-GlobalAlignment AC AC)
        Get-Content "$TestDrive/short.fa" | Should -HaveCount 4
    }
}
