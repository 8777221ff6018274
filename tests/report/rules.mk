$(foreach test,$(wildcard tests/report/test_*.c), \
  $(eval $(call unit_test,$(test),tests/util/scratch.c $(call sources,sim/report sim/model sim/util), \
    $(REPORT_LIBS))))
