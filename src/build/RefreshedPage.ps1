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

# What a page says, without the date and the layout of its syntax, which PlatyPS changes at will.
function Get-PageContent([string] $Text) {
    $Text -replace '(?m)^ms\.date: .*' -replace '(?s)(?<=## SYNTAX\n).*?(?=\n## )', {
        (-split $_.Value.Replace('[<CommonParameters>]', '') | Sort-Object) -join ' '
    }
}

# The page to keep: the old one itself where the refresh found nothing new.
function Repair-RefreshedPage([string] $Old, [string] $Refreshed, [string[]] $HelpMessages = @()) {
    $text = $Refreshed.TrimStart([char] 0xFEFF).ReplaceLineEndings("`n").TrimEnd() + "`n"
    $text = Remove-InputPlaceholder (Remove-AppendedSentence $text $HelpMessages)
    (Get-PageContent $text) -ceq (Get-PageContent $Old.ReplaceLineEndings("`n")) ? $Old : $text
}
