# Runs the examples of a page of the manual, to check or to refresh the output that it shows.

$examplePattern = [regex] '(?ms)^```powershell\r?\n(?<code>.*?)\r?\n```(\s*^```output\r?\n(?<output>.*?)\r?\n```)?'

function Get-ManualPage([string] $Root) {
    Get-Item (Join-Path $Root 'README.md')
    Get-ChildItem (Join-Path $Root 'docs') -Filter *.md -Recurse
}

function Format-Warning([string] $Message) { ("WARNING: $Message" -replace '(.{1,100})( |$)', "`$1`n").TrimEnd() }

# Each example of a page, with what the page shows and what it prints now. They run in order in one new session,
# in a copy of the samples. The views take 75 columns, which fit 80 with the indent of Get-Help.
function Invoke-Example([string] $Text, [string] $Root) {
    $folder = Join-Path ([IO.Path]::GetTempPath()) (New-Guid)
    Copy-Item (Join-Path $Root 'docs/samples') $folder -Recurse
    $session = [powershell]::Create()
    try {
        $null = $session.AddCommand('Import-Module').AddArgument((Join-Path $Root 'SeqAlign.psd1')).Invoke()
        $session.Commands.Clear()
        $null = $session.AddCommand('Set-Location').AddParameter('LiteralPath', $folder).Invoke()
        foreach ($example in $examplePattern.Matches($Text)) {
            $session.Commands.Clear()
            $session.Streams.ClearStreams()
            $script = "[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
                `$ErrorActionPreference = 'Stop'
                `$PSDefaultParameterValues['Format-Alignment:Width'] = 75
                . {`n$($example.Groups['code'].Value)`n} | Out-String -Stream -Width 100"
            $lines = $session.AddScript($script).Invoke() | ForEach-Object { $_.TrimEnd() }
            $warnings = $session.Streams.Warning | ForEach-Object { Format-Warning $_.Message }
            [pscustomobject] @{
                Code    = $example.Groups['code'].Value
                Shown   = $example.Groups['output'].Value -replace '\r'
                Printed = ((@($warnings) + @($lines)) -join "`n" -replace '\r' -replace '\n{3,}', "`n`n").Trim("`n")
            }
        }
    }
    finally {
        $session.Dispose()
        Remove-Item $folder -Recurse -Force
    }
}

function Update-ExampleOutput([string] $Path, [string] $Root) {
    $text = Get-Content -LiteralPath $Path -Raw
    $results = [Collections.Queue]::new(@(Invoke-Example $text $Root))
    $fence = '```'
    $refreshed = $examplePattern.Replace($text, {
            $example = $results.Dequeue()
            $output = $example.Printed ? "`n`n${fence}output`n$($example.Printed)`n$fence" : ''
            "${fence}powershell`n$($example.Code)`n$fence$output"
        })
    if ($refreshed -cne $text) { Set-Content -LiteralPath $Path $refreshed -NoNewline }
}
