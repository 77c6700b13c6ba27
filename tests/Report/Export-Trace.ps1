# Writes an ab1 file with a clean peak for each base. One base has quality 8, and the others 50.
param([string] $Path, [string] $Bases, [int] $PoorBase)

function ConvertTo-BigEndian([int[]] $Numbers, [int] $Size) {
    foreach ($number in $Numbers) { [BitConverter]::GetBytes($number)[($Size - 1)..0] }
}

function Get-Entry([string] $Tag, [int] $Number, [int] $Count, [byte[]] $Place) {
    [Text.Encoding]::ASCII.GetBytes($Tag)
    ConvertTo-BigEndian $Number, 0, $Count, $Count -Size 4
    $Place
    0, 0, 0, 0
}

$peak = 0, 300, 1000, 300
$dyes = 'GATC'
$items = [ordered]@{
    PBAS2 = [Text.Encoding]::ASCII.GetBytes($Bases)
    PCON2 = (1..$Bases.Length).ForEach({ $_ -eq $PoorBase ? 8 : 50 })
    PLOC2 = ConvertTo-BigEndian (0..($Bases.Length - 1)).ForEach({ $peak.Count * $_ + 2 }) -Size 2
    FWO_1 = [Text.Encoding]::ASCII.GetBytes($dyes)
}
foreach ($channel in 0..3) {
    $signal = foreach ($base in $Bases.ToCharArray()) { $base -eq $dyes[$channel] ? $peak : @(0) * $peak.Count }
    $items["DATA$(9 + $channel)"] = ConvertTo-BigEndian $signal -Size 2
}

$headerBytes = 34
$data = [Collections.Generic.List[byte]]::new()
$directory = foreach ($name in $items.Keys) {
    [byte[]] $bytes = $items[$name]
    $place = $bytes.Length -eq 4 ? $bytes : (ConvertTo-BigEndian ($headerBytes + $data.Count) -Size 4)
    Get-Entry $name.Substring(0, 4) $name.Substring(4) $bytes.Length $place
    $data.AddRange($bytes)
}
$root = Get-Entry tdir 1 $items.Count (ConvertTo-BigEndian ($headerBytes + $data.Count) -Size 4)
[IO.File]::WriteAllBytes($Path, [Text.Encoding]::ASCII.GetBytes("ABIF`0e") + $root + $data + $directory)
