#!/usr/bin/env bash
# usage: with-wine.sh COMMAND...
#
# Runs a command with a Wine prefix of the repository's own, in which an opengl32.dll beside a program wins over Wine's.
# Starts Xvfb when there is no display, and leaves nothing running.
set -euo pipefail

if [[ -z ${DISPLAY:-} ]]; then
    exec xvfb-run --auto-servernum --server-args='-screen 0 1280x1024x24 -nolisten tcp' "$0" "$@"
fi

# Wine fixes a prefix's architectures when it makes it, so one made before wine32 was installed is not used after.
architectures=x64
[[ ! -d /usr/lib/i386-linux-gnu/wine ]] || architectures=x86-x64
here=$(cd "$(dirname "$0")" && pwd)
WINEPREFIX=$(dirname "$here")/artifacts/wine-$architectures
export WINEPREFIX WINEDEBUG=${WINEDEBUG:--all} WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='

mkdir -p "$WINEPREFIX"
trap 'wineserver --kill || true; wineserver --wait' EXIT
wineserver --persistent </dev/null &>/dev/null
[[ -f $WINEPREFIX/system.reg ]] || echo "Making a Wine prefix in $WINEPREFIX" >&2
"$here/wine.sh" wineboot </dev/null &>"$WINEPREFIX/boot.log" || { cat "$WINEPREFIX/boot.log" >&2 && exit 1; }
WINEDLLOVERRIDES="$WINEDLLOVERRIDES;opengl32=n" "$@"
