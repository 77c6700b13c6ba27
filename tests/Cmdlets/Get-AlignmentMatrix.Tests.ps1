BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'Get-AlignmentMatrix' {
    It 'gives the table cell by cell' {
        $cells = Get-AlignmentMatrix AC A -Match 1 -Mismatch -1 -Gap 2 -AsCell
        $cells | ForEach-Object { "$($_.Score) $($_.Predecessors) $($_.OnPath)" } |
            Should -Be '0  True', '-2 Left False', '-2 Up False', '1 Diagonal True', '-4 Up False', '-1 Up True'
        (Get-AlignmentMatrix AAAAA AAA -Gap 2).OptimalCount | Should -Be ([bigint] 10)
        Get-ErrorId { Get-AlignmentMatrix ('A' * 1001) ('A' * 1000) } | Should -Be 'PairTooLarge'
    }

    It 'draws one table for linear gaps and three for affine, with the path in brackets' {
        Get-AlignmentMatrix AC A -Match 1 -Mismatch -1 -Gap 2 | Out-String | Should -Match 'A +↑-2 +\[↖1\]'
        Get-AlignmentMatrix AC A | Out-String | Should -Match '(?s)M: .*\[↖m2\].*I: .*\[↑m-5\].*D: '
    }
}
