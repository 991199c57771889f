#!/usr/bin/env bash
# Installs what a verb needs, and hands it to eng/Build.proj.
set -euo pipefail

usage() {
    cat <<'END'
usage: ./build.sh [VERB] [FLAVOR...] [--quick]

  (no verb)      build the named flavours; with none named, all six, the tool and the packages
  run [SAMPLE]   run a sample on a Windows DLL under Wine, and leave a picture of its window
  test           run the linters and every test
  lint           run only the linters
  bench [...]    compare speed with llvmpipe; "bench --help" says more
  pack           build everything, up to artifacts/packages

  FLAVOR         win-x86, win-x64 or linux-x64, each with or without -portable
  --quick        skip the analyzers
END
}

root=$(cd "$(dirname "$0")" && pwd)
verb=build flavors=() words=() properties=()
for argument in "$@"; do
    case $argument in
        run | test | lint | bench | pack) if [[ $verb == build ]]; then verb=$argument; else words+=("$argument"); fi ;;
        win-x86 | win-x64 | linux-x64 | win-x86-portable | win-x64-portable | linux-x64-portable) flavors+=("$argument") ;;
        --quick) properties+=(-p:RunAnalyzers=false) ;;
        *) words+=("$argument") ;;
    esac
done

refuse() {
    echo "build.sh: $1" >&2
    usage >&2
    exit 2
}

install() {
    "$root/eng/install-packages.sh" "$@"
}

# The package groups that building the chosen flavours takes.
toolchains() {
    [[ ${#flavors[@]} -eq 0 || ${flavors[*]} == *linux* ]] && echo linux
    [[ ${#flavors[@]} -eq 0 || ${flavors[*]} == *win* ]] && echo windows
    return 0
}

msbuild() {
    dotnet msbuild "$root/eng/Build.proj" -nologo -verbosity:minimal -terminalLogger:off "-target:$1" "-p:Flavors=${flavors[*]}" "${properties[@]}"
}

case $verb:${words[*]} in
    build:-h | build:--help | build:help) usage && exit ;;
    bench:-h | bench:--help) exec dotnet run --project "$root/tests/benchmarks/driver" -- --help ;;
    bench:* | *:) ;;
    run:*) [[ -f $root/samples/${words[*]}.c ]] || refuse "there is no samples/${words[*]}.c" ;;
    *) refuse "'${words[0]}' is not a verb, a flavour or an option" ;;
esac
command -v dotnet >/dev/null || { echo "build.sh: install the .NET 10 SDK first: https://dot.net/download" >&2 && exit 1; }
[[ $verb == build || $verb == run || $verb == bench || ${#flavors[@]} -eq 0 ]] || refuse "$verb takes no flavour"
[[ $verb != run || ${#flavors[@]} -gt 0 ]] || flavors=(win-x64)
mapfile -t groups < <(toolchains)

case $verb in
    build | pack)
        install "${groups[@]}"
        if [[ ${#flavors[@]} -eq 0 ]]; then msbuild Pack; else msbuild Libraries; fi
        ;;
    run)
        [[ ${#flavors[@]} -eq 1 && ${flavors[0]} == win* ]] || refuse "the samples run on one Windows flavour"
        if [[ ${flavors[0]} == win-x86* ]]; then install windows wine wine32; else install windows wine; fi
        properties+=("-p:SampleName=${words[0]:-walkthrough}")
        msbuild Run
        ;;
    lint)
        install linux lint
        msbuild Lint
        ;;
    test)
        install linux windows wine wine32 llvmpipe lint tests
        summary=$root/artifacts/test-results/summary.txt status=0
        rm -f "$summary"
        properties+=(-maxCpuCount:2 -nodeReuse:false)
        msbuild Test || status=$?
        [[ ! -f $summary ]] || cat "$summary"
        exit "$status"
        ;;
    bench)
        launcher=()
        [[ ${groups[*]} != *windows* ]] || { groups+=(wine wine32) && launcher=("$root/eng/with-wine.sh"); }
        [[ " ${words[*]} " != *" instructions "* ]] || groups+=(instructions)
        [[ " ${words[*]} " != *" openarena "* ]] || groups+=(openarena)
        [[ " ${words[*]} " != *" replays "* ]] || groups+=(replays)
        install linux llvmpipe "${groups[@]}"
        msbuild Benchmark >&2
        "${launcher[@]}" dotnet "$root/tests/benchmarks/driver/bin/Release/net10.0/OpenGL32.Benchmarks.dll" "${flavors[@]}" "${words[@]}"
        ;;
esac
