# Runs the tests as on Windows, under Wine, or as on Arm64, under qemu. That shows results, and says nothing of speed.
# On Debian it needs: wine wine64 qemu-user libc6-arm64-cross libstdc++6-arm64-cross libgcc-s1-arm64-cross

$runtimeVersion = '10.0.12'
$runnerVersion = '2.9.3'
$icuVersion = '72.1.0.3'
$kernelTests = 'PairSolver', 'BatchScorer', 'EditDistance', 'Scan', 'Wavefront', 'WordLane', 'Site', 'ProgressiveKernel'

# Fetches NuGet packages, given as names with their versions, and gives the folder of each.
function Get-PackageFolder([hashtable] $Versions, [string] $Work) {
    $downloads = $Versions.Keys | ForEach-Object { "<PackageDownload Include='$_' Version='[$($Versions[$_])]' />" }
    $project = Join-Path $Work 'packages.csproj'
    Set-Content $project "<Project Sdk='Microsoft.NET.Sdk'><ItemGroup>$downloads</ItemGroup></Project>"
    dotnet restore $project --verbosity quiet | Out-Host
    $cache = dotnet msbuild $project -getProperty:NuGetPackageRoot
    $folders = @{}
    $Versions.Keys | ForEach-Object { $folders[$_] = Join-Path $cache $_.ToLowerInvariant() $Versions[$_] }
    $folders
}

# Lays a runtime pack out as an installed framework.
function Copy-Framework([string] $Pack, [string] $Name, [string] $DotnetRoot) {
    $framework = New-Item (Join-Path $DotnetRoot "shared/$Name/$runtimeVersion") -ItemType Directory
    Copy-Item "$Pack/runtimes/*/lib/net10.0/*", "$Pack/runtimes/*/native/*" $framework -Recurse -Force
    $resolver = New-Item (Join-Path $DotnetRoot "host/fxr/$runtimeVersion") -ItemType Directory -Force
    Get-ChildItem $framework -Filter '*hostfxr*' | Copy-Item -Destination $resolver
}

# Makes the program that starts an assembly. The template has a fixed placeholder where the assembly's name goes.
function New-AppHost([string] $HostPack, [string] $Assembly) {
    $placeholder = 'c3ab8ff13720e8ad9047dd39466b3c8974e592c2fa383d4a3960714caef0c4f2'
    $template = Get-Item "$HostPack/runtimes/*/native/apphost*"
    $name = (Split-Path $Assembly -Leaf).PadRight($placeholder.Length, [char] 0)
    $program = ($Assembly -replace '\.dll$') + $template.Extension
    $bytesAsText = [IO.File]::ReadAllText($template, [Text.Encoding]::Latin1)
    [IO.File]::WriteAllText($program, $bytesAsText.Replace($placeholder, $name), [Text.Encoding]::Latin1)
    chmod +x $program
    $program
}

# .NET needs OpenSSL and ICU, which Debian's cross packages lack. They are unpacked here, and not installed.
function Install-ArmLibrary([string] $Work) {
    $null = New-Item "$Work/apt/partial" -ItemType Directory
    $options = 'APT::Architecture=arm64', 'APT::Architectures=arm64', "Dir::State::Lists=$Work/apt",
        "Dir::Cache=$Work/apt", 'Dir::State::status=/dev/null', 'APT::Sandbox::User=root' |
        ForEach-Object { '-o', $_ }
    Push-Location $Work
    try {
        apt-get @options -qq update
        $names = apt-cache @options search --names-only '^(libssl3(t64)?|libicu[0-9]+)$' |
            ForEach-Object { (-split $_)[0] }
        apt-get @options -qq download @names
        Get-Item *.deb | ForEach-Object { dpkg --extract $_ libraries }
    }
    finally { Pop-Location }
}

