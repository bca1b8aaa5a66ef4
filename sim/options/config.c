/* Whole configurations: making, copying, and describing them in JSON. */
#include <string.h>

#include "sim/options/command_flags.h"
#include "sim/options/options.h"
#include "sim/options/plugins.h"
#include "sim/options/suggest.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

/* The field of an option whose value is a string that the configuration owns, or else NULL. */
static char **owned_text(const Option *option, PjsimConfig *config) {
    bool is_text = option->kind == OPTION_TEXT || option->kind == OPTION_INPUT || option->kind == OPTION_OUTPUT;
    return is_text ? option_field(option, config) : NULL;
}

PjsimConfig *pjsim_config_new(void) {
    PjsimConfig *config = g_new0(PjsimConfig, 1);
    config->command = g_new0(CommandFlags, 1);
    config_use_collector(config, shipped_collectors()[0]);
    for (const Option *option = option_table; option->name; option++) {
        if (option->initial) {
            option_set(option, config, option->initial, NULL);
        }
    }
    memset(config->given, 0, sizeof config->given);
    return config;
}

PjsimConfig *pjsim_config_copy(const PjsimConfig *config) {
    PjsimConfig *copy = g_new(PjsimConfig, 1);
    *copy = *config;
    collector_ref(copy->collector);
    copy->profile = config->profile ? g_hash_table_ref(config->profile) : NULL;
    copy->wanted_barrier = g_strdup(config->wanted_barrier);
    copy->command = g_memdup2(config->command, sizeof *config->command);
    for (const Option *option = option_table; option->name; option++) {
        char **text = owned_text(option, copy);
        if (text) {
            *text = g_strdup(*text);
        }
    }
    return copy;
}

void pjsim_config_free(PjsimConfig *config) {
    if (!config) {
        return;
    }
    for (const Option *option = option_table; option->name; option++) {
        char **text = owned_text(option, config);
        if (text) {
            g_free(*text);
        }
    }
    collector_unref(config->collector);
    g_clear_pointer(&config->profile, g_hash_table_unref);
    g_free(config->wanted_barrier);
    g_free(config->command);
    g_free(config);
}

const Option *option_named(const char *name) {
    for (const Option *option = option_table; option->name; option++) {
        if (strcmp(option->name, name) == 0) {
            return option;
        }
    }
    return NULL;
}

bool option_refuse_unknown(const char *name, GError **error) {
    const char *names[MOST_OPTIONS] = {NULL};
    size_t count = 0;
    for (const Option *option = option_table; option->name; option++) {
        names[count++] = option->name;
    }
    const char *meant = suggest(name, names);
    return meant ? refuse(error, "unknown option --%s; did you mean --%s?", name, meant)
                 : refuse(error, "unknown option --%s", name);
}

bool pjsim_config_set(PjsimConfig *config, const char *name, const char *value, PjsimError **error) {
    const Option *option = option_named(name);
    return option ? option_set(option, config, value, error) : option_refuse_unknown(name, error);
}

char *pjsim_config_get(const PjsimConfig *config, const char *name) {
    const Option *option = option_named(name);
    return option ? option_text(option, config) : NULL;
}

bool config_given(const PjsimConfig *config, const char *name) { return option_given(option_named(name), config); }

bool config_writes_to_stdout(const PjsimConfig *config) {
    bool writes = false;
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *path = option->kind == OPTION_OUTPUT ? option_text(option, config) : NULL;
        writes |= path && is_standard_output(path);
    }
    return writes;
}

static json_t *option_json(const Option *option, const PjsimConfig *config) {
    g_autofree char *text = option_text(option, config);
    if (!text || (option->takes_multiple && !option_number(option, config))) {
        return json_null();
    }
    if (option->kind == OPTION_FLAG) {
        return json_boolean(option_number(option, config));
    }
    if (option->kind == OPTION_NUMBER || option->kind == OPTION_SIZE) {
        return json_integer((json_int_t)option_number(option, config));
    }
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_string(valid);
}

void option_put_json(const Option *option, const PjsimConfig *config, json_t *object) {
    g_autofree char *key = g_strdelimit(g_strdup(option->name), "-", '_');
    json_object_set_new(object, key, option_json(option, config));
    if (option->takes_multiple) {
        g_autofree char *multiple_key = g_strconcat(key, "_multiple", NULL);
        json_object_set_new(object, multiple_key,
                            config->heap_multiple > 0 ? json_real(config->heap_multiple) : json_null());
    }
}

json_t *config_to_json(const PjsimConfig *config, unsigned groups) {
    json_t *object = json_object();
    for (const Option *option = option_table; option->name; option++) {
        if (option->group & groups) {
            option_put_json(option, config, object);
        }
    }
    return object;
}
