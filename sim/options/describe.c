#include "sim/options/describe.h"

#include <string.h>

#include "firmware/map.h"
#include "sim/options/numbers.h"
#include "sim/options/options.h"

char *describe_config(const PjsimConfig *config) {
    static const char *const always[] = {"tags", "cars", "heap", "memory-latency", NULL};
    g_autoptr(PjsimConfig) usual = pjsim_config_new();
    usual->cars = config->cars;
    pjsim_config_set(usual, "car-size", exact_size(map_car_bytes(option_number(option_named("map"), config), 0)).text,
                     NULL);
    GString *text = g_string_new(NULL);
    for (const Option *option = option_table; option->name; option++) {
        if (!(option->group & (OPTIONS_LINK | OPTIONS_SETTINGS | OPTIONS_MACHINE)) ||
            strcmp(option->name, "barrier") == 0) {
            continue;
        }
        bool is_unknown = option->takes_multiple && !config->heap && config->heap_multiple <= 0;
        g_autofree char *value = is_unknown ? NULL : option_text(option, config);
        g_autofree char *usual_value = option_text(option, usual);
        if (value && (g_strv_contains(always, option->name) || g_strcmp0(value, usual_value) != 0)) {
            g_string_append_printf(text, "%s%s %s", text->len ? ", " : "", option->name, value);
        }
        if (option->takes_multiple && config->heap && config->heap_multiple > 0) {
            g_autofree char *multiple = multiple_text(config->heap_multiple);
            bool is_raised = config->heap_multiple * (double)config->peak_live_bytes < (double)option->least;
            g_string_append_printf(text, " (%s%s %s live bytes)", is_raised ? "the least, and above " : "", multiple,
                                   grouped(config->peak_live_bytes).text);
        }
    }
    return g_string_free(text, false);
}
