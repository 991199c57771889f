#!/usr/bin/env bash
# Runs lld-link. On x86 it warns that it will not sort .pdata; ILCompiler writes that table in order, and a test checks it.
set -euo pipefail
"$("$(dirname "$0")/../eng/find-llvm.sh")/lld-link" "$@" 2>&1 | sed "/don't know how to handle \.pdata/d"
