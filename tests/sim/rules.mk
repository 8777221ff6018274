TESTS += $(addprefix tests/sim/,matrix.sh show.sh faults.sh arguments.sh interactive.sh)
TEST_NEEDS += $(BUILD)/bin/glcd-sim $(BUILD)/bin/glcd-check
SLOW_TESTS += tests/sim/matrix-wide.sh
SLOW_TEST_NEEDS += $(BUILD)/bin/glcd-sim
