ifneq ($(wildcard /usr/bin/berkeley-abc),)
export ABC ?= $(CURDIR)/rtl/abc
endif
