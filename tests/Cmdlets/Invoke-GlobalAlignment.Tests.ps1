Describe 'Invoke-GlobalAlignment' {
    It 'leaves free ends outside the alignment' {
        $hit = Invoke-GlobalAlignment TTTTACGT ACGTGGGG -FreeEnds QueryStart, TargetEnd
        $hit.Score, $hit.QueryStart, $hit.TargetEnd, $hit.Cigar | Should -Be 8, 5, 4, '4='
    }

    It 'gives every optimum lazily' {
        @(Invoke-GlobalAlignment AAAAA AAA -Gap 2 -AllOptimal).AlignedTarget | Sort-Object -Unique |
            Should -HaveCount 10
        Invoke-GlobalAlignment ('A' * 400) ('A' * 200) -Gap 2 -AllOptimal | Select-Object -First 3 | Should -HaveCount 3
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -AllOptimal -ScoreOnly } }
        @{ Id = 'PairTooLarge'; Call = { Invoke-GlobalAlignment ('A' * 2000000) ('C' * 2000000) -AllOptimal } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment A A -Detailed -ScoreOnly } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
