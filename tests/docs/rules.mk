TESTS += tests/docs/test_manual.sh tests/docs/test_checks.sh
# The manual's commands start from a tree in which `make` has been run.
TEST_NEEDS += everything
