Describe 'Invoke-ExtensionAlignment' {
    It 'starts at both first letters, and stops where the score is best' {
        $hit = Invoke-ExtensionAlignment CGATTACACCCC TGATTACAGGGG
        $hit.QueryStart, $hit.TargetStart, $hit.Cigar, $hit.Score | Should -Be 1, 1, '1X7=', 11
    }
}
