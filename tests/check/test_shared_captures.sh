#!/usr/bin/env bash
# Every capture of a public driver in ../shared/captures, against the table in its README.
# shellcheck source=tests/check/lib.sh
. tests/check/lib.sh
FOLDER=${CAPTURES:-../shared/captures}

matches_its_row() {
    local name=${1##*/} panel_and_bus writes verdict rules
    name=${name%%.*}
    IFS='|' read -r _ _ _ panel_and_bus writes verdict _ < <(grep "^| .$name. |" "$FOLDER/README.md")
    local panel=${panel_and_bus%,*} bus=${panel_and_bus#*,}
    rules=$(echo "${verdict%;*}" | jq -Rc '[scan("`(\\w+)`")[]] | sort')
    judges "$([ "$rules" = '[]' ] && echo 0 || echo 1)" "$1" --panel "${panel// /}" \
        --screenshot "$TMP/glass.pbm"
    reports ".bus == \"${bus// /}\" and .writes == $writes and (.violations | keys) == $rules"
    cmp "$TMP/glass.pbm" "$FOLDER/$name.pbm"
    [[ $verdict != *'none with'*'--limits fast'* ]] || judges 0 "$1" --panel "${panel// /}" --limits fast
}

# Its host leaves E floating high while it boots, and changes RS meanwhile.
says_hello() {
    judges 1 "$1"
    reports '.bus == "4bit" and .text[0] == "Hello LCD       " and .violations == {address_setup: 1}'
}

for file in "$FOLDER"/*.{vcd,sr,csv}; do
    case $file in
    */hd44780-*) check "${file##*/}" says_hello "$file" ;;
    *) check "${file##*/}" matches_its_row "$file" ;;
    esac
done
