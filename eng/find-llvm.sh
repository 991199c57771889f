#!/usr/bin/env bash
# Prints the folder of the newest LLVM that has every tool of the DLL's link. LLVM_DIRECTORY overrides the search.
set -euo pipefail

mapfile -t versions < <(printf '%s\n' /usr/lib/llvm-*/bin | sort --version-sort --reverse)
for directory in "${LLVM_DIRECTORY:-}" "${versions[@]}" /usr/bin; do
    if [[ -x $directory/clang && -x $directory/lld-link && -x $directory/llvm-dlltool ]]; then
        echo "$directory"
        exit
    fi
done

echo "error: found no LLVM with clang, lld-link and llvm-dlltool. Install them, or set LLVM_DIRECTORY." >&2
exit 1
