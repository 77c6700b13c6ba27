BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $gene = Get-RandomDna 300 1
    $reversed = @{ Id = 'reversed'; Sequence = Get-ReverseComplement $gene }
    $others = 1..3 | ForEach-Object { @{ Id = "s$_"; Sequence = $gene.Remove(50 * $_, 1) } }
    $blank = @{ Id = 'blank'; Sequence = 'N' * 300 }
    function Get-Turned([hashtable[]] $Sequences, [hashtable] $Options = @{}) {
        $rows = (Invoke-MultipleAlignment $Sequences -Strand Both @Options).Sequences
        ($rows | Where-Object Description -EQ '(reverse complement)').Id
    }
}

Describe 'Invoke-MultipleAlignment -Strand Both' {
    It 'follows the first sequence, and says so where that turns most' {
        Get-Turned (@($reversed) + $others) 3>$null | Should -Be s1, s2, s3
        Get-Warning { Get-Turned (@($reversed) + $others) } | Should -BeLike "3 of the 4 *'reversed'*-FollowMajority*"
    }

    It 'turns the fewest with -FollowMajority, and none that has no strand' {
        Get-Turned (@($reversed, $blank) + $others) @{ FollowMajority = $true } 3>$null | Should -Be reversed
        Get-Turned ($others + $reversed) @{ FollowMajority = $true } | Should -Be reversed
    }

    It 'does not warn for <_>' -ForEach @(
        { Get-Turned ($others + $reversed) }
        { Get-Turned $reversed, $others[0] }
        { Get-Turned $others @{ AddTo = $reversed } }
        { Get-Turned (@($reversed) + $others) @{ FollowMajority = $true } }
        { Get-Turned (@($reversed) + $others) @{ FollowMajority = $false } }
    ) {
        Get-Warning $_ | Should -BeNullOrEmpty
    }

    It 'refuses <_>' -ForEach @(
        { Invoke-MultipleAlignment $others -FollowMajority }
        { Invoke-MultipleAlignment $others -FollowMajority -Strand Both -AddTo $reversed }
    ) {
        $_ | Should -Throw -ErrorId 'InvalidParameter,*'
    }
}

