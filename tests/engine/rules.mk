$(foreach test,$(wildcard tests/engine/test_*.c), \
  $(eval $(call unit_test,$(test),tests/engine/probe.c $(call sources,sim/native hls/engine))))
