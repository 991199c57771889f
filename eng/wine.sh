#!/usr/bin/env bash
# usage: wine.sh PROGRAM [ARGUMENT...]   runs a Windows program
#        wine.sh --x86                   prints how 32-bit programs run here: native, emulated or absent
#
# Some virtual machines run only 64-bit code. Debian's "wine" then fails for every program, because it starts with the
# 32-bit loader. There, 64-bit programs go straight to their own loader, and 32-bit ones to QEMU.
set -euo pipefail

if [[ ! -x /usr/lib/wine/wine ]]; then
    x86=absent
elif /usr/lib/wine/wine --version &>/dev/null; then
    x86=native
else
    x86=emulated
fi
[[ $1 != --x86 ]] || exec echo "$x86"
[[ $x86 == emulated ]] || exec wine "$@"

# Wine starts a 32-bit process through the wine-preloader beside its own loader, and finds the rest of itself from there.
# So this folder mirrors /usr, with copies of both loaders and a preloader that starts QEMU.
here=$(cd "$(dirname "$0")" && pwd)
mirror=$(dirname "$here")/artifacts/emulated-wine
loaders=$mirror/lib/wine
mkdir -p "$loaders"
{
    flock 9
    if [[ ! -f $loaders/wine64 || -n $(find "$0" "$here"/qemu-*.c -newer "$loaders/wine64") ]] || ! cmp --silent /usr/lib/wine/wine64 "$loaders/wine64"; then
        ln -sf /usr/share "$mirror"
        ln -sf /usr/lib/{i386,x86_64}-linux-gnu "$mirror/lib"
        ln -sf /usr/lib/wine/wineserver "$loaders"
        gcc -O2 -shared -fPIC "$here/qemu-base.c" -o "$loaders/wine-preloader.host.so"
        base='-B 0'
        LD_PRELOAD=$loaders/wine-preloader.host.so qemu-i386 -B 0 -U LD_PRELOAD /usr/lib/wine/wine --version &>/dev/null || base=
        # shellcheck disable=SC2016 # The script expands these when it runs.
        printf '#!/bin/sh\nLD_PRELOAD="$0".host.so exec qemu-i386 %s -cpu max -E LD_PRELOAD="$0".so "$@"\n' "$base" >"$loaders/wine-preloader"
        chmod +x "$loaders/wine-preloader"
        gcc -m32 -O2 -shared -fPIC -nostdlib -fno-stack-protector "$here/qemu-fixes.c" -o "$loaders/wine-preloader.so"
        cp --remove-destination /usr/lib/wine/wine{,64} "$loaders"
    fi
} 9>"$mirror/lock"
# With the 64-bit preloader in the mirror, 32-bit programs do not start. Without it, a heap at a random address now and then lies where
# Wine must map, so these processes get fixed addresses.
exec setarch --addr-no-randomize "$loaders/wine64" "$@"
