# Refreshes the cmdlet pages from the built module, and validates them, with PlatyPS.
$ErrorActionPreference = 'Stop'
$root = Join-Path $PSScriptRoot '../..'

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    Write-Warning ('The pages were not refreshed, because PlatyPS is not installed. ' +
        'Get it with: Install-PSResource Microsoft.PowerShell.PlatyPS')
    Write-Host ('Help was built from the pages as they are. ' +
        './build.ps1 Test -Filter Help compares them with the cmdlets.')
    return
}

Import-Module Microsoft.PowerShell.PlatyPS, (Join-Path $root 'SeqAlign.psd1')
$pages = (Get-ChildItem (Join-Path $root 'docs/cmdlets') -Filter '*-*.md').FullName
$null = Update-MarkdownCommandHelp -Path $pages -NoBackup
$faults = foreach ($help in Import-MarkdownCommandHelp -Path $pages) {
    $help.Diagnostics.Messages | Where-Object Severity -EQ Error | ForEach-Object { "$($help.Title): $($_.Message)" }
}
if ($faults) { throw "The pages have errors:`n$($faults -join "`n")" }
Write-Host "Refreshed and validated $($pages.Count) pages."