# Gives PowerShell, the xUnit runner and Pester for a runtime.
function Install-Platform([string] $Runtime, [string] $Work) {
    $frameworks = @('Microsoft.NETCore.App'; if ($Runtime -like 'win-*') { 'Microsoft.WindowsDesktop.App' })
    $versions = @{ "Microsoft.NETCore.App.Host.$Runtime" = $runtimeVersion; 'xunit.runner.console' = $runnerVersion }
    $frameworks | ForEach-Object { $versions["$_.Runtime.$Runtime"] = $runtimeVersion }
    $icu = "Microsoft.ICU.ICU4C.Runtime.$Runtime"
    if ($Runtime -like 'win-*') { $versions[$icu] = $icuVersion }
    $packs = Get-PackageFolder ($versions + @{ Pester = '5.9.1' }) $Work
    $frameworks | ForEach-Object { Copy-Framework $packs["$_.Runtime.$Runtime"] $_ "$Work/dotnet" }

    # Windows has ICU and Wine does not.
    if ($packs[$icu]) {
        Copy-Item "$($packs[$icu])/runtimes/*/native/*.dll" "$Work/dotnet/shared/Microsoft.NETCore.App/$runtimeVersion"
    }

    # The PowerShell tool package, from which this script runs under `dotnet dnx`, holds a build for each system.
    $system = $Runtime -like 'win-*' ? 'win' : 'unix'
    Copy-Item (Join-Path (Split-Path $PSHOME) $system) "$Work/pwsh" -Recurse
    Copy-Item "$($packs['xunit.runner.console'])/tools/net6.0" "$Work/xunit" -Recurse
    $hostPack = $packs["Microsoft.NETCore.App.Host.$Runtime"]
    @{
        Shell  = New-AppHost $hostPack "$Work/pwsh/pwsh.dll"
        Runner = New-AppHost $hostPack "$Work/xunit/xunit.console.dll"
        Pester = "$($packs.Pester)/tools/Pester.psd1"
    }
}

# Windows programs print nothing under Wine without a terminal, which `script` gives them.
function Invoke-Emulated([string] $Platform, [string] $Work, [string[]] $Command) {
    if ($Platform -eq 'Arm') {
        qemu-aarch64 -L /usr/aarch64-linux-gnu -E "LD_LIBRARY_PATH=$Work/libraries/usr/lib/aarch64-linux-gnu" @Command
    }
    else {
        $words = $Command -replace '^/', 'Z:/' -replace "'", "'\''" | ForEach-Object { "'$_'" }
        script --quiet --return --command "stty columns 200 rows 50; wine $words" /dev/null
    }
}

function Test-Platform([string] $Root, [string] $Platform, [string] $Filter) {
    $work = Join-Path $Root "artifacts/emulated/$Platform"
    Remove-Item $work -Recurse -Force -ErrorAction Ignore
    $null = New-Item $work -ItemType Directory
    $programs = Install-Platform ($Platform -eq 'Arm' ? 'linux-arm64' : 'win-x64') $work
    dotnet build (Join-Path $Root 'tests/SeqAlign.Core.Tests') --configuration Release --verbosity quiet --nologo

    $env:DOTNET_ROOT = $env:DOTNET_ROOT_X64 = ($Platform -eq 'Arm' ? '' : 'Z:') + "$work/dotnet"
    $env:DOTNET_ROLL_FORWARD = 'Major'
    $env:POWERSHELL_TELEMETRY_OPTOUT = $env:NO_COLOR = '1'
    $env:DOTNET_EnableWriteXorExecute = '0'
    $env:SEQALIGN_EMULATOR = $Platform -eq 'Arm' ? 'qemu' : 'Wine'
    if ($Platform -eq 'Arm') { Install-ArmLibrary $work }
    else {
        $env:DOTNET_SYSTEM_GLOBALIZATION_APPLOCALICU = $icuVersion
        $env:WINEPREFIX = "$work/wine"
        $env:WINEDEBUG = '-all'
        $env:WINEDLLOVERRIDES = 'mscoree=;mshtml='
        wineboot -i
        winecfg -v win10
        $env:WINEDLLOVERRIDES = $env:PSModulePath = $null
    }

    # Under qemu the whole of xUnit would take an hour, and only the kernels differ by processor.
    $classes = if ($Platform -eq 'Arm') { $kernelTests | ForEach-Object { '-class', "SeqAlign.Tests.${_}Tests" } }
    $core = Join-Path $Root 'artifacts/bin/SeqAlign.Core.Tests/release/SeqAlign.Core.Tests.dll'
    $pester = Join-Path $Root 'tests/Invoke-Tests.ps1'
    $cmdlets = @($programs.Shell, '-NoProfile', '-File', $pester, '-SkipCore', '-PesterPath', $programs.Pester)
    $PSNativeCommandUseErrorActionPreference = $false
    if (-not $Filter) {
        Invoke-Emulated $Platform $work (@($programs.Runner, $core, '-nocolor') + @($classes | Where-Object { $_ })) |
            Tee-Object "$work/core.log"
    }
    Invoke-Emulated $Platform $work ($cmdlets + @(if ($Filter) { '-Filter', $Filter })) |
        Tee-Object "$work/cmdlets.log"

    # An emulator can exit with 0 without having run anything, so the counts decide.
    $corePassed = $Filter -or (Select-String 'Total: [1-9]\d*, Errors: 0, Failed: 0' "$work/core.log")
    if (-not $corePassed -or -not (Select-String '[1-9]\d* passed, 0 failed' "$work/cmdlets.log")) {
        throw "Tests failed on $Platform. The logs are in $work."
    }
}
