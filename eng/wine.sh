#!/usr/bin/env bash
# usage: wine.sh PROGRAM [ARGUMENT...]
#
# Debian's "wine" starts the 32-bit loader whenever that is installed, even where the kernel runs only 64-bit code.
set -euo pipefail

wine --version &>/dev/null && exec wine "$@"

if [[ -f $1 && $(objdump --file-headers "$1" 2>/dev/null) == *pei-i386* ]]; then
    echo "$1 is a 32-bit program, and this system cannot run 32-bit code." >&2
    exit 126
fi
WINELOADER=/usr/lib/wine/wine64 exec /usr/lib/wine/wine64 "$@"
