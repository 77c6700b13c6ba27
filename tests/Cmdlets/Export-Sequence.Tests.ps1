BeforeAll {
    Push-Location $TestDrive
}
AfterAll { Pop-Location }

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
        'AC', @{ Id = 'x'; Sequence = 'A>C' }, 42, 'GG' |
            Export-Sequence out.fa -ErrorVariable faults -ErrorAction SilentlyContinue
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
        { Import-Sequence same.fa -ErrorAction SilentlyContinue | Export-Sequence same.fa } |
            Should -Throw -ErrorId 'InputIncomplete,*'
        (Get-Content same.fa).Count | Should -Be 5
    }

    It 'leaves the file as it was: <Case>' -ForEach @(
        @{ Case = '-NoClobber'; ErrorId = 'FileExists'; Run = { 'AC' | Export-Sequence old.fa -NoClobber } }
        @{
            Case = 'a failure upstream'
            ErrorId = 'Upstream'
            Run = { & { 'AC'; Write-Error x -ErrorId Upstream -ErrorAction Stop } | Export-Sequence old.fa }
        }
        @{
            Case = 'another format'
            ErrorId = 'CannotAppend'
            Run = { 'AC' | Export-Sequence old.fa -Format Fastq -Append }
        }
        @{
            Case = 'no qualities'
            ErrorId = 'MissingQuality'
            Run = { 'AC' | Export-Sequence old.fa -Format Fastq -ErrorAction Stop }
        }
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
        Import-Sequence missing.fa -ErrorAction SilentlyContinue | Export-Sequence old.fa 3>&1 |
            Should -BeLike '*was not written*'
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

    It 'does not append to UTF-16, and leaves the file as it was' {
        Set-Content "$TestDrive/wide.fa" ">a`nACGT" -Encoding unicode
        { 'GGCC' | Export-Sequence "$TestDrive/wide.fa" -Append -ErrorAction Stop } | Should -Throw '*UTF-16*'
        (Import-Sequence "$TestDrive/wide.fa").Sequence | Should -BeExactly ACGT
    }
}

Describe 'A file that could not be read whole' {
    BeforeEach {
        $broken = "broken-$([guid]::NewGuid()).fq"
        Set-Content $broken '@a', 'ACGT', '+', 'IIII', '@b', 'ACGT', '+', 'II', '@c', 'ACGT', '+', 'IIII'
        $fresh = 1..3 | ForEach-Object { @{ Id = "new$_"; Sequence = 'A'; Quality = 'I' } }
    }

    It 'is not replaced by its first part, <Name>' -ForEach @(
        @{ Name = 'read beforehand'; Run = { (Import-Sequence $broken -ErrorAction Ignore) | Export-Sequence $broken } }
        @{
            Name = 'read in silence'
            Run = { Import-Sequence $broken -ErrorAction Ignore | Export-Sequence $broken -Force }
        }
        @{
            Name = 'copied'
            Run = { (Import-Sequence $broken -ErrorAction Ignore | Select-Object *) | Export-Sequence $broken }
        }
        @{
            Name = 'with more added'
            Run = { @(Import-Sequence $broken -ErrorAction Ignore) + $fresh | Export-Sequence $broken }
        }
        @{ Name = 'read by the library'; Run = {
                $read = try { foreach ($record in [SeqAlign.SequenceFile]::Read("$PWD/$broken")) { $record } } catch { }
                $read | Export-Sequence $broken }
        }
    ) {
        { $ErrorActionPreference = 'Stop'; & $Run } | Should -Throw -ErrorId 'InputIncomplete,*'
        (Get-Content $broken).Count | Should -Be 12
    }

    It 'may be made anew, or saved over once it is mended' {
        $null = Import-Sequence $broken -ErrorAction Ignore
        $fresh | Export-Sequence $broken -ErrorAction Stop
        (Import-Sequence $broken)[0] | Export-Sequence $broken -ErrorAction Stop
        (Import-Sequence $broken).Id | Should -Be new1
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'FileError'; Call = { 'ACGT' | Export-Sequence $TestDrive } }
        @{
            Id = 'InvalidQuality'
            Call = { [pscustomobject] @{ Sequence = 'ACGT'; Quality = 'II' } | Export-Sequence "$TestDrive/a.fq" }
        }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
