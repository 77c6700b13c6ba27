BeforeAll {
    $root = Resolve-Path (Join-Path $PSScriptRoot '../..')
    $manifest = Join-Path $root 'SeqAlign.psd1'
    $proteins = Import-Sequence "$root/docs/samples/proteins.fasta"
    $expected = ($proteins | Invoke-LocalAlignment -Query $proteins[0] -Matrix PAM250).Cigar -join ' '
}

Describe 'The module' {
    It 'keeps its parameters and result properties' {
        Compare-Object (Get-Content "$PSScriptRoot/Surface.txt") (& "$PSScriptRoot/Surface.ps1") -CaseSensitive |
            ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } | Should -BeNullOrEmpty
    }

    It 'exports what its manifest lists, at the version of its assemblies' {
        $data = Import-PowerShellDataFile $manifest
        (Get-Command -Module SeqAlign).Name | Sort-Object | Should -Be ($data.CmdletsToExport | Sort-Object)
        [SeqAlign.Alignment].Assembly.GetName().Version.ToString(3) | Should -Be $data.ModuleVersion
    }

    It 'completes matrix names' {
        (TabExpansion2 'Invoke-LocalAlignment -Matrix pam2').CompletionMatches.CompletionText | Should -Be 'PAM250'
    }

    It 'works under ForEach-Object -Parallel' {
        1..4 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            ($using:proteins | Invoke-LocalAlignment -Query ($using:proteins)[0] -Matrix PAM250).Cigar -join ' '
        } | Should -Be (@($expected) * 4)
    }

    It 'works in a job, with records and a matrix passed in and results passed back' -Tag NewShell {
        $matrix = Get-SubstitutionMatrix PAM250
        $hits = Start-Job {
            Import-Module $using:manifest
            $all = $using:proteins
            $all | Invoke-LocalAlignment -Query $all[0] -Matrix $using:matrix
        } | Receive-Job -Wait -AutoRemoveJob
        $hits.Cigar -join ' ' | Should -Be $expected
        "$($hits[0] | Format-Alignment)" | Should -Match '\|{20}'
    }

    It 'says so when a memory cap is reached, and carries on' -Tag NewShell {
        $packed = [IO.File]::Create("$TestDrive/big.gz")
        $file = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Fastest)
        $letters = [Text.Encoding]::ASCII.GetBytes('A' * 1MB)
        $file.Write([Text.Encoding]::ASCII.GetBytes(">small`nACGT`n>big`n"))
        1..200 | ForEach-Object { $file.Write($letters) }
        $file.Dispose()
        Set-Content "$TestDrive/capped.ps1" @"
Import-Module '$manifest'
(Import-Sequence '$TestDrive/big.gz' -ErrorVariable +faults 2>`$null).Id
Import-Alignment '$TestDrive/big.gz' -ErrorVariable +faults 2>`$null
`$faults | ForEach-Object { `$_.FullyQualifiedErrorId.Split(',')[0] + ' ' + (`$_ -match 'big.gz, line 4') }
try { Invoke-GlobalAlignment ('AC' * 7000) ('AG' * 7000) -MaximumGapLength 5 }
catch { `$_.FullyQualifiedErrorId.Split(',')[0] }
(Invoke-GlobalAlignment ACGT ACT).Cigar
"@
        . "$root/src/build/Shell.ps1"
        $env:DOTNET_GCHeapHardLimit = '0x8000000'
        try { $lines = Invoke-InNewShell "$TestDrive/capped.ps1" } finally { $env:DOTNET_GCHeapHardLimit = $null }
        $lines | Should -Be 'small', 'OutOfMemory True', 'OutOfMemory True', 'OutOfMemory', '2=1I1='
    }

    It 'declares <_> alike wherever it scores' -ForEach @(
        'Matrix', 'Match', 'Mismatch', 'Gap', 'GapOpen', 'GapExtend', 'SequenceType'
    ) {
        $name = $_
        $declarations = 'Invoke-LocalAlignment', 'Invoke-MultipleAlignment' | ForEach-Object {
            $parameter = (Get-Command $_).Parameters[$name]
            "$($parameter.ParameterType) $($parameter.Aliases) $($parameter.Attributes.TypeId.Name | Sort-Object)"
        }
        $declarations[0] | Should -Match 'ParameterAttribute'
        $declarations[1] | Should -BeExactly $declarations[0]
    }

    It 'stops in the middle of a long pair, on <Way>' -Tag NewShell -ForEach @(
        @{ Way = 'Ctrl+C'; Tail = ''; Ending = 'Stopped' }
        @{ Way = 'Select-Object -First'; Tail = '| Select-Object -First 1'; Ending = 'Completed' }
    ) {
        # Left to run, the second pair would take hours, so a shell of its own runs it, and is ended if it must be.
        Set-Content "$TestDrive/stop.ps1" @"
`$shell = [powershell]::Create().AddScript({
    Import-Module '$manifest'
    Invoke-LocalAlignment A, ('AC' * 4e6) ('AGT' * 3e6) -ScoreOnly $Tail
})
`$output = [Management.Automation.PSDataCollection[psobject]]::new()
`$none = [Management.Automation.PSDataCollection[psobject]]::new()
`$none.Complete()
`$running = `$shell.BeginInvoke(`$none, `$output)
while (-not `$running.IsCompleted -and (`$output.Count -eq 0 -or '$Ending' -eq 'Completed')) {
    Start-Sleep -Milliseconds 20
}
`$shell.Stop()
"`$(`$shell.InvocationStateInfo.State) `$(`$output.Score)"
"@
        . "$root/src/build/Shell.ps1"
        $program, [string[]] $entry = Get-ShellCommand
        $arguments = @($entry | Where-Object { $_ }) + '-NoProfile', '-File', "$TestDrive/stop.ps1"
        $start = [Diagnostics.ProcessStartInfo]::new($program, [string[]] $arguments)
        $start.RedirectStandardOutput = $true
        $process = [Diagnostics.Process]::Start($start)
        try { $process.WaitForExit([timespan]::FromMinutes(2)) | Should -BeTrue -Because 'the work must stop' }
        finally { $process.Kill() }
        $process.StandardOutput.ReadToEnd().Trim() | Should -Be "$Ending 2"
    }
}

Describe 'Bad input' {
    It 'refuses NaN for <Command> -<Parameter>' -ForEach @(
        foreach ($command in Get-Command -Module SeqAlign) {
            $command.Parameters.Values | Where-Object ParameterType -In ([double]), ([Nullable[double]]) |
                ForEach-Object { @{ Command = $command.Name; Parameter = $_.Name } }
        }
    ) {
        $arguments = switch -Wildcard ($Command) {
            '*Significance' { @{ InputObject = Invoke-LocalAlignment ACGT ACGT } }
            '*Repeated*' { @{ Query = 'ACGT'; Target = 'ACGT'; Threshold = 1 } }
            { (Get-Command $_).Parameters.Sequence } { @{ Sequence = 'ACGT', 'ACGT' } }
        }
        $arguments ??= @{ Query = 'ACGT'; Target = 'ACGT' }
        $arguments[$Parameter] = [double]::NaN
        { & $Command @arguments } | Should -Throw "*$Parameter*NaN*"
    }
}
