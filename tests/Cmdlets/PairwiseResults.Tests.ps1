BeforeAll {
    $samples = "$PSScriptRoot/../../docs/samples"
}

Describe 'An alignment' {
    It '<Command> scores the textbook pair <Score>' -ForEach @(
        @{ Command = 'Invoke-GlobalAlignment'; Score = 1 }
        @{ Command = 'Invoke-LocalAlignment'; Score = 28 }
        @{ Command = 'Invoke-OverlapAlignment'; Score = 25 }
        @{ Command = 'Invoke-FittingAlignment'; Score = 24 }, @{ Command = 'Invoke-ExtensionAlignment'; Score = 3 }
    ) {
        (& $Command PAWHEAE HEAGAWGHEE -Matrix BLOSUM50 -Gap 8).Score | Should -Be $Score
        (& $Command PAWHEAE HEAGAWGHEE -Matrix BLOSUM50 -Gap 8 -ScoreOnly).Score | Should -Be $Score
    }

    It 'reports a reverse hit on the query as given' {
        $hit = Invoke-LocalAlignment CCCCTGTAATCCAG AAAATGGATTACATTTT -Strand Both
        $hit.Strand, $hit.QueryStart, $hit.QueryEnd, $hit.AlignedQuery | Should -Be 'Reverse', 5, 13, 'TGGATTACA'
        (Invoke-GlobalAlignment ACGT ACGT -Strand Both).Strand | Should -Be 'Forward'
    }

    It 'places a sliding gap <Placement>' -ForEach @(
        @{ Placement = 'Left'; Cigar = '2=1I4=' }, @{ Placement = 'Right'; Cigar = '5=1I1=' }
    ) {
        (Invoke-GlobalAlignment GCAAAAT GCAAAT -GapPlacement $Placement).Cigar | Should -Be $Cigar
    }

    It 'keeps case, ignores it unless asked, and counts similar letters' {
        (Invoke-GlobalAlignment gattaca GATTACA).AlignedQuery | Should -BeExactly 'gattaca'
        (Invoke-GlobalAlignment gaTTACA GATTACA -CaseSensitive).Cigar | Should -Be '2X5='
        (Invoke-GlobalAlignment MKIW MRLD).Similarity | Should -Be 0.75
    }
}

Describe 'The view' {
    BeforeAll {
        $proteins = Import-Sequence "$samples/proteins.fasta"
        $queries = Import-Sequence "$samples/queries.fasta"
    }

    It 'shows one answer as the alignment, and many as a table within 80 columns' {
        Invoke-GlobalAlignment GATTACA GATCA | Out-String |
            Should -Match '(?s)Query  1 GATTACA 7\s+\|\|\|  \|\|\s+Target 1 GAT--CA 5'
        $lines = $proteins | Invoke-LocalAlignment -Query $queries | Out-String -Stream -Width 200
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 80
        $lines[1] | Should -Match 'QueryId +TargetId +Score +Identity'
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
}

Describe '-Detailed' {
    It 'adds coverage and descriptions on <Name>' -ForEach @(
        @{
            Name = 'an aligner'
            Call = { Invoke-FittingAlignment ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" -Detailed }
        }
        @{
            Name = 'repeats'
            Call = { Find-RepeatedMatch ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" -Threshold 8 -Detailed }
        }
        @{ Name = 'sites'; Call = { Find-SequenceMatch ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" -Detailed } }
        @{
            Name = 'rescoring'
            Call = { Invoke-FittingAlignment ">q one`nGATTACA" ">t two`nCCGATTACACCCCC" | Measure-Alignment -Detailed }
        }
        @{
            Name = 'edits'
            Call = {
                $query = @{ Sequence = 'GATTACA'; Description = 'one' }
                $target = @{ Sequence = 'CCGATTACACCCCC'; Description = 'two' }
                Get-EditDistance $query $target -Mode Fitting -IncludeAlignment -Detailed
            }
        }
    ) {
        (& $Call).PSObject.Properties | Select-Object -Last 4 | ForEach-Object { "$($_.Name) $($_.Value)" } |
            Should -Be 'QueryCoverage 1', 'TargetCoverage 0.5', 'QueryDescription one', 'TargetDescription two'
    }
}
