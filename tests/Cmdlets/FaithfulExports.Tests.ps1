BeforeAll {
    . (Join-Path $PSScriptRoot 'Support.ps1')
    Push-Location $TestDrive
    $panel = 1..3 | ForEach-Object { @{ Id = "ref$_"; Sequence = Get-RandomDna 80 $_ } }
    $read = @{ Id = 'read'; Sequence = 'TT' + $panel[2].Sequence.Substring(23, 30); Quality = 'AB' + 'I' * 30 }
    $hit = Invoke-LocalAlignment $read $panel -Top 1
    function Get-Reference([string] $Path) { (Get-Content $Path) -like '@SQ*' | ForEach-Object { $_.Split("`t")[1].Substring(3) } }
    function Get-SamField([string] $Path, [int[]] $Index) { (@(Get-Content $Path) -notmatch '^@')[0].Split("`t")[$Index] }
}
AfterAll { Pop-Location }

Describe 'The SAM header' {
    It 'lists every target in input order, with <Name>' -ForEach @(
        @{ Name = 'named targets'; Run = { $read | Invoke-FittingAlignment -Target $panel -Top 1 } }
        @{ Name = 'piped targets'; Run = { $panel | Invoke-LocalAlignment -Query $read -MinimumScore 50 } }
        @{ Name = 'a shard'; Run = { $panel | Invoke-LocalAlignment -Query $read -Shard 2 -ShardCount 2 } }
        @{ Name = 'edit distances'; Run = { Get-EditDistance $read $panel -Mode Fitting -Top 1 -IncludeAlignment } }
        @{ Name = 'an added column'; Run = { $hit | Select-Object *, @{ Name = 'Sample'; Expression = { 'a' } } } }
    ) {
        & $Run | Export-Alignment out.sam -WarningAction Stop
        Get-Reference out.sam | Should -Be ref1, ref2, ref3
    }

    It 'takes the references of saved results from -TargetPath, and otherwise warns' {
        Get-Warning { $hit | Copy-ThroughCsv | Export-Alignment out.sam } | Should -BeLike '*-TargetPath*'
        $panel | Export-Sequence panel.fa
        $hit | Copy-ThroughCsv | Export-Alignment out.sam -TargetPath panel.fa -WarningAction Stop
        Get-Reference out.sam | Should -Be ref1, ref2, ref3
        { Invoke-LocalAlignment ACGT ACGT | Export-Alignment no.sam -TargetPath panel.fa -ErrorAction Stop } | Should -Throw '*not among*'
    }

    It 'refuses a hit on the second of two references of one name and length' {
        $twins = $panel[0], @{ Id = 'ref1'; Sequence = $panel[2].Sequence }
        { Invoke-LocalAlignment $read $twins -Top 1 | Export-Alignment no.sam -ErrorAction Stop } | Should -Throw "*'ref1'*" -ErrorId 'NotExportable,*'
    }

    It 'keeps apart names that differ only beyond ASCII' {
        $alleles = @{ Id = 'HLA-α'; Sequence = $panel[0].Sequence }, @{ Id = 'HLA-β'; Sequence = $panel[2].Sequence }
        Get-Warning { Invoke-LocalAlignment $read $alleles -Top 1 | Export-Alignment out.sam } | Should -BeLike '*HLA-β*HLA-__2*'
        Get-Reference out.sam | Should -Be 'HLA-_', 'HLA-__2'
        Get-SamField out.sam 2 | Should -Be 'HLA-__2'
    }
}

