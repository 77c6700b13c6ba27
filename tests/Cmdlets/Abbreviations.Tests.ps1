BeforeDiscovery {
    # Each cmdlet's abbreviations and what they stand for. Where two releases differ, the later one counts.
    $released = @{}
    foreach ($line in Get-ChildItem "$PSScriptRoot/Released" | Sort-Object { [version] $_.BaseName } | Get-Content) {
        if ($line -match '^\S') {
            $meanings = ($released[$line] ??= @{})
            continue
        }
        foreach ($entry in -split $line) {
            $null = $entry -match '^-(?<of>\w+:)?(?<stem>\w+)(\[(?<rest>\w+)\])?(=(?<parameter>\w+))?$'
            $whole = $Matches.stem + $Matches.rest
            foreach ($length in $Matches.stem.Length..$whole.Length) {
                $meanings[$Matches.of + $whole.Substring(0, $length)] = $Matches.parameter ?? $whole
            }
        }
    }
    $commands = $released.GetEnumerator() | ForEach-Object { @{ Name = $_.Key; Meanings = $_.Value } }
}

BeforeAll {
    function Resolve-Value([Management.Automation.ParameterMetadata] $Parameter, [object] $Value) {
        foreach ($attribute in $Parameter.Attributes) {
            if ($attribute -is [Management.Automation.ArgumentTransformationAttribute]) {
                $Value = $attribute.Transform($ExecutionContext, $Value)
            }
        }
        "$($Value -as $Parameter.ParameterType)"
    }

    function Resolve-Abbreviation([Management.Automation.CommandInfo] $Command, [string] $Abbreviation) {
        $name, $value = $Abbreviation -split ':'
        try { $parameter = $Command.ResolveParameter($name) } catch { return }
        $value ? (Resolve-Value $parameter $value) : $parameter.Name
    }
}

Describe 'Released abbreviations' {
    It 'keep their meaning on <Name>' -ForEach $commands {
        $command = Get-Command $Name
        $Meanings.Count | Should -BeGreaterThan 50
        $Meanings.Keys.Where({ (Resolve-Abbreviation $command $_) -ne $Meanings[$_] }) | Should -BeNullOrEmpty
    }

    It 'reach the parameters that they stand for' {
        (Invoke-LocalAlignment ACGTTGCA ACGTGCA -Max 2).Scoring | Should -BeLike '* up to 2'
        (Measure-Alignment ACGT ACGA -S Protein).Scoring | Should -BeLike 'BLOSUM62*'
        Invoke-GlobalAlignment ACGT ACGA | Export-Alignment "$TestDrive/hit.out" -Format p
        Get-Content "$TestDrive/hit.out" | Should -Match '^ACGT\t4\t0\t4\t\+'
        Invoke-GlobalAlignment ACGT ACGA | Export-Alignment "$TestDrive/hit.html" -T Clones
        "$TestDrive/hit.html" | Should -FileContentMatch '<title>Clones'
    }
}

Describe 'Abbreviations of release 1.0' {
    It 'still bind' {
        $file = Join-Path $PSScriptRoot '../../docs/samples/amplicon.fasta'
        (Invoke-FittingAlignment -QueryP $file -TargetP $file -C).Identity | Should -Be 1
        (Get-EditDistance A AC -De 3).Distance | Should -Be 3
        Export-Alignment "$TestDrive/short.fa" -In (Invoke-GlobalAlignment AC AC)
        Get-Content "$TestDrive/short.fa" | Should -HaveCount 4
    }
}
