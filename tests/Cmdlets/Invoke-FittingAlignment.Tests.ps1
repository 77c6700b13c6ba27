Describe 'Invoke-FittingAlignment' {
    It 'takes the whole query, and only the stretch of the target that it needs' {
        $hit = Invoke-FittingAlignment TGATTACA CCCCGATTACACCCC
        $hit.TargetStart, $hit.TargetEnd, $hit.Cigar, $hit.Score | Should -Be 4, 11, '1X7=', 11
    }
}
