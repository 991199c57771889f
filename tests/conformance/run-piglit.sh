#!/usr/bin/env bash
# Runs the piglit lists in this folder on the libGL.so.1 in LIBRARY_FOLDER. Fails unless every test passes or is excused.
#
# usage: run-piglit.sh LIBRARY_FOLDER [PATTERN]
#
# PATTERN, an extended regular expression, picks tests by name. JOBS is how many run at once (default: 2).
# Each test's output is left in artifacts/piglit.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
readonly here piglit=/usr/lib/x86_64-linux-gnu/piglit logs=$here/../../artifacts/piglit seconds_per_test=120

fail() {
    echo "run-piglit.sh: $1" >&2
    exit 2
}

# Reads lines of list, name and command, and writes lines of list, name, verdict and log file.
run_tests() {
    local list name command log status verdict words
    while IFS=$'\t' read -r list name command; do
        read -ra words <<<"$command"
        log=${name//[^A-Za-z0-9.-]/_}.log
        status=0
        LD_LIBRARY_PATH=$library PIGLIT_PLATFORM=glx PIGLIT_SOURCE_DIR=$piglit \
            timeout "$seconds_per_test" "$piglit/bin/${words[0]}" "${words[@]:1}" -auto </dev/null >"$log" 2>&1 || status=$?
        case $status in
            0 | 1) verdict=$(sed -n 's/.*PIGLIT: {"result": "\([a-z]*\)".*/\1/p' "$log" | tail -n 1) ;;
            124) verdict=timeout ;;
            *) verdict=crash ;;
        esac
        printf '%s\t%s\t%s\t%s\n' "$list" "$name" "${verdict:-crash}" "$log"
    done
}

# Windows on one display would cover each other, so each job has an X server of its own.
run_job() {
    local server display
    mkfifo "display-$1"
    Xvfb -displayfd 3 -screen 0 1280x1024x24 -nolisten tcp -noreset -extension GLX </dev/null 3>"display-$1" >"xvfb-$1.log" 2>&1 &
    server=$!
    # shellcheck disable=SC2064 # The variable is local, and gone by the time the trap runs.
    trap "kill $server" EXIT
    read -r display <"display-$1" || fail "Xvfb did not start; see $logs/xvfb-$1.log"
    awk -v job="$1" -v jobs="$jobs" 'NR % jobs == job' tests.tsv | DISPLAY=:$display run_tests >"results-$1.tsv"
}

[[ $# -eq 1 || $# -eq 2 ]] || fail "usage: run-piglit.sh LIBRARY_FOLDER [PATTERN]"
[[ -f $1/libGL.so.1 ]] || fail "there is no libGL.so.1 in $1"
[[ -d $piglit/bin ]] || fail "the package piglit is not installed"
library=$(cd "$1" && pwd)
jobs=${JOBS:-2}

rm -rf "$logs"
mkdir -p "$logs"
(cd "$here" && awk -F '\t' -v pattern="${2:-.}" '!/^#/ && $1 ~ pattern { print FILENAME "\t" $0 }' ./*.tsv) >"$logs/tests.tsv"
cd "$logs"
[[ -s tests.tsv ]] || fail "no test matches ${2:-}"

running=()
for ((job = 0; job < jobs; job++)); do
    run_job "$job" &
    running+=($!)
done
for process in "${running[@]}"; do wait "$process"; done

sort results-*.tsv | awk -F '\t' -v logs="$PWD" '
    function only_excused_parts_fail(name, file,    line) {
        while ((getline line <file) > 0)
            if (line ~ /"subtest".*"fail"/ && line !~ "\"(" parts[name] ")\"") return 0
        return 1
    }
    FILENAME != "-" { if (!/^#/) { excuse[$1] = $2; parts[$1] = $3 }; next }
    { list = substr($1, 3); if (!total[list]++) order[++lists] = list }
    $3 == "pass" { passed[list]++; next }
    $2 in excuse && $3 == "fail" && only_excused_parts_fail($2, $4) { excused[list]++; print "excused: " $2 ": " excuse[$2]; next }
    { failed++; print $3 ": " $2 " (" logs "/" $4 ")" }
    END {
        for (i = 1; i <= lists; i++) printf "%s: %d of %d pass, %d excused\n", order[i], passed[order[i]], total[order[i]], excused[order[i]]
        exit failed > 0
    }' "$here/excused.txt" -
