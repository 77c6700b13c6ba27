# Undoes what PlatyPS adds to a page on every refresh.

$stockSentences = @(
    'Prompts you for confirmation before running the cmdlet.'
    'Runs the command in a mode that only reports what would happen without performing the actions.'
)

# PlatyPS appends these to a description each time. One that is the whole description stays.
function Remove-AppendedSentence([string] $Text, [string[]] $HelpMessages) {
    $sentences = ($stockSentences + $HelpMessages | ForEach-Object { [regex]::Escape($_) }) -join '|'
    $Text -replace "(?<=\S)(\n($sentences))+(?=\n\n``````yaml)"
}

# It adds a heading for each array type that a piped parameter has, where the page describes the items.
function Remove-InputPlaceholder([string] $Text) {
    $Text -replace '### \S+\n\n\{\{ Fill in the Description \}\}\n\n(?=(### \S+\n\n[^#]*)*## OUTPUTS)'
}

# It leaves a parameter that Tab does not offer out of the syntax, and yet writes DontShow: false.
function Restore-DontShow([string] $Text, [string[]] $Hidden) {
    foreach ($name in $Hidden) { $Text = $Text -replace "(?s)(?<=### -$name\n)(.*?\nDontShow: )\w+", '${1}true' }
    $Text
}

# What a page says, without the date and the layout of its syntax, which PlatyPS changes at will.
function Get-PageContent([string] $Text) {
    $Text -replace '(?m)^ms\.date: .*' -replace '(?s)(?<=## SYNTAX\n).*?(?=\n## )', {
        (-split $_.Value.Replace('[<CommonParameters>]', '') | Sort-Object) -join ' '
    }
}

# The page to keep: the old one itself where the refresh found nothing new.
function Repair-RefreshedPage([string] $Old, [string] $Refreshed, [Management.Automation.CommandInfo] $Command) {
    $parameters = $Command.Parameters.Values
    $helpMessages = @($parameters.Attributes.HelpMessage | Where-Object { $_ })
    $hidden = @($parameters | Where-Object { $_.Attributes.DontShow -contains $true } | ForEach-Object Name)
    $text = $Refreshed.TrimStart([char] 0xFEFF).ReplaceLineEndings("`n").TrimEnd() + "`n"
    $text = Restore-DontShow (Remove-InputPlaceholder (Remove-AppendedSentence $text $helpMessages)) $hidden
    (Get-PageContent $text) -ceq (Get-PageContent $Old.ReplaceLineEndings("`n")) ? $Old : $text
}
