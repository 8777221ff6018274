#!/usr/bin/env bash
exec tests/sim/matrix.sh all
