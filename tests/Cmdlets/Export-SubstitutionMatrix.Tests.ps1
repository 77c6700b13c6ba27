BeforeAll {
    Push-Location $TestDrive
}
AfterAll { Pop-Location }

Describe 'Export-SubstitutionMatrix' {
    It 'chooses CSV by the extension' {
        Export-SubstitutionMatrix m.csv BLOSUM62
        (Get-Content m.csv)[1] | Should -BeLike 'A,4,-1,-2,*'
    }

    It 'refuses two matrices for one file, and a broken file' {
        { Get-SubstitutionMatrix PAM* | Export-SubstitutionMatrix several.txt } |
            Should -Throw -ErrorId 'InvalidParameter,*'
        'several.txt' | Should -Not -Exist
        Set-Content bad.txt 'A C', 'A 1 x'
        { Import-SubstitutionMatrix bad.txt -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidMatrix,*'
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'MissingInput'; Call = { @() | Export-SubstitutionMatrix "$TestDrive/none.txt" } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
