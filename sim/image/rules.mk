# A program that reads pictures links $(call sources,sim/image sim/util) and these.
IMAGE_LIBS := -lpng -ljpeg -lexif -lgif -lnetpbm -lstb
