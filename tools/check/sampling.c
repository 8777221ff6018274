#include "tools/check/sampling.h"

#include <math.h>

#include "sim/capture/infer.h"
#include "sim/capture/quantity.h"
#include "sim/report/units.h"

static const glcd_model_rule_info undersampled_rule = {
    "undersampled", GLCD_MODEL_WARNING, false,
    "strobes are only one sample wide, so others may have been missed",
    "The capture is sampled too slowly to be trusted. Record again at 24 MHz or more. If the "
    "samples come from the design's own clock, none is missed: give --sample-rate exact."};

struct sampling sampling_choose(const struct arguments *arguments,
                                const struct capture_facts *facts, const struct change *changes,
                                size_t count)
{
    struct sampling sampling = {0};
    if (arguments->exact_times) {
        return sampling;
    }
    sampling.hz = arguments->hints.sample_hz > 0 ? arguments->hints.sample_hz : facts->sample_hz;
    if (sampling.hz == 0 && facts->from_analyser) {
        sampling.hz = infer_sample_rate(changes, count);
        sampling.inferred = sampling.hz > 0;
    }
    sampling.period_ps = sampling.hz > 0 ? llroundl(PS_PER_SECOND / sampling.hz) : 0;
    return sampling;
}

void sampling_follow(struct sampling *sampling, int64_t time_ps, unsigned changed)
{
    for (unsigned strobe = 0; strobe < 2; strobe++) {
        if (!(changed & PIN_BIT(PIN_E + strobe))) {
            continue;
        }
        bool narrow = time_ps - sampling->edge_ps[strobe] < sampling->period_ps * 3 / 2;
        if (sampling->has_edge[strobe] && narrow && sampling->narrow++ == 0) {
            sampling->first_narrow_ps = time_ps;
        }
        sampling->has_edge[strobe] = true;
        sampling->edge_ps[strobe] = time_ps;
        sampling->data_changes = 0;
    }
    sampling->data_changes += (changed & DB_PINS) != 0;
    sampling->unstrobed |= sampling->data_changes > 1;
}

/* Round times need not be samples at all, so an inferred rate also needs a sign of loss. */
void sampling_judge(const struct sampling *sampling, const glcd_model *model, struct report *report)
{
    bool shows_loss =
        sampling->unstrobed || glcd_model_tally_of(model, GLCD_MODEL_RULE_SERIAL_FRAMING)->count;
    if (sampling->narrow && (!sampling->inferred || shows_loss)) {
        struct error detail;
        error_set(&detail, "At %.6g MHz a strobe shorter than %s can fall between two samples.",
                  sampling->hz / 1e6, duration_text(sampling->period_ps).text);
        report_add_finding(report, &undersampled_rule, sampling->narrow, sampling->first_narrow_ps,
                           detail.message);
    }
}
