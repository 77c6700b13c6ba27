#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests and measures SeqAlign.
.PARAMETER Task
What to do; Build where none is named.
.PARAMETER Filter
For Test, only the xUnit classes and Pester files whose names contain this. For Benchmark, only these workloads.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Demo', 'Benchmark')]
    [string] $Task = 'Build',
    [string] $Filter = ''
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
. (Join-Path $PSScriptRoot 'src/build/Shell.ps1')

function Build-Module {
    dotnet build src/SeqAlign.Cmdlets --configuration Release --verbosity quiet --nologo
    $null = New-Item module/bin -ItemType Directory -Force
    Copy-Item artifacts/bin/SeqAlign.Cmdlets/release/SeqAlign.*.dll module/bin
}

Push-Location $PSScriptRoot
try {
    switch ($Task) {
        Build { Build-Module }
        Lint {
            dotnet build SeqAlign.slnx --configuration Release --verbosity quiet --nologo --no-incremental -property:Lint=true
            dotnet format SeqAlign.slnx --verify-no-changes --no-restore
        }
        Test {
            Build-Module
            Invoke-InNewShell tests/Invoke-Tests.ps1 @(if ($Filter) { '-Filter', $Filter })
        }
        Demo {
            Build-Module
            Invoke-InNewShell docs/samples/demo.ps1
        }
        Benchmark {
            Build-Module
            Invoke-InNewShell tests/Benchmarks/Invoke-Benchmarks.ps1 @(if ($Filter) { '-Workload', $Filter })
        }
    }
}
finally {
    Pop-Location
}
