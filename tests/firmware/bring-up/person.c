#include "tests/firmware/bring-up/person.h"

#include <stdlib.h>
#include <string.h>

typedef const glcd_model_glass *glass_t;

static bool is_dark(glass_t glass, unsigned x, unsigned y)
{
    return glass->dots[y * glass->stride + x / 8] >> (7 - x % 8) & 1;
}

static unsigned dark_dots(glass_t glass, unsigned left, unsigned top, unsigned width,
                          unsigned height)
{
    unsigned count = 0;
    for (unsigned y = top; y < top + height; y++) {
        for (unsigned x = left; x < left + width; x++) {
            count += is_dark(glass, x, y);
        }
    }
    return count;
}

static unsigned all_dark_dots(glass_t glass)
{
    return dark_dots(glass, 0, 0, glass->width, glass->height);
}

/* What text looks like: they know the shapes from a sound panel. */
static glcd_model_glass shapes_of(const char *text)
{
    glcd_model_config config = glcd_model_default_config();
    glcd_model_glass glass;
    config.start.display_on = true;
    glcd_model *model = glcd_model_create(&config, NULL);
    for (; *text != '\0'; text++) {
        glcd_model_inject(model, 0, 0, true, (uint8_t)*text);
    }
    if (!glcd_model_glass_at(model, 0, &glass, NULL)) {
        abort();
    }
    glcd_model_destroy(model);
    return glass;
}

/* Whether the 16x16 cell at (x, y) is the one at (other_x, 0) of `other`, or that inverted. */
static bool cell_is(glass_t glass, unsigned x, unsigned y, glass_t other, unsigned other_x)
{
    unsigned differing = 0;
    for (unsigned dot = 0; dot < 256; dot++) {
        differing += is_dark(glass, x + dot % 16, y + dot / 16) !=
                     is_dark(other, other_x + dot % 16, dot / 16);
    }
    return differing % 256 == 0;
}

/* One cell may differ, for the cursor. */
static bool is_full_of(glass_t glass, glass_t other, unsigned other_x)
{
    unsigned odd_cells = 0;
    for (unsigned y = 0; y < glass->height; y += 16) {
        for (unsigned x = 0; x + 16 <= glass->width; x += 16) {
            odd_cells += !cell_is(glass, x, y, other, other_x);
        }
    }
    return odd_cells <= 1 && dark_dots(other, other_x, 0, 16, 16) % 256 != 0;
}

static bool has_diagonals(glass_t glass)
{
    for (unsigned y = 0; y < glass->height; y++) {
        for (unsigned x = 0; x < glass->width; x++) {
            if (is_dark(glass, x, y) != (x % 8 == y % 8)) {
                return false;
            }
        }
    }
    return true;
}

static int which_half(glass_t glass, bool upper_and_lower)
{
    const unsigned half = glass->width * glass->height / 2;
    const unsigned first = upper_and_lower
                               ? dark_dots(glass, 0, 0, glass->width, glass->height / 2)
                               : dark_dots(glass, 0, 0, glass->width / 2, glass->height);
    return all_dark_dots(glass) != half || (first != half && first != 0) ? '3'
           : first == half                                               ? '1'
                                                                         : '2';
}

static int which_layers(glass_t glass)
{
    const glcd_model_glass word = shapes_of("TEXT");
    const bool text = cell_is(glass, 0, 0, &word, 0) && cell_is(glass, 16, 0, &word, 16);
    const bool bar = dark_dots(glass, 0, 0, glass->width, 16) == glass->width * 16 ||
                     dark_dots(glass, 0, 16, glass->width, 16) == glass->width * 16;
    const unsigned dots = (text ? all_dark_dots(&word) : 0) + (bar ? glass->width * 16 : 0);
    return all_dark_dots(glass) == dots ? "4321"[2 * text + bar] : '?';
}

int person_answer(const char *question, const glcd_model_glass *glass)
{
    static const char character[] = "full of the character ";
    const char *named = strstr(question, character);
    if (named != NULL) {
        const char c = named[sizeof character - 1];
        const glcd_model_glass shapes = shapes_of((const char[]){c, c, '\0'});
        return "ny"[is_full_of(glass, &shapes, 0)];
    }
    if (strstr(question, "What does the glass show?")) {
        const bool repeats = is_full_of(glass, glass, 0) || is_full_of(glass, glass, 16);
        return "231"[repeats ? 2 : all_dark_dots(glass) <= 256];
    }
    if (strstr(question, "diagonal lines")) {
        return "ny"[has_diagonals(glass)];
    }
    if (strstr(question, "Which half")) {
        return which_half(glass, strstr(question, "upper") != NULL);
    }
    if (strstr(question, "the word TEXT")) {
        return which_layers(glass);
    }
    if (strstr(question, "gone blank?")) {
        return "ny"[all_dark_dots(glass) == 0];
    }
    if (strstr(question, "Is the panel") || strstr(question, "Try that?") ||
        strstr(question, "left open?")) {
        return 'y';
    }
    return strstr(question, "a voltmeter") ? 'n' : '\0';
}
