# Runs the xUnit and Pester tests against the built module, and ends with their joint count.
param([string] $Filter = '', [string] $Culture = '', [switch] $SkipCore, [string] $PesterPath = '')

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$project = Join-Path $PSScriptRoot 'SeqAlign.Core.Tests'
$report = Join-Path $root 'artifacts/test-results/core.trx'

$env:SEQALIGN_TEST_CULTURE = $Culture
if ($Culture) {
    [cultureinfo]::DefaultThreadCurrentCulture = [cultureinfo]::GetCultureInfo($Culture, $true)
    [cultureinfo]::CurrentCulture = [cultureinfo]::DefaultThreadCurrentCulture
}

$passed = $failed = 0
if (-not $SkipCore) {
    Remove-Item $report -ErrorAction Ignore
    $chosen = @(if ($Filter) { '--filter', $Filter })
    dotnet test $project --configuration Release --nologo --logger "trx;LogFileName=$report" $chosen
    $coreExitCode = $LASTEXITCODE
    if (-not (Test-Path $report)) { throw 'The core tests did not run.' }
    $core = ([xml] (Get-Content $report -Raw)).TestRun.ResultSummary.Counters
    $passed = [int] $core.passed
    # A crashed test host counts no failure of its own.
    $failed = [Math]::Max([int] $core.failed, [int] ($coreExitCode -ne 0))
}

$files = @(Get-ChildItem (Join-Path $PSScriptRoot 'Cmdlets') -Filter "*$Filter*.Tests.ps1")
if ($files) {
    if (-not $PesterPath) {
        $packages = dotnet msbuild $project -getProperty:NuGetPackageRoot
        $PesterPath = Join-Path $packages 'pester/5.9.1/tools/Pester.psd1'
    }
    Import-Module $PesterPath
    Import-Module (Join-Path $root 'SeqAlign.psd1')
    $ErrorActionPreference = 'Continue'
    $global:ProgressPreference = 'SilentlyContinue'
    # The views follow the window, and no test should.
    $global:PSDefaultParameterValues['Format-Alignment:Width'] = 80
    # A program under qemu cannot start another Arm program.
    $excluded = @(if ($env:SEQALIGN_EMULATOR -eq 'qemu') { 'NewShell' })
    $cmdlets = Invoke-Pester -Path $files.FullName -ExcludeTagFilter $excluded -PassThru
    $passed += $cmdlets.PassedCount
    $failed += $cmdlets.FailedCount + $cmdlets.FailedBlocksCount + $cmdlets.FailedContainersCount
}

"$passed passed, $failed failed"
exit [int] ($failed -gt 0 -or $passed -eq 0)
