Describe 'Invoke-OverlapAlignment' {
    It 'joins the end of one sequence to the start of the other, either way round' {
        $hit = Invoke-OverlapAlignment CCCCGATTACA GATTACAGGGG
        $hit.QueryStart, $hit.TargetEnd, $hit.Cigar | Should -Be 5, 7, '7='
        $hit = Invoke-OverlapAlignment GATTACAGGGG CCCCGATTACA
        $hit.QueryEnd, $hit.TargetStart, $hit.Cigar | Should -Be 7, 5, '7='
    }
}
