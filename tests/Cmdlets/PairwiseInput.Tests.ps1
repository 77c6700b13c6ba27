BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Push-Location $TestDrive
    $samples = "$PSScriptRoot/../../docs/samples"
    $pairs = Import-Csv "$samples/primer-pairs.csv"
}
AfterAll { Pop-Location }

Describe 'Input' {
    BeforeAll {
        $plasmid = Import-Sequence "$samples/plasmid.fasta"
    }

    It 'takes strings, records, tables, files and FASTA text alike' {
        Set-Content "$TestDrive/one.fa" '>file', 'ACGT'
        $record = [SeqAlign.SequenceRecord]::new('saved', 'ACGT', '', $null)
        $xml = [Management.Automation.PSSerializer]::Serialize($record)
        $saved = [Management.Automation.PSSerializer]::Deserialize($xml)
        $hits = '1 ac-gt', @{ name = 'table'; sequence = 'ACGT' },
            $saved, (Get-Item "$TestDrive/one.fa"), ">text`nAC`nGT" | Invoke-GlobalAlignment -Target ACGT
        $hits.QueryId | Should -Be '1 ac-gt', 'table', 'saved', 'file', 'text'
        $hits.Score | Should -Be 8, 8, 8, 8, 8
    }

    It 'numbers long bare strings' {
        (Invoke-GlobalAlignment A, ('C' * 41) ('G' * 41)) | Get-Pair | Should -Be 'A/Target1', 'Query2/Target1'
    }

    It 'goes by query, or by piped item' {
        Invoke-GlobalAlignment A, C G, T | Get-Pair | Should -Be 'A/G', 'A/T', 'C/G', 'C/T'
        'G', 'T' | Invoke-GlobalAlignment -Query A, C | Get-Pair | Should -Be 'A/G', 'C/G', 'A/T', 'C/T'
        'A', 'C', 'G', 'T' | Invoke-GlobalAlignment -AllPairs | Get-Pair |
            Should -Be 'A/C', 'A/G', 'A/T', 'C/G', 'C/T', 'G/T'
    }

    It 'ranks by query, best first, ties in input order' {
        'CC', 'AAT', 'AAG', 'AAA', 'AAC' | Invoke-LocalAlignment -Query AAA, CC -Top 2 | Get-Pair |
            Should -Be 'AAA/AAA', 'AAA/AAT', 'CC/CC', 'CC/AAC'
        'Query,Target', 'AA,CC', 'GG,GG', 'AA,AA' | ConvertFrom-Csv | Invoke-LocalAlignment -Top 1 | Get-Pair |
            Should -Be 'AA/AA', 'GG/GG'
        'AAA', 'AAC', 'CCC' | Invoke-LocalAlignment -Query AAA -MinimumScore 4 | Get-Pair |
            Should -Be 'AAA/AAA', 'AAA/AAC'
    }

    It 'puts kept properties last, where they survive a .NET list and JSON' {
        $list = [Collections.Generic.List[object]]::new()
        Import-Csv "$samples/pairs.csv" | Invoke-GlobalAlignment -KeepProperty Sample | ForEach-Object { $list.Add($_) }
        ($list | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike 'QueryId,TargetId,Score,*,AlignedTarget,Sample'
        (ConvertTo-Json $list | ConvertFrom-Json).Sample | Should -Be 'wild', 'swap', 'loss'
    }

    It 'reports a bad record as the target of an error, and goes on' {
        $hits = 'ACGT', 'AC?T', 'ACGA' |
            Invoke-GlobalAlignment -Target ACGT -ErrorVariable faults -ErrorAction SilentlyContinue
        $hits.Score | Should -Be 8, 3
        $faults[0].TargetObject | Should -Be 'AC?T'
        "$($faults[0])" | Should -BeLike "*'[?]' at position 3*"
    }

    It 'writes earlier results before an error that stops' {
        $seen = [Collections.Generic.List[object]]::new()
        {
            @('ACGT') * 500 + 'A?' | Invoke-GlobalAlignment -Target ACGT -ErrorAction Stop |
                ForEach-Object { $seen.Add($_) }
        } | Should -Throw -ErrorId 'InvalidCharacter*'
        $seen.Count | Should -Be 500
    }

    It 'gives <Id> for <Script>' -ForEach @(
        @{ Id = 'Terminating MissingInput'; Script = { Invoke-GlobalAlignment ACGT } }
        @{ Id = 'Terminating MissingInput'; Script = { 'ACGT' | Invoke-GlobalAlignment } }
        @{ Id = 'Terminating InvalidParameter'; Script = { 'A' | Invoke-GlobalAlignment A C } }
        @{ Id = 'Terminating InvalidParameter'; Script = { 'A' | Invoke-GlobalAlignment A -KeepProperty Length } }
        @{ Id = 'Terminating InvalidParameter'; Script = { Invoke-GlobalAlignment A C -Shard 3 -ShardCount 2 } }
        @{ Id = 'Terminating InvalidScoring'; Script = { Invoke-GlobalAlignment A C -Mismatch 4 } }
        @{ Id = 'Terminating InvalidScoring'; Script = { Invoke-GlobalAlignment A C -Gap 1 -GapOpen 2 } }
        @{ Id = 'Terminating UnknownMatrix'; Script = { Invoke-GlobalAlignment A C -Matrix BLOSUM63 } }
        @{ Id = 'Terminating FileNotFound'; Script = { Invoke-GlobalAlignment A -TargetPath none.fa } }
        @{ Id = 'InvalidCharacter'; Script = { Invoke-GlobalAlignment reads.fa ACGT } }
        @{ Id = 'NotASequence'; Script = { [pscustomobject] @{ Letters = 'A' } | Invoke-GlobalAlignment A } }
        @{ Id = 'NoReverseStrand'; Script = { Invoke-LocalAlignment MKLE MKLE -Strand Both } }
        @{ Id = 'ScoreTooLarge'; Script = { Invoke-GlobalAlignment ('A' * 10000) A -Match 1e12 } }
    ) {
        Get-ErrorId $Script | Should -Be $Id
    }

    It 'tells how to write a stop' {
        { Invoke-GlobalAlignment 'MYVK.MPW' MYVK -ErrorAction Stop } | Should -Throw "*stop, write it as '[*]'*"
    }

    It 'pairs named sequences among themselves' {
        (Get-EditDistance -Query cat, cart, dog -AllPairs).Distance | Should -Be 1, 3, 4
    }

    It 'keeps the properties that a wildcard matches' {
        $hit = [pscustomobject] @{ Sequence = 'ACGT'; SampleName = 'a'; SampleDay = 2; Other = 3 } |
            Invoke-GlobalAlignment -Target ACGT -KeepProperty Sample*
        $hit.SampleName, $hit.SampleDay | Should -Be a, 2
        $hit.PSObject.Properties.Name | Should -Not -Contain Other
    }

    It 'takes both sides of a row, and sequences too' {
        $long = 'x' * 50
        $row = [pscustomobject] @{ Old = $long; New = 12 } | Get-EditDistance -QueryProperty Old -TargetProperty New
        $row.QueryId, $row.TargetId, $row.Distance | Should -Be $long, '12', 50
        ($pairs | Find-SequenceMatch -QueryProperty Reverse -Target $plasmid).QueryId | Should -Be inner, origin
    }
}

Describe 'Warnings' {
    BeforeAll {
        $gene = Get-RandomDna 200 1
        $protein = 'MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENFKALVLIAFAQYLQQCPFEDHVKLVNEVTEFAKTCVADESAENCDKS'
        Set-Content family.fa '>a', 'MKWVTF', 'ISLL', '>b', 'MKWVTF'
        Set-Content notes 'ACGT'
    }

    It 'warns once of <Name>' -ForEach @(
        @{ Name = 'a protein against DNA'; Like = '*Translate*'; Run = { Invoke-LocalAlignment $protein $gene, $gene } }
        @{
            Name = 'the same in rows'
            Like = '*Translate*'
            Run = { @{ Query = $gene; Target = $protein } | Invoke-LocalAlignment }
        }
        @{
            Name = 'two scorings in a ranking'
            Like = "*'GATTACA'*'GATC'*'MKLE'*-SequenceType*"
            Run = { 'GATC', 'MKLE', 'MKLF' | Invoke-LocalAlignment GATTACA -Top 1 }
        }
        @{
            Name = 'the same in rows'
            Like = '*-SequenceType*'
            Run = {
                'GATC', 'MKLE' | ForEach-Object { @{ Query = 'GATTACA'; Target = $_ } } | Invoke-LocalAlignment -Top 1
            }
        }
        @{
            Name = 'the other strand'
            Like = '*-Strand Both*'
            Run = { Invoke-GlobalAlignment (Get-ReverseComplement $gene) $gene }
        }
        @{
            Name = 'the same for a distance'
            Like = '*-Strand Both*'
            Run = { $gene | Get-EditDistance (Get-ReverseComplement $gene) }
        }
        @{
            Name = 'FASTA line by line'
            Like = '*Import-Sequence*'
            Run = { Get-Content family.fa | Invoke-MultipleAlignment }
        }
        @{
            Name = 'the same as text'
            Like = '*Import-Sequence*'
            Run = { Get-Content family.fa | Get-EditDistance MKW }
        }
        @{ Name = 'file names as text'; Like = '*-QueryPath*'; Run = { Get-EditDistance family.fa family.fa } }
        @{ Name = 'a file name as letters'; Like = '*-TargetPath*'; Run = { Invoke-GlobalAlignment MKLE notes } }
        @{
            Name = 'a ranking of later sequences'
            Like = '*-Symmetric*'
            Run = { 'AC', 'AG' | Invoke-GlobalAlignment -AllPairs -Top 1 }
        }
    ) {
        $warnings = @(Get-Warning $Run)
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike $Like
    }

    It 'is silent on <Name>' -ForEach @(
        @{ Name = 'a stated type'; Run = { Invoke-LocalAlignment $protein $gene -SequenceType Protein } }
        @{
            Name = 'a peptide that looks like DNA'
            Run = { Invoke-LocalAlignment $protein $protein, GAGAT, ('X' * 30) -Top 1 }
        }
        @{
            Name = 'a stated strand'
            Run = { Invoke-GlobalAlignment (Get-ReverseComplement $gene) $gene -Strand Forward }
        }
        @{
            Name = 'a batch of reads'
            Run = { (Get-ReverseComplement $gene), $gene | Invoke-GlobalAlignment -Target $gene }
        }
        @{ Name = 'FASTA as one text'; Run = { Get-Content family.fa -Raw | Invoke-MultipleAlignment } }
        @{ Name = 'text that names no file'; Run = { Get-EditDistance '>a.fa' b.fa } }
        @{
            Name = 'a chosen one-way ranking'
            Run = { 'AC', 'AG' | Invoke-GlobalAlignment -AllPairs -Top 1 -Symmetric:$false }
        }
    ) {
        Get-Warning $Run | Should -BeNullOrEmpty
    }
}

Describe 'A call that cannot be answered' {
    It 'gives <Id> for <Call>' -ForEach @(
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -KeepProperty Sample } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-GlobalAlignment AC AC -AllPairs } }
        @{ Id = 'NotASequence'; Call = { [pscustomobject] @{ Sequence = 5 } | Invoke-GlobalAlignment -Target AC } }
        @{ Id = 'NotASequence'; Call = { $pairs | Get-EditDistance -Target a -QueryProperty Missing } }
    ) {
        $ErrorActionPreference = 'Stop'
        $Call | Should -Throw -ErrorId "$Id,*"
    }
}
