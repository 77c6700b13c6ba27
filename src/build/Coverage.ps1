# Measures with coverlet which lines the xUnit and Pester tests reach together.

function Invoke-Coverlet([string] $Folder, [string] $Target, [string] $TargetArguments, [string[]] $Options) {
    dotnet dnx -y --allow-roll-forward coverlet.console@3.1.2 -- $Folder --target $Target `
        --targetargs $TargetArguments --single-hit --include '[SeqAlign.Core]*' --include '[SeqAlign.Cmdlets]*' `
        --exclude-by-attribute GeneratedCodeAttribute @Options
}

# The lines of each source file that no test reached, most first.
function Get-UntouchedLine([string] $Report, [string] $Root) {
    $lines = foreach ($class in ([xml] (Get-Content $Report -Raw)).SelectNodes('//class')) {
        foreach ($line in $class.lines.line) {
            [pscustomobject] @{ File = $class.filename; Number = [int] $line.number; IsHit = $line.hits -ne '0' }
        }
    }
    $lines | Group-Object File | ForEach-Object {
        $missed = @($_.Group | Where-Object IsHit -EQ $false | ForEach-Object Number | Sort-Object -Unique)
        [pscustomobject] @{ Count = $missed.Count; File = $_.Name.Replace($Root, ''); Lines = $missed -join ' ' }
    } | Where-Object Count | Sort-Object Count -Descending
}

function Measure-Coverage([string] $Root) {
    $output = New-Item (Join-Path $Root 'artifacts/coverage') -ItemType Directory -Force
    $core, $report = (Join-Path $output 'core.json'), (Join-Path $output 'cobertura.xml')
    $tests = 'artifacts/bin/SeqAlign.Core.Tests/release'
    dotnet build tests/SeqAlign.Core.Tests --configuration Release --verbosity quiet --nologo
    Invoke-Coverlet $tests dotnet "test $tests/SeqAlign.Core.Tests.dll" '--output', $core

    # Coverlet rewrites the assemblies in place, for which it needs their symbols.
    Copy-Item artifacts/bin/SeqAlign.Cmdlets/release/SeqAlign.*.pdb module/bin
    try {
        $shell, $entry = Get-ShellCommand
        $pester = '-NoProfile -File tests/Invoke-Tests.ps1 -SkipCore'
        if ($entry) { $pester = "`"$entry`" $pester" }
        Invoke-Coverlet module/bin $shell $pester '--merge-with', $core, '--format', 'cobertura', '--output', $report
    }
    finally {
        Remove-Item module/bin/*.pdb
    }

    Get-UntouchedLine $report $Root | Format-Table -Wrap
    "The whole report is in $report"
}
