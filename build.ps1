<#
.SYNOPSIS
Builds, runs, tests and times OpenGL32 on Windows, by handing a verb to eng/Build.proj.

.DESCRIPTION
usage: ./build.ps1 [VERB] [FLAVOR...] [--quick]

  (no verb)      build the named flavours; with none named, all four, the tool and the packages
  run [SAMPLE]   run a sample on the DLL, and leave a picture of its window
  test           run the linters and the tests
  lint           run only the linters
  bench [...]    time the DLLs; "bench --help" says more
  pack           build everything, up to artifacts/packages

  FLAVOR         win-x86 or win-x64, each with or without -portable
  --quick        skip the analyzers

Needs the .NET 10 SDK, LLVM, and i686-w64-mingw32-gcc and x86_64-w64-mingw32-gcc on PATH.
#>
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$verb = 'build'
$flavors = @()
$words = @()
$properties = @()
foreach ($argument in $args) {
    if ($verb -eq 'build' -and $argument -in 'run', 'test', 'lint', 'bench', 'pack') { $verb = $argument }
    elseif ($argument -cmatch '^win-x(86|64)(-portable)?$') { $flavors += $argument }
    elseif ($argument -eq '--quick') { $properties += '-p:RunAnalyzers=false' }
    else { $words += $argument }
}

function Exit-WithUsage([string] $problem) {
    if ($problem) { [Console]::Error.WriteLine("build.ps1: $problem") }
    (Get-Help $PSCommandPath).Description.Text
    exit $(if ($problem) { 2 } else { 0 })
}

function Invoke-Target([string] $target) {
    dotnet msbuild "$PSScriptRoot/eng/Build.proj" -nologo '-verbosity:minimal' '-terminalLogger:off' "-target:$target" "-p:Flavors=$flavors" @properties
}

if ($verb -eq 'build' -and "$words" -in '-h', '--help', 'help') { Exit-WithUsage }
if ($words -and $verb -notin 'run', 'bench') { Exit-WithUsage "'$($words[0])' is not a verb, a flavour or an option" }
if ($flavors -and $verb -in 'test', 'lint', 'pack') { Exit-WithUsage "$verb takes no flavour" }

switch ($verb) {
    { $_ -in 'build', 'pack' } { Invoke-Target $(if ($flavors) { 'Libraries' } else { 'Pack' }) }
    'lint' { Invoke-Target Lint }
    'run' {
        $sample = if ($words) { "$words" } else { 'walkthrough' }
        if (-not (Test-Path "$PSScriptRoot/samples/$sample.c")) { Exit-WithUsage "there is no samples/$sample.c" }
        if ($flavors.Count -gt 1) { Exit-WithUsage 'the samples run on one flavour' }
        if (-not $flavors) { $flavors = @('win-x64') }
        $properties += "-p:SampleName=$sample"
        Invoke-Target Run
    }
    'test' {
        $summary = "$PSScriptRoot/artifacts/test-results/summary.txt"
        if (Test-Path $summary) { Remove-Item $summary }
        $properties += '-maxCpuCount:2', '-nodeReuse:false'
        Invoke-Target Test
        if (Test-Path $summary) { Get-Content $summary }
    }
    'bench' {
        if ("$words" -notin '-h', '--help') { Invoke-Target Benchmark } else { dotnet build "$PSScriptRoot/tests/benchmarks/driver" --verbosity quiet }
        if ($LASTEXITCODE -eq 0) { dotnet "$PSScriptRoot/tests/benchmarks/driver/bin/Release/net10.0/OpenGL32.Benchmarks.dll" @flavors @words }
    }
}
exit $LASTEXITCODE
