TESTS += tests/ip/test_ip.sh
TEST_NEEDS += $(BUILD)/dist/glcd_engine.v $(BUILD)/dist/glcd_engine_axil.v
