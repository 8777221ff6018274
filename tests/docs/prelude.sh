# shellcheck shell=bash
# Comes before a page's commands, in the same shell.
set -eE -o pipefail
trap 'echo "this command failed: $BASH_COMMAND"' ERR
docs_root=$PWD

# Targets of this tree that run the tests, take minutes, need a board or undo the build get a dry
# run. So does an install that names no PREFIX, which would write outside the scratch folder.
make() {
    local word dry=()
    if [ "$PWD" = "$docs_root" ] && [[ " $* " != *' -C '* ]]; then
        for word in "$@"; do
            case $word in
            test | test-* | lint | format | fuzz | mutate | prove | bench) dry=(--dry-run) ;;
            bitstream | flash | load | clean) dry=(--dry-run) ;;
            install | uninstall) [[ " $* " == *' PREFIX='* ]] || dry=(--dry-run) ;;
            esac
        done
    fi
    for word in "$@"; do
        if [[ $word == PREFIX=/* && $word != PREFIX="${docs_root%/*}"/* ]]; then
            dry=(--dry-run)
        fi
    done
    if [ "${#dry[@]}" -gt 0 ]; then
        command make "${dry[@]}" "$@" >/dev/null
    else
        command make "$@"
    fi
}

sudo() {
    echo "a command that needs sudo belongs in a text block: $*" >&2
    return 1
}
