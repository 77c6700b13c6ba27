#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests, measures and packs SeqAlign.
.PARAMETER Task
What to do; Build where none is named.
.PARAMETER Filter
For Test, only the xUnit classes and Pester files whose names contain this. For Benchmark, only these workloads.
.PARAMETER Culture
For Test, the culture to run under, such as tr-TR.
.PARAMETER DataPath
For Benchmark, the folder with the genomes and long reads that Debian does not have.
.PARAMETER Platform
For Emulate, what to run the tests as: Windows under Wine, or Arm under qemu.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Emulate', 'Coverage', 'Lint', 'Demo', 'Benchmark', 'Docs', 'Package', 'Install')]
    [string] $Task = 'Build',
    [string[]] $Filter = @(),
    [string] $Culture = '',
    [string] $DataPath = '',
    [ValidateSet('Windows', 'Arm')]
    [string] $Platform = 'Windows'
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$dataFolder = $DataPath ? (Convert-Path -LiteralPath $DataPath) : ''
'Shell', 'Maml', 'Package', 'Coverage', 'Emulation' | ForEach-Object { . (Join-Path $PSScriptRoot "src/build/$_.ps1") }

function Build-Module {
    dotnet build src/SeqAlign.Cmdlets --configuration Release --verbosity quiet --nologo
    $null = New-Item module/bin -ItemType Directory -Force
    foreach ($assembly in Get-ChildItem artifacts/bin/SeqAlign.Cmdlets/release/SeqAlign.*.dll) {
        # A shell that has the module loaded keeps the old file, which overwriting would corrupt under it.
        $copy = Get-Item (Join-Path module/bin $assembly.Name) -ErrorAction Ignore
        if ($copy.LastWriteTimeUtc -ne $assembly.LastWriteTimeUtc) {
            $copy | Where-Object Exists | Remove-Item
            Copy-Item $assembly module/bin
        }
    }
    Build-Help docs en-US
}

Push-Location $PSScriptRoot
try {
    if ($Task -ne 'Lint') { Build-Module }
    switch ($Task) {
        Lint {
            dotnet build SeqAlign.slnx --configuration Release --verbosity quiet --nologo --no-incremental `
                -property:Lint=true
            dotnet format SeqAlign.slnx --verify-no-changes --no-restore
        }
        Test {
            # The count stays the last line, also where tests fail.
            $PSNativeCommandUseErrorActionPreference = $false
            $arguments = @(
                if ($Filter) { '-Filter', "$Filter" }
                if ($Culture) { '-Culture', $Culture }
            )
            Invoke-InNewShell tests/Invoke-Tests.ps1 $arguments
            exit $LASTEXITCODE
        }
        Emulate { Test-Platform $PSScriptRoot $Platform "$Filter" }
        Coverage { Measure-Coverage $PSScriptRoot }
        Demo { Invoke-InNewShell src/build/Show-Demo.ps1 }
        Benchmark {
            $options = @(if ($Filter) { '-Workload', "$Filter" }; if ($dataFolder) { '-DataPath', $dataFolder })
            Invoke-InNewShell tests/Benchmarks/Invoke-Benchmarks.ps1 $options
        }
        Docs {
            Invoke-InNewShell src/build/Update-Pages.ps1
            Build-Help docs en-US
        }
        Package { New-Package $PSScriptRoot }
        Install { Install-BuiltModule $PSScriptRoot }
    }
}
finally {
    Pop-Location
}