Describe 'Invoke-MultipleAlignment' {
    BeforeAll {
        $unit = @{ Match = 1; Mismatch = -1; Gap = 2 }
        $rows = 'MQPILLLV', 'MLR-LL--', 'MK-ILLL-', 'MPPVLILV'
        $aligned = Join-Path $TestDrive 'rows[1].fa'
        Set-Content -LiteralPath $aligned ($rows | ForEach-Object { ">id$($rows.IndexOf($_)) about it", $_ })
    }

    It 'proves the optimum under linear gaps, and is progressive otherwise' {
        $exact = 'AT', 'A', 'T', 'AT', 'AT' | Invoke-MultipleAlignment @unit
        $exact.PSObject.Properties.Name |
            Should -Be Score, SequenceCount, Length, Method, IsOptimal, Scoring, Consensus, Sequences
        $exact.Score, $exact.Method, $exact.IsOptimal, $exact.Consensus | Should -Be -4, 'Exact', $true, 'AT'
        $progressive = Invoke-MultipleAlignment $rows
        $progressive.Method, $progressive.IsOptimal | Should -Be 'Progressive', $false
        $progressive.Score | Should -Be ($progressive | Measure-SumOfPairs).Score
    }

    It 'gives two sequences their optimal global alignment' {
        $pair = Invoke-MultipleAlignment HEAGAWGHEE, PAWHEAE
        $pair.Score, $pair.IsOptimal | Should -Be (Invoke-GlobalAlignment HEAGAWGHEE PAWHEAE).Score, $true
    }

    It 'follows a gap function' {
        $affine = Invoke-MultipleAlignment $rows -GapOpen 3 -GapExtend 0.5
        $function = Invoke-MultipleAlignment $rows -GapFunction { param($k) 2.5 + $k / 2 }
        $function.Sequences.Sequence | Should -Be $affine.Sequences.Sequence
        $function.Score, $function.Scoring | Should -Be $affine.Score, 'BLOSUM62 gap function'
        (Invoke-MultipleAlignment GATTACA, GATACA -GapFunction { 4 }).IsOptimal | Should -BeFalse
    }

    It 'keeps order, case, descriptions, empty sequences and repeated ids' {
        $result = ">a one`nGATTaca`n>a two`n>b`nGATTACA`n>a`nGA-TTCA" | Invoke-MultipleAlignment
        $result.Sequences.Id | Should -Be a, a, b, a
        $result.Sequences[1].Description | Should -Be two
        $result.Sequences.Sequence | Should -BeExactly 'GATTaca', '-------', 'GATTACA', 'GATT-CA'
    }

    It 'takes one sequence, and gives nothing for an empty pipeline' {
        (Invoke-MultipleAlignment GATTACA).Sequences.Sequence | Should -Be GATTACA
        (Invoke-MultipleAlignment '', '').Length | Should -Be 0
        @() | Invoke-MultipleAlignment | Should -BeNullOrEmpty
    }

    It 'joins files, alignments and loose sequences into one alignment' {
        $mixed = (Get-Item -LiteralPath $aligned), (Import-Alignment $aligned), @{ Name = 'x'; Sequence = 'MKILLV' }
        ($mixed | Invoke-MultipleAlignment).SequenceCount | Should -Be 9
    }

    It 'adds to an alignment, to a file and to rows, which come first' {
        foreach ($old in (Import-Alignment $aligned), $aligned, (Get-Item -LiteralPath $aligned), $rows) {
            ('MQPILLV' | Invoke-MultipleAlignment -AddTo $old).Sequences.Sequence | Select-Object -SkipLast 1 |
                Should -Be $rows
        }
        (@() | Invoke-MultipleAlignment -AddTo $aligned).Sequences.Sequence | Should -Be $rows
    }

    It 'keeps the length of one sequence, and says what that cost' {
        $grown = 'GATTACAGGGCATCTGA' |
            Invoke-MultipleAlignment -AddTo GATTACACATCTGA -KeepLength -WarningVariable warnings 3>$null
        $grown.Sequences.Sequence | Should -Be GATTACACATCTGA, GATTACACATCTGA
        $warnings | Should -Be "-KeepLength dropped 3 inserted letters of 'GATTACAGGGCATCTGA'."
    }

    It 'warns of a reversed row unless -Strand is given, and turns it with Both' {
        $text = ">a`nGCACGACTAGCGGTGCGTAAGATGTACCAT`n>b its note`nATGGTACATCTTACGCACCGCTAGTCGTGC"
        $null = Invoke-MultipleAlignment $text -WarningVariable warnings 3>$null
        $null = Invoke-MultipleAlignment $text -Strand Forward -WarningVariable +warnings
        $turned = (Invoke-MultipleAlignment $text -Strand Both -WarningVariable +warnings).Sequences
        $warnings | Should -HaveCount 1
        $warnings | Should -BeLike "*'b'*Add -Strand Both*"
        $turned[1].Id, $turned[1].Description, $turned[1].Sequence |
            Should -Be b, 'its note (reverse complement)', $turned[0].Sequence
    }

    It 'reads the dots of gffread as stops' {
        $text = ">a`nMKTAYIAK.RQISF`n>b`nMKTAYIAKQRQISFV"
        (Invoke-MultipleAlignment $text -WarningVariable warnings 3>$null).Sequences[0].Sequence |
            Should -Be 'MKTAYIAK*RQISF-'
        $warnings | Should -BeLike "A '.' in 'a' was read as a stop*"
    }

    It 'reports <Id> and aligns the rest' -ForEach @(
        @{ Bad = 'AC!T'; Id = 'InvalidCharacter' }
        @{ Bad = 'family.fasta'; Id = 'InvalidCharacter' }
        @{ Bad = 42; Id = 'NotASequence' }
        @{ Bad = $null; Id = 'NotASequence' }
    ) {
        $rest = 'ACGT', $Bad, 'AGT' | Invoke-MultipleAlignment -ErrorVariable faults -ErrorAction SilentlyContinue
        $rest.SequenceCount | Should -Be 2
        $faults.FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }

    It 'stops with <Id>' -ForEach @(
        @{ Id = 'MissingInput'; Call = { Invoke-MultipleAlignment } }
        @{
            Id = 'FileNotFound'
            Call = { Invoke-MultipleAlignment -Path (Join-Path $TestDrive none.fa) -ErrorAction Stop }
        }
        @{ Id = 'InvalidScoring'; Call = { Invoke-MultipleAlignment AC, AG -Gap 1 -GapOpen 2 } }
        @{ Id = 'NoReverseStrand'; Call = { Invoke-MultipleAlignment MKLE, MKIE -Strand Both } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC, AG -KeepLength } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC -AddTo AG -Method Exact -Gap 1 } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC -AddTo '--' } }
        @{ Id = 'InvalidParameter'; Call = { Invoke-MultipleAlignment AC -AddTo AG, 42 -ErrorAction SilentlyContinue } }
        @{ Id = 'RaggedAlignment'; Call = { Invoke-MultipleAlignment AC -AddTo AG, AGT } }
        @{ Id = 'FileNotFound'; Call = { Invoke-MultipleAlignment AC -AddTo none.afa } }
        @{ Id = 'ExactNeedsLinearGap'; Call = { Invoke-MultipleAlignment AC, AG, A -Method Exact } }
        @{
            Id = 'ExactAlignmentTooLarge'
            Call = {
                Invoke-MultipleAlignment ('A' * 900), ('C' * 900), ('G' * 900) -Method Exact -Gap 2 -MaximumMemory 1MB
            }
        }
    ) {
        $Call | Should -Throw -ErrorId "$Id,*"
    }

    It 'shows as wrapped blocks with a conservation line' {
        $alignment = ">first`nMKTAYIAKQRQISFVKSHFSRQLEE`n>second`nMRTAYIAKQRQISFVKSHFAQLEW" | Invoke-MultipleAlignment
        ($alignment | Format-Alignment -Width 31).Text -split '\r?\n' | Select-Object -Skip 3 -First 7 |
            Should -BeExactly @(
            'first   MKTAYIAKQRQISFVKSHFS 20'
            'second  MRTAYIAKQRQISFVKSHFA 20'
            '        *:*****************:'
            ''
            'first   RQLEE 25'
            'second  -QLEW 24'
            '         ***'
        )
        $alignment | Out-String | Should -Match '2 sequences, 25 columns'
    }

    It 'does not flood the terminal with a large alignment' {
        Invoke-MultipleAlignment (, ('ACGT' * 500) * 300) | Out-String -Width 200 |
            Should -Match '^\s*300 sequences, 2000 columns, score 179400000: too large to show'
    }
}