Describe 'Export-Alignment' {
    It 'does not invent <Lost> for <File>' -ForEach @(
        foreach ($file in 'no.sam', 'no.paf', 'no.m8') {
            @{ File = $file; Lost = 'TargetStart', 'TargetEnd' }
            @{ File = $file; Lost = @('Strand') }
        }
        @{ File = 'no.sam'; Lost = @('TargetLength') }
        @{ File = 'no.paf'; Lost = @('QueryLength') }
    ) {
        { $hit | Select-Object * -ExcludeProperty $Lost | Export-Alignment $File -ErrorAction Stop } | Should -Throw "*lacks $($Lost[0]),*" -ErrorId 'MissingColumns,*'
    }

    It 'works a start out from its end, and writes no score that it was not given' {
        $hit | Select-Object * -ExcludeProperty TargetStart, Score | Export-Alignment out.sam
        Get-SamField out.sam 3, -1 | Should -Be $hit.TargetStart, 'NM:i:0'
    }

    It 'keeps the qualities after a column is added, or kept through CSV' {
        $hit | Select-Object *, @{ Name = 'Sample'; Expression = { 'a' } } | Export-Alignment out.sam
        Get-SamField out.sam 9, 10 | Should -Be $read.Sequence, $read.Quality
        $read | Invoke-LocalAlignment -Target $panel[2] -KeepProperty Quality | Copy-ThroughCsv | Export-Alignment out.sam 3>$null
        Get-SamField out.sam 10 | Should -Be $read.Quality.Substring($hit.QueryStart - 1)
    }

    It 'counts ambiguity codes alike in PAF and SAM, and leaves proteins alone' {
        $literal = Invoke-GlobalAlignment ACGTNRACGT ACGTNRACGT -Match 2
        $literal | Export-Alignment out.sam
        $literal | Export-Alignment out.paf
        Get-SamField out.sam 5, 11 | Should -Be '4=2X4=', 'NM:i:2'
        Get-SamField out.paf 9, 12, 14 | Should -Be 8, 'NM:i:2', 'cg:Z:4=2X4='
        Invoke-LocalAlignment EENNCA LLNNCA | Export-Alignment out.paf
        Get-SamField out.paf 12 | Should -Be 'NM:i:0'
    }

    It 'takes a hyphen in text for a letter, also after CSV' {
        $text = Get-EditDistance well-known wellknown -IncludeAlignment
        foreach ($result in $text, ($text | Copy-ThroughCsv)) {
            $result | Export-Alignment out.paf
            Get-SamField out.paf 1, 2, 3, 14 | Should -Be 10, 0, 10, 'cg:Z:4=1I5='
            { $result | Export-Alignment no.aln -ErrorAction Stop } | Should -Throw -ErrorId 'NotExportable,*'
            { $result | Measure-Alignment -ErrorAction Stop } | Should -Throw '*hyphen*'
        }
    }

    It 'shows a saved multiple alignment as it was scored' {
        $family = 'MKWVTFISLL', 'MKVTFLSLL', 'MRWVTFIL' | Invoke-MultipleAlignment -Matrix PAM250 -Gap 5
        $family | Export-Clixml family.xml
        (Import-Clixml family.xml | Format-Alignment).Text | Should -BeExactly ($family | Format-Alignment).Text
        Import-Clixml family.xml | Export-Alignment family.html
        Get-Content family.html -Raw | Should -Match "`"score`":$($family.Score),`"scoring`":`"PAM250 gap 5`""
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
        @{ Name = 'read in silence'; Run = { Import-Sequence $broken -ErrorAction Ignore | Export-Sequence $broken -Force } }
        @{ Name = 'copied'; Run = { (Import-Sequence $broken -ErrorAction Ignore | Select-Object *) | Export-Sequence $broken } }
        @{ Name = 'with more added'; Run = { @(Import-Sequence $broken -ErrorAction Ignore) + $fresh | Export-Sequence $broken } }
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

Describe 'A path as Tab completes it' {
    It 'names the file with brackets, to read and to write' {
        Set-Content -LiteralPath 'reads[1].fa' '>a', 'ACGT'
        (Import-Sequence './reads`[1`].fa').Id | Should -Be a
        @{ Id = 'b'; Sequence = 'AC' } | Export-Sequence './reads`[1`].fa'
        (Import-Sequence -LiteralPath 'reads[1].fa').Id | Should -Be b
    }
}
