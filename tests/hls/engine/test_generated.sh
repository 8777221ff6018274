#!/usr/bin/env bash
# shellcheck source=tests/lib.sh
source tests/lib.sh

check "rtl/generated is, byte for byte, what the C translates to" \
    cmp "$BUILD/hls/glcd_engine_core.v" rtl/generated/glcd_engine_core.v
