BeforeAll { Push-Location $TestDrive }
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
        (Import-Sequence broken.fq, missing.fa, two.fa -ErrorVariable faults -ErrorAction SilentlyContinue).Id | Should -Be c, b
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

Describe 'Export-Sequence' {
    BeforeEach { Remove-Item ./* -Force }

    It 'wraps FASTA and keeps ids and descriptions on their line' {
        @{ Id = 'a b'; Description = "x`n>y"; Sequence = 'ACG TAC' }, 'GG' | Export-Sequence out.fa -LineWidth 4
        Get-Content out.fa | Should -BeExactly '>a_b x >y', 'ACGT', 'AC', '>GG', 'GG'
    }

    It 'round-trips FASTQ through gzip' {
        Set-Content in.fq '@a note', 'ACGT', '+', '@III', '@b', '', '+', ''
        Import-Sequence in.fq | Export-Sequence out.fastq.gz
        (Get-Content out.fastq.gz -AsByteStream)[0, 1] | Should -Be 0x1F, 0x8B
        Import-Sequence out.fastq.gz | Export-Sequence out.txt -Format Fastq
        Get-Content out.txt | Should -BeExactly (Get-Content in.fq)
    }

    It 'refuses a bad record and writes the rest' {
        'AC', @{ Id = 'x'; Sequence = 'A>C' }, 42, 'GG' | Export-Sequence out.fa -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be InvalidCharacter, NotASequence
        (Import-Sequence out.fa).Sequence | Should -Be AC, GG
    }

    It 'reads and writes one path in a pipeline' {
        1..5000 | ForEach-Object { ">s$_", ('ACGT' * 10) } | Set-Content same.fa
        Import-Sequence same.fa | Export-Sequence same.fa
        Import-Sequence same.fa | Export-Sequence same.fa -Append
        (Import-Sequence same.fa).Count | Should -Be 10000
    }

    It 'writes back the stray characters that it read' {
        Set-Content same.fa '>a', 'AC;GT/12'
        Import-Sequence same.fa | Export-Sequence same.fa -LineWidth 2
        (Import-Sequence same.fa).Sequence | Should -BeExactly 'AC;GT/12'
    }

    It 'does not replace a file with the part of it that could be read' {
        Set-Content same.fa '>a', 'AC', '>b', 'AC>c', 'GG'
        { Import-Sequence same.fa -ErrorAction SilentlyContinue | Export-Sequence same.fa } | Should -Throw -ErrorId 'InputIncomplete,*'
        (Get-Content same.fa).Count | Should -Be 5
    }

    It 'leaves the file as it was: <Case>' -ForEach @(
        @{ Case = '-NoClobber'; ErrorId = 'FileExists'; Run = { 'AC' | Export-Sequence old.fa -NoClobber } }
        @{ Case = 'a failure upstream'; ErrorId = 'Upstream'; Run = { & { 'AC'; Write-Error x -ErrorId Upstream -ErrorAction Stop } | Export-Sequence old.fa } }
        @{ Case = 'another format'; ErrorId = 'CannotAppend'; Run = { 'AC' | Export-Sequence old.fa -Format Fastq -Append } }
        @{ Case = 'no qualities'; ErrorId = 'MissingQuality'; Run = { 'AC' | Export-Sequence old.fa -Format Fastq -ErrorAction Stop } }
        @{ Case = 'a misleading name'; ErrorId = 'UnknownFormat'; Run = { 'AC' | Export-Sequence new.gb } }
        @{ Case = 'a missing folder'; ErrorId = 'FileNotFound'; Run = { 'AC' | Export-Sequence nowhere/new.fa } }
    ) {
        Set-Content old.fa '>old', 'GG'
        $Run | Should -Throw -ErrorId "$ErrorId*"
        (Get-ChildItem -Force).Name | Should -Be old.fa
        Get-Content old.fa | Should -Be '>old', 'GG'
    }

    It 'writes an empty file for no input, but not after errors' {
        Set-Content old.fa '>old'
        Import-Sequence missing.fa -ErrorAction SilentlyContinue | Export-Sequence old.fa 3>&1 | Should -BeLike '*was not written*'
        Get-Content old.fa | Should -Be '>old'
        @() | Export-Sequence old.fa
        (Get-Item old.fa).Length | Should -Be 0
    }

    It 'writes nothing under -WhatIf' {
        'AC' | Export-Sequence out.fa -WhatIf
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'cleans up when it is stopped' {
        Set-Content old.fa '>old'
        $shell = [powershell]::Create().AddScript({
                param([string] $Module, [string] $Path)
                Import-Module $Module
                & { while ($true) { 'ACGT' } } | Export-Sequence $Path
            }).AddArgument("$PSScriptRoot/../../SeqAlign.psd1").AddArgument("$TestDrive/old.fa")
        $run = $shell.BeginInvoke()
        while (-not $run.IsCompleted -and @(Get-ChildItem -Force).Count -lt 2) { Start-Sleep -Milliseconds 10 }
        $run.IsCompleted | Should -BeFalse
        $shell.Stop()
        $shell.Dispose()
        (Get-ChildItem -Force).Name | Should -Be old.fa
        Get-Content old.fa | Should -Be '>old'
    }
}

Describe 'Matrix files' {
    It 'round-trips a matrix through <_> and scores with it' -ForEach 'm.txt', 'm.csv', 'm.csv.gz' {
        Get-SubstitutionMatrix PAM250 | Export-SubstitutionMatrix $_
        $matrix = Import-SubstitutionMatrix $_
        $matrix.Letters | Should -BeExactly (Get-SubstitutionMatrix PAM250).Letters
        $matrix['W', 'W'] | Should -Be 17
        (Invoke-GlobalAlignment WC WC -Matrix $_).Score | Should -Be 29
    }

    It 'chooses CSV by the extension' {
        Export-SubstitutionMatrix m.csv BLOSUM62
        (Get-Content m.csv)[1] | Should -BeLike 'A,4,-1,-2,*'
    }

    It 'refuses two matrices for one file, and a broken file' {
        { Get-SubstitutionMatrix PAM* | Export-SubstitutionMatrix several.txt } | Should -Throw -ErrorId 'InvalidParameter,*'
        'several.txt' | Should -Not -Exist
        Set-Content bad.txt 'A C', 'A 1 x'
        { Import-SubstitutionMatrix bad.txt -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidMatrix,*'
    }
}
