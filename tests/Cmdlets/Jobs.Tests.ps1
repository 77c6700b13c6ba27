Describe 'A job' -Tag NewShell {
    BeforeAll {
        $manifest = Convert-Path "$PSScriptRoot/../../SeqAlign.psd1"
        Set-Content "$TestDrive/genes.fa" '>a', 'ATGGCCAAATTTGG', '>b', 'ATGGCCAATTTGG'
        $file = Get-Item "$TestDrive/genes.fa"
        $local = Invoke-MultipleAlignment $file
        $job = Start-Job {
            Import-Module $using:manifest
            Get-EditDistance kitten sitting
            Invoke-MultipleAlignment $using:file
            $using:local | Get-AlignmentVariant
            $using:file | ConvertTo-Protein | Select-Object -First 1
            $using:file | Import-Sequence | Select-Object -Last 1
            Get-SubstitutionMatrix NUC.4.4
            $using:file | Get-IdentityMatrix
        }
        $distance, $aligned, $variant, $protein, $record, $matrix, $identities =
            $job | Receive-Job -Wait -AutoRemoveJob
    }

    It 'gives results that show their own columns' {
        $distance | Out-String -Width 200 | Should -Match 'Distance +Similarity\s+kitten +sitting +3 '
        $distance | Out-String -Width 200 | Should -Not -Match 'Runspace|PSComputer|No room'
        $identities | Out-String -Width 200 | Should -Match 'Id +a +b\s+a +100'
    }

    It 'gives a multiple alignment its ids and gaps' {
        $aligned.Sequences | ForEach-Object { "$($_.Id) $($_.Sequence)" } |
            Should -Be 'a ATGGCCAAATTTGG', 'b ATGGCC-AATTTGG'
        $aligned | Out-String -Width 200 | Should -Be ($local | Out-String -Width 200)
    }

    It 'gives a matrix that is shown with its scores' {
        $matrix | Out-String -Width 200 | Should -Match 'A +5 +-4 +-4'
    }

    It 'takes files and multiple alignments' {
        $variant.Change, $protein.Sequence, $record.Id | Should -Be del7, MAKF, b
    }

    It 'gives results that are exported with their own columns' {
        $identities | Export-Alignment "$TestDrive/table.csv"
        Get-Content "$TestDrive/table.csv" -First 1 | Should -Be '"Id","a","b"'
    }
}
