REPORT_LIBS := -lcjson -lpng -lgif -lm
