include sim/host/driver.mk
$(eval $(call uses_driver,tests/sdk))
$(BUILD)/tidy/tests/sdk/%: HOST_CPPFLAGS += -Isim/model

TESTS += tests/sdk/test_checkout.sh tests/sdk/test_install.sh
TEST_NEEDS += $(INSTALLED_FILES)

SLOW_TESTS += tests/sdk/test_release.sh
SLOW_TEST_NEEDS += tarball
