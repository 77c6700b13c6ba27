Describe 'Find-RepeatedMatch' {
    It 'finds repeats on both strands in one search' {
        $found = Find-RepeatedMatch CAG TTTTTCAGCAGCAGCAGTTTTTCTGCTGCTG -Threshold 10.5 -Mode Tandem -Strand Both
        $found | ForEach-Object { "$($_.MatchNumber) $($_.Strand) $($_.Copies) $($_.TotalScore)" } |
            Should -Be '1 Forward 4 21', '2 Reverse 3 21'
        Find-RepeatedMatch CAG TTTT -Threshold 10 | Should -BeNullOrEmpty
    }

    It 'ranks targets by the sum of their repeats' {
        $motif = 'GATTACAGGCT'
        $targets = "CC${motif}CC", "CC${motif}CCCC${motif}CC", 'CCCCCCCC'
        $hits = $targets | Find-RepeatedMatch -Query $motif -Threshold 10 -Top 1
        $hits.TargetId | Should -Be $targets[1], $targets[1]
        $hits | ForEach-Object { "$($_.QueryStart)-$($_.QueryEnd) $($_.Matches) $($_.Gaps)" } |
            Should -Be '1-11 11 0', '1-11 11 0'
    }

    It 'places the gaps of a repeat on the right' {
        $hit = Find-RepeatedMatch GATTACAGGGGCTTAGCAT CCGATTACAGGGCTTAGCATCC -Threshold 10 -GapPlacement Right
        $hit.Cigar | Should -BeExactly '10=1I8='
    }
}
