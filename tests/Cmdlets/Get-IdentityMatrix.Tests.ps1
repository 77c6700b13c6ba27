BeforeAll {
    $samples = "$PSScriptRoot/../../docs/samples"
}

Describe 'Get-IdentityMatrix' {
    BeforeAll {
        function Get-Table([string[]] $Ids) {
            $Ids | ForEach-Object { @{ Id = $_; Sequence = 'ACGT' } } | Get-IdentityMatrix
        }

        function Show-Line([object] $Row, [string] $Part, [int] $Width) {
            (Format-Alignment $Row -TablePart $Part -Width $Width).Text
        }
    }

    It 'stops reading at its limit' {
        $read = [ref] 0
        { 1..6000 | ForEach-Object { $read.Value++; 'ACGT' } | Get-IdentityMatrix } |
            Should -Throw -ErrorId 'SetTooLarge,*'
        $read.Value | Should -Be 5001
    }

    It 'stops reading a file at its limit' {
        Set-Content "$TestDrive/many.fa" (">a`nACGT`n" * 5001 + ">bad`nAC!T")
        { Get-IdentityMatrix -Path "$TestDrive/many.fa" -ErrorAction Stop } | Should -Throw -ErrorId 'SetTooLarge,*'
    }

    It 'is exported with its ids as text, whatever they are' {
        Get-Table '=SUM(A1)', 'Sequence', 'Sequences' | Export-Alignment "$TestDrive/table.csv"
        Get-Content "$TestDrive/table.csv" -First 2 |
            Should -Be '"Id","''=SUM(A1)","Sequence","Sequences"', '"''=SUM(A1)",1,1,1'
        Get-Table a, b | Select-Object Id, b | Export-Alignment "$TestDrive/part.tsv"
        Get-Content "$TestDrive/part.tsv" | Should -Be "Id`tb", "a`t1", "b`t1"
    }

    It 'is refused by a format for alignments' {
        { Get-Table a, b | Export-Alignment "$TestDrive/table.fa" -ErrorAction Stop } |
            Should -Throw -ErrorId 'NotExportable,*'
    }

    It 'shows fewer columns rather than headings that look alike' {
        $row = (Get-Table (1001..1030 | ForEach-Object { "Australia/VIC$_/2020" }))[0]
        $headings = -split (Show-Line $row Heading 79)
        $headings.Count | Should -BeGreaterThan 4
        $headings | Select-Object -Unique | Should -Be $headings
    }

    It 'shows ids whole where there is room, and their ends where there is not' {
        $ids = 1..3 | ForEach-Object { "hCoV-19/Australia/VIC0$_" }
        $row = (Get-Table $ids)[0]
        -split (Show-Line $row Heading 159) | Should -Be (@('Id') + $ids)
        Show-Line $row Heading 79 | Should -Match '^Id( +hCoV\S*…\S*VIC0[123]){3}$'
        Show-Line $row Row 79 | Should -BeLike "$($ids[0]) *"
    }

    It 'counts the columns that <_> cells cannot hold' -ForEach 40, 79, 159 {
        $row = (Get-Table (1..30 | ForEach-Object { "a-rather-long-name-$_" }))[0]
        $heading = Show-Line $row Heading $_
        $heading.Length | Should -BeLessOrEqual $_
        $shown = (-split (Show-Line $row Row $_)) -match '^100'
        $heading | Should -BeLike "* +$(30 - $shown.Count)"
    }
}

Describe 'The identities' {
    BeforeAll {
        $viruses = Invoke-MultipleAlignment -Path "$samples/viruses.fasta" -AddTo "$samples/virus-reference.fasta"
    }

    It 'keeps the input order in an identity table, and gives each column a name' {
        $table = ">z`nACGTACGTAC`n>Id`nACGTACGTAA`n>Z`nACGTACGTAC" |
            Get-IdentityMatrix -WarningVariable warnings 3>$null
        $table[1].PSObject.Properties | ForEach-Object { "$($_.Name)=$($_.Value)" } |
            Should -BeExactly 'Id=Id_2', 'z=0.9', 'Id_2=1', 'Z_2=0.9'
        $warnings | Should -BeLike "*'Id' appears as 'Id_2'*"
        $table | Out-String | Should -Match 'Id_2 +90[.,]00 ?% +100[.,]00 ?%'
    }

    It 'leaves missing data out of the identities of aligned rows, and warns of it otherwise' {
        ($viruses | Get-IdentityMatrix)[0].east | Should -Be (509 / 510)
        ($viruses.Sequences | Get-IdentityMatrix)[0].east | Should -Be (509 / 510)
        $null = Get-IdentityMatrix -Path "$samples/viruses.fasta" -WarningVariable warnings 3>$null
        $warnings | Should -BeLike "The runs of N in 'east'*Invoke-MultipleAlignment*"
    }
}

Describe 'Get-IdentityMatrix -Measure Differences' {
    BeforeAll { . "$PSScriptRoot/Support.ps1" }

    It 'counts only known letters that differ, under <Name> scores' -ForEach @(
        @{ Name = 'default'; Scoring = @{} }, @{ Name = 'given'; Scoring = @{ Match = 1; Mismatch = -1 } }
    ) {
        $rows = ">a`nACGTACGTACGTAC`n>b`n-CGAAC-TNRgtAG" | Get-IdentityMatrix -Measure Differences @Scoring
        $rows.a + $rows.b | Should -Be 0, 2, 2, 0
        $rows[0].b | Should -BeOfType int
        (Format-Alignment $rows[0] -TablePart Row).Text | Should -Match '^a +0 +2$'
        Get-Export $rows snps.csv | Select-Object -Last 1 | Should -Match '^"?b"?,2,0$'
    }

    It 'aligns loose sequences first' {
        $gene = Get-RandomDna 200 3
        $other = $gene.Remove(150, 1).Insert(150, (Get-ReverseComplement $gene[150])).Remove(90, 5).Insert(90, 'NNNNN')
        (">a`n$gene`n>b`n$($other.Remove(30, 4))" | Get-IdentityMatrix -Measure Differences).a | Should -Be 0, 1
    }

    It 'warns where a count may mislead' {
        Get-Warning { ">a`nACGT----`n>b`n----ACGT" | Get-IdentityMatrix -Measure Differences } |
            Should -BeLike '*count as 0 differences.'
        $gene = Get-RandomDna 60 3
        Get-Warning { "TT$gene", "${gene}TT" | Get-IdentityMatrix -Measure Differences } |
            Should -BeLike '*Import-Alignment*'
    }
}
