#!/usr/bin/env bash
# Each check of the manual fails on a page with that fault.
# shellcheck disable=SC2016 # the backquotes are Markdown's
. tests/lib.sh

# judged PATTERN LINE...: the report on a page of these lines holds the pattern.
judged() {
    printf '%s\n' "${@:2}" >"$TMP/page.md"
    PAGES=$TMP/page.md exits 0 tests/docs/test_manual.sh
    says "$1"
}

fails() {
    judged "$@"
    says '^not ok '
}

a_sound_page_passes() {
    judged '^ok .*commands run' '# A `title`, here' '[up](#a-title-here)' \
        '`tests/{lib.sh,run}` `tests/NAME/rules.mk` `make help`' \
        '```sh' 'word=kept' 'make clean' '```' '  ```sh' '  [ $word = kept ] && ls build/bin' '  ```' \
        '```c' 'int sample;' '```' '```text' 'false [a](absent.md)' '```'
    says '^ok .*C compiles'
    never_says '^not ok '
}

check "a sound page passes" a_sound_page_passes
check "a missing link fails" fails 'absent.md: no such file' '[a](absent.md)'
check "a missing heading fails" fails 'no such heading' '# Title' '[a](page.md#other)'
check "a missing file fails" fails 'names sim/absent.c' '`sim/absent.c`'
check "a missing target fails" fails 'names make absent' '`make absent`'
check "a block that would escape the checks fails" fails '```bash' '```bash' 'true' '```'
check "broken C fails" fails 'block at line 1' '```c' 'int f(void) { return g(); }' '```'
check "a failing command fails" fails 'command failed: false' '```sh' 'false' 'true' '```'
check "a dry run still checks its variables" fails 'not one of' '```sh' 'make bitstream BOARD=x' '```'
check "a file written outside build/ fails" fails './stray' '```sh' 'sleep 0.1; touch stray' '```'
