# Reads a cmdlet page in the PlatyPS Markdown schema.

# The parts of a text under its headings of one level, in order. A '#' inside a code fence is no heading.
function Split-Section([string] $Text, [int] $Level) {
    $sections = [ordered] @{}
    $prefix = '#' * $Level + ' '
    $title = $null
    $inFence = $false
    foreach ($line in $Text -split '\r?\n') {
        $inFence = $inFence -xor $line.StartsWith('```')
        if (-not $inFence -and $line.StartsWith($prefix)) {
            $title = $line.Substring($prefix.Length).Trim()
            $sections[$title] = ''
        }
        elseif ($title) {
            $sections[$title] += "$line`n"
        }
    }
    $sections
}

# The fenced blocks of one language.
function Get-CodeBlock([string] $Text, [string] $Language) {
    [regex]::Matches($Text, '(?ms)^```([^\r\n]*)\r?\n(.*?)\r?\n```') |
        Where-Object { $_.Groups[1].Value -ceq $Language } |
        ForEach-Object { $_.Groups[2].Value }
}

function Remove-CodeBlock([string] $Text) { ($Text -replace '(?ms)^```.*?^```').Trim() }

# The part of YAML that a parameter block uses: scalars, lists of scalars, and the list of parameter sets.
function ConvertFrom-ParameterYaml([string] $Yaml) {
    $block = @{}
    foreach ($line in $Yaml -split '\r?\n') {
        if ($line -match '^(\w+): ?(.*)$') {
            $key = $Matches[1]
            $block[$key] = $Matches[2] -in '', '[]' ? @() : $Matches[2].Trim("'")
        }
        elseif ($key -eq 'ParameterSets' -and $line -match '^(- |  )(\w+): (.*)$') {
            if ($Matches[1] -eq '- ') { $block[$key] = @($block[$key]) + @{} }
            $block[$key][-1][$Matches[2]] = $Matches[3].Trim("'")
        }
        elseif ($line -match '^- (.*)$') {
            $block[$key] = @($block[$key]) + $Matches[1].Trim("'")
        }
    }
    $block
}

function Read-HelpPage([string] $Path) {
    $text = Get-Content -LiteralPath $Path -Raw
    $sections = Split-Section $text 2
    $frontMatter = ($text -split '(?m)^---\r?$')[1]
    $parameters = Split-Section $sections.PARAMETERS 3
    [pscustomobject] @{
        Name       = Split-Path $Path -LeafBase
        FrontKeys  = [regex]::Matches($frontMatter, '(?m)^([^:\r\n]+):') | ForEach-Object { $_.Groups[1].Value }
        Sections   = $sections
        Syntax     = Split-Section $sections.SYNTAX 3
        Examples   = Split-Section $sections.EXAMPLES 3
        Parameters = @(foreach ($title in $parameters.Keys -like '-*') {
                $block = ConvertFrom-ParameterYaml @(Get-CodeBlock $parameters[$title] yaml)[0]
                $block + @{ Name = $title.Substring(1); Description = Remove-CodeBlock $parameters[$title] }
            })
    }
}
