#!/usr/bin/env bash
# usage: install-packages.sh GROUP...
#
# Installs the Debian or Ubuntu packages of each group that are missing.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)

as_root() {
    if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi
}

has_command() {
    for name in "$@"; do
        command -v "$name" >/dev/null && return
    done
    return 1
}

# "llvm-toolchain", "browser" and Wine's preloader have different names in different releases; real_names settles them.
packages_of() {
    case $1 in
        linux) echo gcc g++ libc6-dev libx11-dev binutils khronos-api ;;
        windows)
            echo gcc-mingw-w64-i686-win32 gcc-mingw-w64-x86-64-win32
            "$here/find-llvm.sh" &>/dev/null || echo llvm-toolchain
            ;;
        # Without its preloader, about one 64-bit process in a thousand finds its heap where Wine needs to map, and exits.
        wine) echo wine wine64 wine64-preloader fonts-wine xvfb xauth ;;
        wine32) echo wine32:i386 qemu-user gcc ;; # The last two serve where the kernel runs no 32-bit code.
        llvmpipe) echo libosmesa6 libosmesa6-dev libgl-dev ;;
        lint) echo shellcheck ;;
        tests)
            echo piglit qemu-user git libxext6 libgl1 libglx-mesa0 libgl1-mesa-dri
            has_command chromium chromium-browser google-chrome || echo browser
            ;;
        instructions) echo qemu-user ;;
        openarena) echo openarena xvfb xauth libgl1 libgl1-mesa-dri ;;
        replays) echo apitrace apitrace-tracers rss-glx billard-gl neverball xvfb xauth libgl1 libgl1-mesa-dri ;;
        *) echo "install-packages.sh: there is no group $1" >&2 && return 1 ;;
    esac
}

is_offered() {
    [[ $(apt-cache policy "$1") == *"Candidate: "[0-9]* ]]
}

real_names() {
    case $1 in
        llvm-toolchain) if is_offered lld-19; then echo clang-19 lld-19 llvm-19; else echo clang lld llvm; fi ;;
        browser) if is_offered chromium; then echo chromium; else echo chromium-browser; fi ;;
        wine64-preloader) if is_offered "$1"; then echo "$1"; else echo wine64; fi ;;
        *) echo "$1" ;;
    esac
}

has_command dpkg-query || exit 0 # On other systems the user installs the tools; docs/building.md lists them.

wanted=$(for group in "$@"; do packages_of "$group" || exit; done)
missing=()
for package in $wanted; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
done
[[ ${#missing[@]} -gt 0 ]] || exit 0

echo "Installing missing packages: ${missing[*]}" >&2
[[ $EUID -eq 0 ]] || has_command sudo || { echo "That needs root, and there is no sudo. Install them as root, then run this again." >&2 && exit 1; }
[[ ${missing[*]} != *:i386* ]] || as_root dpkg --add-architecture i386
as_root apt-get update -qq
read -ra names <<<"$(for package in "${missing[@]}"; do real_names "$package"; done | tr '\n' ' ')"
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${names[@]}" >&2
