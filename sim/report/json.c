/* The report for scripts. docs/checking-a-capture.md describes its members. */
#include "sim/report/outcome.h"
#include "sim/report/spelling.h"

enum {
    FORMAT_VERSION = 1
};

static void add_ns(cJSON *object, const char *name, int64_t ps)
{
    cJSON_AddNumberToObject(object, name, (double)ps / GLCD_MODEL_NS);
}

static void add_count(cJSON *object, const char *name, uint64_t count)
{
    cJSON_AddNumberToObject(object, name, (double)count);
}

static void add_counts(cJSON *root, const struct outcome *outcome)
{
    add_count(root, "writes", glcd_model_writes(outcome->model));
    add_count(root, "reads", glcd_model_reads(outcome->model));
    cJSON *violations = cJSON_AddObjectToObject(root, "violations");
    cJSON *warnings = cJSON_AddObjectToObject(root, "warnings");
    cJSON *unresolved = cJSON_AddObjectToObject(root, "unresolved");
    for (size_t i = 0; i < outcome->result_count; i++) {
        const glcd_model_rule_info *info = outcome->results[i].rule;
        const glcd_model_tally *tally = &outcome->results[i].tally;
        if (tally->count) {
            add_count(info->kind == GLCD_MODEL_VIOLATION ? violations : warnings, info->name,
                      tally->count);
        }
        if (tally->unresolved) {
            add_count(unresolved, info->name, tally->unresolved);
        }
    }
}

static void add_timing(cJSON *timing, const char *name, const glcd_model_tally *tally)
{
    cJSON *entry = cJSON_AddObjectToObject(timing, name);
    add_ns(entry, "limit_ns", tally->tightest.required_ps);
    add_ns(entry, "tightest_ns", tally->tightest.measured_ps);
    add_ns(entry, "margin_ns", tally->tightest.measured_ps - tally->tightest.required_ps);
    add_ns(entry, "time_ns", tally->tightest.time_ps);
    add_count(entry, "measurements", tally->measurements);
}

static void add_finding(cJSON *findings, const glcd_model_rule_info *info,
                        const glcd_model_finding *first)
{
    cJSON *entry = cJSON_AddObjectToObject(findings, info->name);
    cJSON_AddStringToObject(entry, "kind", summary_kind_name(info->kind));
    add_ns(entry, "time_ns", first->time_ps);
    if (info->timed) {
        add_ns(entry, "measured_ns", first->measured_ps);
        add_ns(entry, "required_ns", first->required_ps);
    }
    cJSON_AddStringToObject(entry, "summary", info->summary);
    if (first->detail && first->detail[0]) {
        cJSON_AddStringToObject(entry, "detail", first->detail);
    }
    cJSON_AddStringToObject(entry, "advice", info->advice);
}

static void add_details(cJSON *root, const struct outcome *outcome)
{
    cJSON *timing = cJSON_AddObjectToObject(root, "timing");
    cJSON *findings = cJSON_AddObjectToObject(root, "findings");
    for (size_t i = 0; i < outcome->result_count; i++) {
        const glcd_model_rule_info *info = outcome->results[i].rule;
        const glcd_model_tally *tally = &outcome->results[i].tally;
        if (info->timed && tally->measurements) {
            add_timing(timing, info->name, tally);
        }
        if (tally->count) {
            add_finding(findings, info, &tally->first);
        }
    }
}

static void add_conditions(cJSON *root, const struct outcome *outcome)
{
    const glcd_model_config *config = &outcome->config;
    cJSON_AddStringToObject(root, "panel", glcd_model_panel_of(outcome->model)->name);
    cJSON_AddStringToObject(root, "bus", bus_names[config->bus]);
    cJSON_AddStringToObject(root, "limits", limits_names[config->limits]);
    cJSON_AddNumberToObject(root, "vdd", config->vdd_mv / 1000.0);
    cJSON_AddNumberToObject(root, "osc_khz", config->oscillator_hz / 1000.0);
    add_ns(root, "sample_period_ns", config->sample_period_ps);
    cJSON *quirks = cJSON_AddArrayToObject(root, "quirks");
    bool has_quirks = glcd_model_panel_of(outcome->model)->chip == GLCD_MODEL_ST7920;
    for (size_t i = 0; has_quirks && glcd_model_quirk_at(i); i++) {
        if (config->quirks & glcd_model_quirk_at(i)->bit) {
            cJSON_AddItemToArray(quirks, cJSON_CreateString(glcd_model_quirk_at(i)->name));
        }
    }
}

bool json_write(FILE *file, const struct outcome *outcome, const cJSON *extra, struct error *error)
{
    glcd_model_text text;
    glcd_model_error why;
    if (!glcd_model_read_text(outcome->model, &text, &why)) {
        return FAIL(error, "%s", why.message);
    }
    cJSON *root = cJSON_CreateObject();
    add_count(root, "format", FORMAT_VERSION);
    add_counts(root, outcome);
    cJSON *lines = cJSON_AddArrayToObject(root, "text");
    for (unsigned i = 0; i < text.count; i++) {
        cJSON_AddItemToArray(lines, cJSON_CreateString(text.lines[i]));
    }
    add_conditions(root, outcome);
    add_details(root, outcome);
    cJSON_AddItemToObject(root, "notes", cJSON_Duplicate(outcome->notes, true));
    for (const cJSON *member = extra->child; member; member = member->next) {
        cJSON_DeleteItemFromObjectCaseSensitive(root, member->string);
        cJSON_AddItemToObject(root, member->string, cJSON_Duplicate(member, true));
    }
    char *printed = cJSON_Print(root);
    cJSON_Delete(root);
    if (!printed) {
        return FAIL(error, "out of memory");
    }
    fprintf(file, "%s\n", printed);
    cJSON_free(printed);
    return true;
}
