BeforeAll {
    Push-Location $TestDrive
}
AfterAll { Pop-Location }

Describe 'Import-Sequence' {
    BeforeAll {
        Set-Content -LiteralPath 'one[1].fa' '>a first', 'AC-GT'
        Set-Content two.fa '>b', 'GG'
        Set-Content broken.fq '@c', 'A', '+', 'I', '@d', 'AC', '+', 'I'
    }

    It 'takes wildcards, literal paths, piped names and piped files' {
        (Import-Sequence *.fa).Id | Should -Be a, b
        (Import-Sequence -LiteralPath 'one[1].fa').Sequence | Should -BeExactly 'AC-GT'
        ('two.fa' | Import-Sequence).Id | Should -Be b
        (Get-ChildItem *.fa | Import-Sequence).Id | Should -Be a, b
    }

    It 'keeps the records before a fault and goes on to the next file' {
        (Import-Sequence broken.fq, missing.fa, two.fa -ErrorVariable faults -ErrorAction SilentlyContinue).Id |
            Should -Be c, b
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidFile, FileNotFound
        "$($faults[0])" | Should -BeLike '*broken.fq, line 8:*'
    }

    It 'warns of a file without sequences' {
        Set-Content empty.txt ''
        Import-Sequence empty.txt 3>&1 | Should -BeLike '*holds no sequences*'
    }

    It 'closes the file when the pipeline stops early' {
        $null = Import-Sequence broken.fq | Select-Object -First 1
        { [IO.File]::Open("$TestDrive/broken.fq", 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
    }

    It 'shows all four columns in 80 characters, without control characters' {
        $table = [SeqAlign.SequenceRecord]::new('i' * 50, 'ACGT' * 100, "about`a it") | Out-String -Width 80
        $table | Should -Match 'i+\S\s+400 ACGTACGT\S+ about  it'
    }
}

Describe 'A path as Tab completes it' {
    It 'names the file with brackets, to read and to write' {
        Set-Content -LiteralPath 'reads[1].fa' '>a', 'ACGT'
        (Import-Sequence './reads`[1`].fa').Id | Should -Be a
        @{ Id = 'b'; Sequence = 'AC' } | Export-Sequence './reads`[1`].fa'
        (Import-Sequence -LiteralPath 'reads[1].fa').Id | Should -Be b
    }
}

Describe 'A foreign file' {
    It 'names a file that is <Kind>' -ForEach @(
        @{ Kind = 'xz'; Start = 0xFD, 0x37, 0x7A, 0x58, 0x5A, 0 }
        @{ Kind = 'Zstandard'; Start = 0x28, 0xB5, 0x2F, 0xFD }
        @{ Kind = 'CRAM'; Start = 0x43, 0x52, 0x41, 0x4D, 3 }
    ) {
        [IO.File]::WriteAllBytes("$TestDrive/foreign.fa", $Start + @(0) * 40)
        { Import-Sequence "$TestDrive/foreign.fa" -ErrorAction Stop } | Should -Throw "*$Kind*"
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'FileNotFound'; Call = { Import-Sequence $TestDrive } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}

Describe 'Import-Sequence -TrimQuality' {
    It 'keeps the best stretch of each read, and warns once of those that have none' {
        Set-Content ends.fq '@a', 'TTGATCC', '+', '&&I5I))', '@b', 'AC', '+', '##', '@c', 'AC', '+', '##'
        $reads = Import-Sequence ends.fq -TrimQuality 20 -WarningVariable warnings 3>$null
        $reads | ForEach-Object { "$($_.Id) $($_.Sequence) $($_.Quality)" } | Should -Be 'a GAT I5I', 'b  ', 'c  '
        $warnings | Should -BeLike "*ends.fq: Trimmed to nothing*'b' and 1 more."
    }

    It 'says that it cannot trim FASTA' {
        Set-Content bare.fasta '>a', 'ACGT'
        (Import-Sequence bare.fasta -TrimQuality 20 -WarningVariable warnings 3>$null).Sequence | Should -Be ACGT
        $warnings | Should -BeLike "*Not trimmed*'a'."
    }
}
