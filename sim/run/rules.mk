include sim/host/driver.mk
$(eval $(call uses_driver,sim/run))
