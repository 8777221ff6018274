#include "sim/cosim/show.h"

#include <stdlib.h>

bool show_open(struct show *show, char *const *paths, size_t count, const glcd_model_panel *panel,
               const image_options_t *options, struct error *error)
{
    show->slides = calloc(count, sizeof *show->slides);
    if (show->slides == NULL) {
        return FAIL(error, "out of memory");
    }
    for (; show->count < count; show->count++) {
        struct slide *slide = &show->slides[show->count];
        slide->path = paths[show->count];
        if (!image_load(slide->path, panel->width, panel->height, options, &slide->image, error)) {
            return false;
        }
        if (slide->image.note[0] != '\0') {
            error_note("glcd-sim", "%s: %s", slide->path, slide->image.note);
        }
    }
    return true;
}

void show_close(struct show *show)
{
    for (size_t i = 0; i < show->count; i++) {
        image_free(&show->slides[i].image);
    }
    free(show->slides);
    *show = (struct show){0};
}

static size_t size_of(const struct slide *slide)
{
    return (size_t)slide->image.stride * slide->image.height;
}

static bool is_on_glass(const struct slide *slide, glcd_model *model, int64_t now_ps)
{
    glcd_model_glass glass;

    return glcd_model_glass_at(model, now_ps, &glass, NULL) &&
           memcmp(glass.dots, slide->image.bits, size_of(slide)) == 0;
}

static void answer(struct show *show, int32_t scroll_rows, uint8_t *ram)
{
    struct viewer_mailbox mailbox = {.answer = VIEWER_END};

    if (show->given < show->count) {
        const struct slide *slide = &show->slides[show->given];
        mailbox.answer = VIEWER_PICTURE;
        mailbox.scroll_rows = show->given > 0 ? scroll_rows : 0;
        memcpy(mailbox.pixels, slide->image.bits, size_of(slide));
        show->given++;
    }
    memcpy(ram + show->mailbox, &mailbox, sizeof mailbox);
}

void show_signal(struct show *show, struct run *run, int64_t now_ps, uint8_t signal, uint8_t *ram)
{
    glcd_model *model = run->rig->model;

    if (signal == VIEWER_WANTS) {
        answer(show, (int32_t)run->request->scroll_rows, ram);
    } else if (signal == VIEWER_PRESENTS && show->shown < show->count) {
        show->slides[show->shown].presented_ps = now_ps;
        show->writes_before = glcd_model_writes(model);
    } else if (signal == VIEWER_SHOWN && show->shown < show->count) {
        struct slide *slide = &show->slides[show->shown++];
        slide->shown_ps = now_ps;
        slide->writes = glcd_model_writes(model) - show->writes_before;
        slide->on_glass = is_on_glass(slide, model, now_ps);
        run->done = (double)show->shown / (double)show->count;
        run_alive(run, true);
    }
}

void show_restart(struct show *show)
{
    if (show->shown == show->count) {
        show->shown--;
    }
    show->given = show->shown;
}

/* To the nanosecond. */
static double milliseconds(int64_t time_ps)
{
    const int64_t time_ns = time_ps / GLCD_MODEL_NS;

    return (double)time_ns / 1e6;
}

static void add_fields(const struct show *show, cJSON *fields)
{
    cJSON *pictures = cJSON_AddArrayToObject(fields, "pictures");

    for (size_t i = 0; i < show->shown; i++) {
        const struct slide *slide = &show->slides[i];
        cJSON *picture = cJSON_CreateObject();
        cJSON_AddNumberToObject(picture, "writes", (double)slide->writes);
        cJSON_AddNumberToObject(picture, "presented_ms", milliseconds(slide->presented_ps));
        cJSON_AddNumberToObject(picture, "ms", milliseconds(slide->shown_ps - slide->presented_ps));
        cJSON_AddBoolToObject(picture, "on_glass", slide->on_glass);
        cJSON_AddItemToArray(pictures, picture);
    }
}

void show_finish(const struct show *show, struct run *run)
{
    const struct slide *last = &show->slides[show->count - 1];

    add_fields(show, report_extra_fields(run->report));
    if (run_has_failed(run)) {
        return;
    }
    /* An injected fault may spoil any picture for a while; it has to be mended by the end. */
    for (size_t i = 0; i < show->shown && run->rig->faults_done == 0; i++) {
        if (!show->slides[i].on_glass) {
            error_set(&run->failure, "picture %zu, %s, did not reach the glass", i + 1,
                      show->slides[i].path);
            return;
        }
    }
    if (show->shown < show->count) {
        report_add_note(run->report, "The run ended with only %zu of the %zu pictures shown.",
                        show->shown, show->count);
    } else if (!is_on_glass(last, run->rig->model, run->now_ps)) {
        error_set(&run->failure, "at the end the glass is not the last picture, %s", last->path);
    }
}
