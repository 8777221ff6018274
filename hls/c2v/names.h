// The module's one namespace.
#ifndef C2V_NAMES_H
#define C2V_NAMES_H

#include <stdbool.h>

bool name_is_identifier(const char *name);

// Of Verilog or of SystemVerilog, since some tools read every file as the latter.
bool name_is_keyword(const char *name);

// Takes the name, unless it is taken or is a keyword.
bool name_claim(const char *name);

// Takes and returns STEM_N, with the lowest N that is free.
const char *name_numbered(const char *stem);

#endif
