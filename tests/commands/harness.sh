# shellcheck shell=sh
# What the scripts share. Each runs in an empty folder of its own, with ranklab on the PATH.
set -u
PATH=$BUILD_DIR:$PATH
LC_ALL=C.UTF-8
export PATH LC_ALL
unset NO_COLOR MAKEFLAGS MAKELEVEL
scratch=$(mktemp -d)
cd "$scratch" || exit 99
XDG_STATE_HOME=$scratch/.state
export XDG_STATE_HOME
passed=0 failed=0

# A script may redefine it.
clean_up() { :; }

finish() {
    ended=$?
    clean_up
    cd / && rm -rf "$scratch"
    echo "${0##*/}: $passed checks passed, $failed failed"
    [ "$failed" = 0 ] && [ "$passed" -gt 0 ] || exit 1
    exit "$ended"
}
trap finish EXIT

# verdict STATUS DESCRIPTION...
verdict() {
    if [ "$1" = 0 ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        shift
        printf 'FAILED: %s\n' "$*"
    fi
}

# The number of lines of standard input. BSD's wc pads it with spaces.
count_lines() { wc -l | tr -d ' '; }

# Leaves $status, $out and $err.
run() {
    "$@" >"$scratch/.out" 2>"$scratch/.err"
    status=$?
    out=$(cat "$scratch/.out")
    err=$(cat "$scratch/.err")
}

holds() {
    "$@"
    verdict $? "$@"
}

same() {
    test "$1" = "$2"
    verdict $? "found '$1', not '$2'"
}

# contains TEXT PART
contains() {
    case $1 in *"$2"*) true ;; *) false ;; esac
    verdict $? "no '$2' in '$1'"
}

# prints OUTPUT COMMAND...: it succeeds, without a message.
prints() {
    wanted=$1
    shift
    run "$@"
    test "$status|$out|$err" = "0|$wanted|"
    verdict $? "$* gave status $status, '$out' and '$err', not '$wanted'"
}

# notes OUTPUT PART COMMAND...: it succeeds, with one note.
notes() {
    wanted=$1 part=$2
    shift 2
    run "$@"
    case "$status|$out|$(count_lines <"$scratch/.err")|$err" in "0|$wanted|1|"*note:*"$part"*) true ;; *) false ;; esac
    verdict $? "$* gave status $status, '$out' and '$err', not '$wanted' and a note with '$part'"
}

# refuses STATUS PART COMMAND...: one line of message, and no output.
refuses() {
    wanted=$1 part=$2
    shift 2
    run "$@"
    case "$status|$out|$(count_lines <"$scratch/.err")|$err" in "$wanted||1|"*"$part"*) true ;; *) false ;; esac
    verdict $? "$* gave status $status, '$out' and '$err', not status $wanted and '$part'"
}

# prints_stored NAME COMMAND...: its output is tests/printed/NAME, which RANKLAB_RENEW=1 rewrites.
prints_stored() {
    stored_file=$SOURCE_DIR/tests/printed/$1
    shift
    [ -z "${RANKLAB_RENEW:-}" ] || "$@" >"$stored_file" </dev/null
    "$@" </dev/null | diff "$stored_file" -
    verdict $? "$* no longer prints $stored_file"
}

# A sanitizer reserves far more addresses than any cap on memory allows.
can_cap_memory() {
    ! grep -q __asan_init "$BUILD_DIR/ranklab"
}

# for_each_family FUNCTION: calls it with the arguments of each family's example.
for_each_family() {
    cp "$SOURCE_DIR/examples/words.txt" .
    echo GATTACA >gene.txt
    printf '>gene\nGATTACA\n' >gene.fa
    ranklab sources | sed '1d; s/.* -s //' >families
    while read -r example <&3; do
        "$1" -s "$(echo "${example% *}" | tr -d "'")" "${example##* }"
    done 3<families
}

# Symbols that mean something in dot, SVG, Markdown, LaTeX or JSON.
# shellcheck disable=SC2034,SC2016
SYMBOLS='"\N<&{%$_|`*#~^]'
