#include "jobs.h"

uint32_t glcd_ticks(const glcd_t *lcd, uint32_t microseconds)
{
    return (microseconds * lcd->cycles_per_100us / 100 >> GLCD_TICK_SHIFT) + 1;
}

static uint32_t for_engine(const glcd_t *lcd, entry_t entry)
{
    return entry > UINT16_MAX ? (entry & UINT16_MAX) | glcd_ticks(lcd, entry >> 16) : entry;
}

void glcd_store(const glcd_t *lcd, uint32_t at, entry_t entry)
{
    glcd_io_write(lcd->base, GLCD_LIST_OFFSET + 4 * at, for_engine(lcd, entry));
}

static void enqueue(glcd_t *lcd, entry_t entry)
{
    glcd_await(lcd, GLCD_STATUS_QUEUE_FULL);
    glcd_io_write(lcd->base, GLCD_REG_QUEUE, for_engine(lcd, entry));
}

void glcd_queue_job(glcd_t *lcd, const entry_t *job, uint32_t count)
{
    while (count-- > 0) {
        enqueue(lcd, *job++ | (count > 0 ? GLCD_ENTRY_MORE : 0));
    }
}

uint32_t glcd_store_job(const glcd_t *lcd, uint32_t at, const entry_t *job, uint32_t count)
{
    while (count-- > 0) {
        glcd_store(lcd, at++, *job++ | (count > 0 ? GLCD_ENTRY_MORE : 0));
    }
    return at;
}

void glcd_take_bus(glcd_t *lcd)
{
    glcd_await(lcd, GLCD_STATUS_BUSY);
    glcd_send(lcd, GLCD_ENTRY_NOTHING);
    glcd_await(lcd, GLCD_STATUS_BUSY);
}

void glcd_send(glcd_t *lcd, entry_t entry)
{
    enqueue(lcd, entry | GLCD_ENTRY_MORE);
}

uint8_t glcd_receive(glcd_t *lcd, entry_t rs_and_e2)
{
    glcd_send(lcd, GLCD_ENTRY_READ | rs_and_e2);
    return (uint8_t)(glcd_await(lcd, GLCD_STATUS_BUSY) >> GLCD_STATUS_DATA_SHIFT);
}

void glcd_release_bus(glcd_t *lcd)
{
    enqueue(lcd, GLCD_ENTRY_NOTHING);
}
