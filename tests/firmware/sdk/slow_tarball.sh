#!/usr/bin/env bash
# The release tarball, as a new user takes it: unpack, install, delete the sources, start a project.
. tests/firmware/sdk/lib.sh
VERSION=$(sed -n 's/^VERSION := //p' Makefile)

installs_from_the_tarball() {
    mkdir "$TMP/source"
    tar -xf "$BUILD/dist/glcd-engine-$VERSION.tar.gz" -C "$TMP/source" --strip-components=1
    exits 0 as_user make -C "$TMP/source" install PREFIX="$TMP/prefix" \
        VENV="$(realpath "${VENV:-$BUILD/venv}")"
    rm -rf "$TMP/source"
    exits 1 grep -rlF "$TMP/source" "$TMP/prefix"
}

the_starter_runs() {
    cp -r "$TMP/prefix/share/glcd-engine/starter" "$TMP/app"
    cd "$TMP/app"
    exits 0 as_user make
    shows_the_starter make run ARGS="--screenshot $TMP/glass.pbm"
    shows_the_starter make run-host ARGS="--screenshot $TMP/glass.pbm"
}

check "the tarball installs" installs_from_the_tarball
check "with the sources deleted, the starter builds and runs" the_starter_runs
