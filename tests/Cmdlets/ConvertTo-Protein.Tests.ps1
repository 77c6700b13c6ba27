Describe 'ConvertTo-Protein' {
    It 'translates' {
        $frames = ">a note`nATGGCCTGA" | ConvertTo-Protein -Frame 1, -1
        $frames | ForEach-Object { "$($_.Id) $($_.Description) $($_.Sequence)" } |
            Should -Be 'a_1 note MA*', 'a_-1 note SGH'
        (ConvertTo-Protein ATGTGA -GeneticCode 2).Sequence | Should -Be MW
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'NothingToTranslate'; Call = { ConvertTo-Protein MKLEF } }
        @{ Id = 'InvalidParameter'; Call = { ConvertTo-Protein ATG -GeneticCode 7 } }
        @{ Id = 'InvalidParameter'; Call = { ConvertTo-Protein ATG -Frame 0 } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
