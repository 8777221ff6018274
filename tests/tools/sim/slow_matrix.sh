#!/usr/bin/env bash
exec tests/tools/sim/test_matrix.sh timed
