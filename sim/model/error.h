/* How a call says why it failed. */
#ifndef GLCD_MODEL_ERROR_H
#define GLCD_MODEL_ERROR_H

#include "sim/model/glcd_model.h"

#include <stdarg.h>
#include <stdio.h>

/* Returns false, so that a failing call can end with it. */
__attribute__((format(printf, 2, 3))) static inline bool glcdm_fail(glcd_model_error *error,
                                                                    const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
    }
    return false;
}

#endif
