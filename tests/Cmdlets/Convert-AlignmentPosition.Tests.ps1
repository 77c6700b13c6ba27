Describe 'Convert-AlignmentPosition' {
    BeforeAll { $hit = Measure-Alignment GAT--CA GATTACA }

    It 'maps target positions, and gives none across from a gap' {
        ($hit | Convert-AlignmentPosition 3, 4, 6).QueryPosition | Should -Be 3, $null, 4
    }

    It 'maps query positions with -From' {
        $position = $hit | Convert-AlignmentPosition 4 -From Query
        $position.TargetPosition, $position.QueryLetter | Should -Be 6, C
    }
}
