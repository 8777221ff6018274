/* An outside user of the model: it makes a runt pulse, and prints the rules that this breaks. */
#include <glcd_model.h>

#include <stdio.h>

int main(void)
{
    const glcd_model_config config = glcd_model_default_config();
    glcd_model *model = glcd_model_create(&config, NULL);
    if (model == NULL) {
        return 1;
    }
    glcd_model_pins pins = glcd_model_idle_pins(config.bus);
    pins.db_driven = 0xFF;
    for (int64_t step = 0; step < 3; step++) {
        pins.e = step == 1;
        glcd_model_set_pins(model, step * 50 * GLCD_MODEL_NS, &pins);
    }
    for (glcd_model_rule rule = 0; rule < GLCD_MODEL_RULE_COUNT; rule++) {
        if (glcd_model_tally_of(model, rule)->count > 0) {
            puts(glcd_model_rule_at(rule)->name);
        }
    }
    glcd_model_destroy(model);
    return 0;
}
