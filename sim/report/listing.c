#include "sim/report/listing.h"

#include <inttypes.h>
#include <string.h>

#include "sim/report/outcome.h"
#include "sim/report/units.h"

void listing_start(struct listing *listing, FILE *file)
{
    *listing = (struct listing){.file = file, .last_transfer_ps = INT64_MIN};
    fprintf(file, "%17s  %-11s  %-4s  %s\n", "time", "access", "byte", "meaning");
}

const char *listing_access_name(const glcd_model_transfer *transfer)
{
    static const char *const names[2][2] = {{"write cmd", "write data"},
                                            {"read status", "read data"}};
    return names[transfer->read][transfer->rs];
}

static void print_finding(FILE *file, const struct held_finding *held)
{
    const glcd_model_finding *finding = &held->first;
    const glcd_model_rule_info *info = glcd_model_rule_at(finding->rule);
    fprintf(file, "%17s  ! %s %s: ", timestamp_text(finding->time_ps).text,
            summary_kind_name(info->kind), info->name);
    if (info->timed) {
        struct interval_text text = interval_text(finding->measured_ps, finding->required_ps);
        fprintf(file, "measured %s, required %s", text.measured.text, text.required.text);
    } else {
        fputs(finding->detail && finding->detail[0] ? finding->detail : info->summary, file);
    }
    if (held->count > 1) {
        fprintf(file, " (%" PRIu64 " times)", held->count);
    }
    fputc('\n', file);
}

static void release_until(struct listing *listing, int64_t time_ps)
{
    size_t done = 0;
    for (; done < listing->held_count && listing->held[done].first.time_ps <= time_ps; done++) {
        print_finding(listing->file, &listing->held[done]);
    }
    listing->held_count -= done;
    memmove(listing->held, listing->held + done, listing->held_count * sizeof *listing->held);
}

void listing_transfer(struct listing *listing, const glcd_model_transfer *transfer)
{
    char meaning[GLCD_MODEL_DESCRIPTION_SIZE];
    release_until(listing, transfer->time_ps - 1);
    listing->last_transfer_ps = transfer->time_ps;
    fprintf(listing->file, "%17s  %-11s  0x%02X  %s%s%s\n", timestamp_text(transfer->time_ps).text,
            listing_access_name(transfer), transfer->value, glcd_model_describe(transfer, meaning),
            transfer->ignored ? " [ignored]" : "", transfer->injected ? " [injected]" : "");
}

void listing_finding(struct listing *listing, const glcd_model_finding *finding)
{
    if (finding->unresolved) {
        return;
    }
    if (finding->time_ps > listing->last_transfer_ps) {
        release_until(listing, listing->last_transfer_ps);
    }
    for (size_t i = 0; i < listing->held_count; i++) {
        if (listing->held[i].first.rule == finding->rule) {
            listing->held[i].count++;
            return;
        }
    }
    listing->held[listing->held_count++] = (struct held_finding){*finding, 1};
}

void listing_finish(struct listing *listing)
{
    release_until(listing, INT64_MAX);
}