Describe 'A few bases' {
    It 'keep a gap inside, and are not shifted along an end' {
        ('GATTACA', 'GATACA', 'GCTTACA' | Invoke-MultipleAlignment).Sequences[1].Sequence | Should -Be 'GA-TACA'
    }

    It 'still hold a fragment in one piece' {
        ('ACGTTGCATGCAAGT', 'TTGCATG', 'ACGTT' | Invoke-MultipleAlignment).Sequences[2].Sequence |
            Should -Be 'ACGTT----------'
    }
}

Describe 'Invoke-MultipleAlignment -Translate' {
    It 'gives the bases back in their case, with gaps of whole codons' {
        $genes = 'ATGTGGAAAGATTGCCACTAA', 'atgtggGACTGTCATTAA', 'AUGUGGAAGGAUUGCCACUAA'
        $alignment = Invoke-MultipleAlignment $genes -Translate -WarningAction Stop
        $alignment.Sequences.Sequence | Should -BeExactly $genes[0], 'atgtgg---GACTGTCATTAA', $genes[2]
        $alignment.Score | Should -Be ($alignment | Measure-SumOfPairs).Score
    }

    It 'keeps a last partial codon, and warns' {
        $genes = 'ATGTGGTGCCACAAA', 'ATGTGGTGCCACA'
        (Invoke-MultipleAlignment $genes -Translate 3>$null).Sequences[1].Sequence | Should -Be 'ATGTGGTGCCACA--'
        Get-Warning { Invoke-MultipleAlignment $genes -Translate } | Should -BeLike '*no multiple of three*'
    }

    It 'warns of a stop under the genetic code that is given' {
        $genes = 'ATGTGATGCCACTAA', 'ATGTGGTGCCACTAA'
        Get-Warning { Invoke-MultipleAlignment $genes -Translate } | Should -BeLike "*stop*'$($genes[0])'*-GeneticCode."
        Get-Warning { Invoke-MultipleAlignment $genes -Translate -GeneticCode 2 } | Should -BeNullOrEmpty
    }

    It 'turns a gene before it reads it' {
        $rows = (Invoke-MultipleAlignment $gene, $reversed -Translate -Strand Both 3>$null).Sequences
        $rows.Sequence | Should -Be $gene, $gene
    }

    It 'leaves a protein out, and refuses options that do not fit' {
        Get-ErrorId { Invoke-MultipleAlignment ATGTGG, MEFLIPQ -Translate } | Should -Be NothingToTranslate
        foreach ($options in @{ GeneticCode = 7 }, @{ AddTo = 'ATG' }, @{ Matrix = 'NUC.4.4' }) {
            Get-ErrorId { Invoke-MultipleAlignment ATGTGG -Translate @options } |
                Should -Be 'Terminating InvalidParameter'
        }
        Get-ErrorId { Invoke-MultipleAlignment ATGTGG -GeneticCode 2 } | Should -Be 'Terminating InvalidParameter'
    }
}
