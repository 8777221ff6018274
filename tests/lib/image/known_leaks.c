/* libnetpbm leaves a refused file by longjmp and loses its own buffers on the way. */
#include <sanitizer/lsan_interface.h>

const char *__lsan_default_suppressions(void)
{
    return "leak:libnetpbm";
}
