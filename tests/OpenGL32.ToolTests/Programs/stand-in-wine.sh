#!/bin/sh
# usage: stand-in-wine.sh PROGRAM.exe SCRIPT
if [ "$1" = wineboot ]; then
    echo "wineboot with $WINEDLLOVERRIDES"
else
    exec sh -c "$2"
fi
