# What differs between systems: paths, links, locks and line ends. All of it runs on each.

Describe 'Files on any system' {
    BeforeEach {
        Push-Location (New-Item (Join-Path $TestDrive "$(New-Guid) ü") -ItemType Directory)
        Set-Content out.fa '>old', 'GGGGGGGG'
    }
    AfterEach {
        Get-ChildItem -Force -Filter '.seqalign-*' | Should -BeNullOrEmpty
        Pop-Location
    }

    It 'are found under either slash, and under a name as Tab completes it' {
        $null = New-Item 'run 1' -ItemType Directory
        'AC' | Export-Sequence '.\run 1/a[1].fa'
        (Import-Sequence '.\run 1\a`[1`].fa', 'run 1/*.fa').Id | Should -Be AC, AC
    }

    It 'are written with LF, and appended to after CRLF' {
        Set-Content crlf.fa ">old`r`nGG" -NoNewline
        'AC' | Export-Sequence crlf.fa -Append
        Get-Content crlf.fa -Raw | Should -BeExactly ">old`r`nGG`n>AC`nAC`n"
    }

    It 'are replaced by the pipeline that reads them, by <_> letters' -ForEach 1, 50 {
        $length = $_
        Import-Sequence out.fa | ForEach-Object { @{ Id = $_.Id; Sequence = 'A' * $length } } | Export-Sequence out.fa
        Get-Content out.fa | Should -Be '>old', ('A' * $length)
    }

    It 'are read while another program writes them' {
        $other = [IO.File]::Open("$PWD/out.fa", 'Open', 'ReadWrite', 'ReadWrite')
        try { (Import-Sequence out.fa).Id | Should -Be old }
        finally { $other.Dispose() }
    }

    It 'stay whole when another program has locked them' {
        $other = [IO.File]::Open("$PWD/out.fa", 'Open', 'ReadWrite', 'None')
        try { { 'AC' | Export-Sequence out.fa } | Should -Throw "*out.fa*" -ErrorId 'FileError,*' }
        finally { $other.Dispose() }
        Get-Content out.fa | Should -Be '>old', 'GGGGGGGG'
    }

    It 'need -Force when they are read-only, and stay so' {
        (Get-Item out.fa).IsReadOnly = $true
        { 'AC' | Export-Sequence out.fa } | Should -Throw -ErrorId 'AccessDenied,*'
        'AC' | Export-Sequence out.fa -Force
        Get-Content out.fa | Should -Be '>AC', 'AC'
        (Get-Item out.fa).IsReadOnly | Should -BeTrue
    }

    It 'change under a hard link too' {
        $null = New-Item twin.fa -ItemType HardLink -Target "$PWD/out.fa"
        'AC' | Export-Sequence out.fa
        Get-Content twin.fa | Should -Be '>AC', 'AC'
    }

    It 'are not replaced by the part of them that could be read' {
        Set-Content out.fa '>a', 'AC', '>b', 'AC>c'
        $sameFile = $IsLinux ? 'out.fa' : 'OUT.FA'
        { Import-Sequence out.fa -ErrorAction SilentlyContinue | Export-Sequence $sameFile } |
            Should -Throw -ErrorId 'InputIncomplete,*'
        Get-Content out.fa | Should -HaveCount 4
    }
}
