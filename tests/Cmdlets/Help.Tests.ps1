BeforeDiscovery {
    . (Join-Path $PSScriptRoot '../../src/build/HelpPage.ps1')
    $root = Join-Path $PSScriptRoot '../..'
    $commands = Get-Command -Module SeqAlign | ForEach-Object { @{ Name = $_.Name; Command = $_ } }
    $documents = @(Get-Item "$root/README.md") + (Get-ChildItem "$root/docs" -Filter *.md -Recurse) |
        ForEach-Object {
            @{ Name = $_.Name; Path = $_.FullName; Blocks = @(Get-CodeBlock (Get-Content $_ -Raw) powershell) }
        }
}

BeforeAll {
    . (Join-Path $PSScriptRoot '../../src/build/HelpPage.ps1')
    . (Join-Path $PSScriptRoot '../../src/build/Examples.ps1')
    . (Join-Path $PSScriptRoot '../../src/build/RefreshedPage.ps1')
    $docs = Join-Path $PSScriptRoot '../../docs'
    $common = @([Management.Automation.Cmdlet]::CommonParameters) +
        [Management.Automation.Cmdlet]::OptionalCommonParameters
    # PlatyPS leaves the common parameters out of some syntax blocks.
    function Get-SyntaxPart([string] $Syntax) {
        ($Syntax.Replace('[<CommonParameters>]', '') -replace '\s+', ' ' -replace ' <', '<').Trim() -split ' ' |
            Sort-Object
    }

    # What PlatyPS 1.0.3 does to a page that is up to date.
    function Add-PlatyPSChange([string] $Text, $Command) {
        $appended = @{ Confirm = $stockSentences[0]; WhatIf = $stockSentences[1] }
        $Command.Parameters.Values | Where-Object { -join $_.Attributes.HelpMessage } |
            ForEach-Object { $appended[$_.Name] = -join $_.Attributes.HelpMessage }
        foreach ($name in $appended.Keys) {
            $Text = $Text -replace "(?s)(### -$name\n.*?)(\n\n``````yaml)", "`$1`n$($appended[$name])`$2"
        }
        $Text = $Text -replace 'ms\.date: .*', 'ms.date: 01/02/2030' -replace '\s+\[<CommonParameters>\]' -replace
            '\] \[-', "]`n [-"
        $Text = $Text -replace 'DontShow: true', 'DontShow: false'
        $Text = $Text -replace '(?m)^DefaultValue: [*&!%@`|>{[].*', "DefaultValue: ''"
        foreach ($type in $Command.OutputType.Name.Where({ -not $Text.Contains("### $_`n") })) {
            $Text = $Text.Replace('## NOTES', "### $type`n`n{{ Fill in the Description }}`n`n## NOTES")
        }
        "`u{FEFF}" + $Text.Replace('## OUTPUTS', "### System.Object[]`n`n{{ Fill in the Description }}`n`n## OUTPUTS")
    }
}

