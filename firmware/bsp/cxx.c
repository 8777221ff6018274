/* What a C++ program without exceptions and RTTI asks of its run-time library, by the names of the
 * C++ ABI. All are weak, so a program may bring its own. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define ABI_NAME(name) __asm__(name) __attribute__((weak))

void *new_object(size_t size) ABI_NAME("_Znwj");
void delete_object(void *object) ABI_NAME("_ZdlPv");
void *new_array(size_t size) ABI_NAME("_Znaj");
void delete_array(void *array) ABI_NAME("_ZdaPv");
void delete_sized_object(void *object, size_t size) ABI_NAME("_ZdlPvj");
void delete_sized_array(void *array, size_t size) ABI_NAME("_ZdaPvj");
void call_pure_virtual(void) ABI_NAME("__cxa_pure_virtual");
int32_t begin_local_static(const bool *made) ABI_NAME("__cxa_guard_acquire");
void end_local_static(bool *made) ABI_NAME("__cxa_guard_release");

/* `new` may not return null, and cannot throw. */
void *new_object(size_t size)
{
    void *object = malloc(size > 0 ? size : 1);

    if (object == NULL) {
        abort();
    }
    return object;
}

void delete_object(void *object)
{
    free(object);
}

void *new_array(size_t size)
{
    return new_object(size);
}

void delete_array(void *array)
{
    delete_object(array);
}

void delete_sized_object(void *object, size_t size)
{
    (void)size;
    delete_object(object);
}

void delete_sized_array(void *array, size_t size)
{
    (void)size;
    delete_array(array);
}

void call_pure_virtual(void)
{
    abort();
}

/* There is one thread, so these two need no lock. */
int32_t begin_local_static(const bool *made)
{
    return !*made;
}

void end_local_static(bool *made)
{
    *made = true;
}
