CAPTURE_LIBS := -lzip -lm