Describe 'The page of <Name>' -ForEach $commands {
    BeforeAll { $page = Read-HelpPage "$docs/cmdlets/$Name.md" }

    It 'follows the schema' {
        $page.FrontKeys |
            Should -Be 'document type', 'external help file', 'HelpUri', 'Locale', 'Module Name', 'ms.date',
            'PlatyPS schema version', 'title'
        $page.Sections.Keys |
            Should -Be 'SYNOPSIS', 'SYNTAX', 'ALIASES', 'DESCRIPTION', 'EXAMPLES', 'PARAMETERS', 'INPUTS', 'OUTPUTS',
            'NOTES', 'RELATED LINKS'
        $page.Parameters | Where-Object { -not $_.Description } | Should -BeNullOrEmpty
    }

    It 'has the syntax of the cmdlet' {
        $names = $Command.ParameterSets | ForEach-Object { $_.Name + ($_.IsDefault ? ' (Default)' : '') } | Sort-Object
        $page.Syntax.Keys | Sort-Object |
            Should -Be $names
        foreach ($set in $Command.ParameterSets) {
            $block = Get-CodeBlock $page.Syntax[$set.Name + ($set.IsDefault ? ' (Default)' : '')] ''
            $syntax = "$Name $set"
            $hidden = $set.Parameters | Where-Object { $_.Attributes.DontShow -contains $true }
            $hidden | ForEach-Object { $syntax = $syntax -replace " \[-$($_.Name) <\w+>\]" }
            Get-SyntaxPart $block | Should -Be (Get-SyntaxPart $syntax)
        }
    }

    It 'has the parameters of the cmdlet' {
        $documented = foreach ($parameter in $page.Parameters | Where-Object { $_.Name -notin $common }) {
            $sets = $parameter.ParameterSets | ForEach-Object {
                "$($_.Name) $($_.Position) $($_.IsRequired) " +
                    "$($_.ValueFromPipeline) $($_.ValueFromPipelineByPropertyName)"
            }
            "$($parameter.Name) $($parameter.Type) $($parameter.SupportsWildcards) " +
                "[$($parameter.Aliases)] $($sets | Sort-Object)"
        }
        $actual = foreach ($parameter in $Command.Parameters.Values | Where-Object Name -NotIn $common) {
            $sets = foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                $use = $set.Value
                $position = $use.Position -lt 0 ? 'Named' : $use.Position
                "$($set.Key -replace '__AllParameterSets', '(All)') $position $($use.IsMandatory) " +
                    "$($use.ValueFromPipeline) $($use.ValueFromPipelineByPropertyName)"
            }
            $takesWildcards = [bool] $parameter.Attributes.Where({ $_ -is [SupportsWildcards] })
            "$($parameter.Name) $($parameter.ParameterType.ToString()) $takesWildcards " +
                "[$($parameter.Aliases)] $($sets | Sort-Object)"
        }
        $documented | Sort-Object | Should -Be ($actual | Sort-Object)
    }

    It 'comes out of a refresh unchanged, twice' {
        $old = $text = (Get-Content "$docs/cmdlets/$Name.md" -Raw).ReplaceLineEndings("`n")
        foreach ($run in 1, 2) {
            $refreshed = Add-PlatyPSChange $text $Command
            $refreshed | Should -Not -BeExactly $old
            ($text = Repair-RefreshedPage $text $refreshed $Command) | Should -BeExactly $old
        }
    }

    It 'is what Get-Help shows' {
        $help = Get-Help $Name -Full
        $help.Synopsis | Should -Be ($page.Sections.SYNOPSIS.Trim() -replace '\n', ' ' -replace '`')
        $help.parameters.parameter.name | Should -Be $page.Parameters.Name
        $help.examples.example[0].code |
            Should -Be (@('powershell', 'output' | ForEach-Object { Get-CodeBlock $page.Examples[0] $_ }) -join "`n`n")
        Get-Help $Name | Out-String | Should -Not -Match '-online'
    }
}

Describe 'A refresh' {
    It 'keeps a new parameter and its placeholder, and nothing that PlatyPS repeats' {
        $old = (Get-Content "$docs/cmdlets/Export-Sequence.md" -Raw).ReplaceLineEndings("`n")
        $changed = $old.Replace('### -Force', "### -Fast`n`n{{ Fill Fast Description }}`n`n### -Force")
        $command = Get-Command Export-Sequence
        $page = Repair-RefreshedPage $old (Add-PlatyPSChange $changed $command) $command
        $page | Should -Match '(?s)^---.*01/02/2030.*Fill Fast Description'
        $page | Should -Not -Match 'Prompts you|Runs the command|Fill in the'
    }
}

Describe 'The manual' {
    It 'has no page without a cmdlet' {
        (Get-ChildItem "$docs/cmdlets" -Filter '*-*.md').BaseName | Sort-Object |
            Should -Be ((Get-Command -Module SeqAlign).Name | Sort-Object)
    }

    It 'has the about topic' { "$(Get-Help about_SeqAlign)" | Should -Match 'GapOpen' }

    It 'has no broken link in <Name>' -ForEach $documents {
        [regex]::Matches((Remove-CodeBlock (Get-Content $Path -Raw)), '\]\((?!http)([^)#]+)') |
            ForEach-Object { $_.Groups[1].Value } |
            Where-Object { -not (Test-Path (Join-Path (Split-Path $Path) $_)) } | Should -BeNullOrEmpty
    }

    It 'shows what the examples of <Name> print' -ForEach ($documents | Where-Object Blocks) {
        foreach ($example in Invoke-Example (Get-Content $Path -Raw) "$docs/..") {
            $example.Printed |
                Should -BeExactly $example.Shown -Because "$($example.Code) prints that; ./build.ps1 Docs refreshes it"
        }
    }
}
