#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

flavors=()
options=()
for argument in "$@"; do
    case $argument in
        --quick) options+=(-p:RunAnalyzers=false) ;;
        *) flavors+=("$argument") ;;
    esac
done
dotnet msbuild eng/Build.proj -nologo -verbosity:minimal -terminalLogger:off "-p:Flavors=${flavors[*]}" "${options[@]}"
