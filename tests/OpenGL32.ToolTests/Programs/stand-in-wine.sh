#!/bin/sh
# usage: stand-in-wine.sh PROGRAM.exe SCRIPT
exec sh -c "$2"
