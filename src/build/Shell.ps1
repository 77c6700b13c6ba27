# The program and any first argument that start this PowerShell, which under `dotnet dnx` is not on the PATH.
function Get-ShellCommand {
    [Environment]::ProcessPath
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
}

# Runs a script in a new process. A loaded assembly cannot be replaced, so whatever imports the module runs this way.
function Invoke-InNewShell([string] $Script, [string[]] $Arguments = @()) {
    $shell, $entry = Get-ShellCommand
    & $shell @($entry | Where-Object { $_ }) -NoProfile -File $Script @Arguments
}
