#!/usr/bin/env bash
# usage: import-libraries.sh LLVM_DIRECTORY x86|x64 OUTPUT_DIRECTORY DLL...
#
# Writes DLL.lib for each system DLL, from the names that mingw-w64 knows. Its own archives will not do: they mix in
# static code, and their objects are not marked safe for SafeSEH.
set -euo pipefail
llvm=$1 architecture=$2 output=$3
shift 3

if [[ $architecture == x86 ]]; then
    triple=i686-w64-mingw32 machine=i386 prefix=__imp__
    helpers=(_alldiv _allmul _alloca_probe _allrem _aulldiv _aullrem)
else
    triple=x86_64-w64-mingw32 machine=i386:x86-64 prefix=__imp_
    helpers=(__chkstk)
fi

# What the DLLs export and mingw-w64 leaves out, because it has its own.
unlisted() {
    case $1 in
        ntdll) printf '%s\n' "${helpers[@]}" ;;
        ucrtbase) printf '%s\n' strnlen _except_handler4_common ;;
    esac
}

mkdir -p "$output"
for dll in "$@"; do
    {
        printf 'LIBRARY %s.dll\nEXPORTS\n' "$dll"
        {
            "$llvm/llvm-nm" --defined-only "$("$triple-gcc" -print-file-name="lib$dll.a")" | sed -n "s/.* I $prefix\([A-Za-z_][A-Za-z0-9_@]*\)$/\1/p"
            unlisted "$dll"
        } | sort -u
    } >"$output/$dll.def"
    "$llvm/llvm-dlltool" -m "$machine" -k -d "$output/$dll.def" -l "$output/$dll.lib"
done
