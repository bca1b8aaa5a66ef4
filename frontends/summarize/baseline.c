#include "frontends/summarize/baseline.h"

#include <string.h>

#include "sim/options/options.h"
#include "sim/util/error.h"

static bool axis_has_value(const Groups *groups, guint axis, const char *value) {
    bool found = false;
    for (guint i = 0; i < groups->settings->len; i++) {
        found |= g_str_equal(((char **)groups->settings->pdata[i])[axis], value);
    }
    return found;
}

static bool try_rule(const Groups *groups, const Option *option, const char *value, BaselineRule *rule) {
    bool holds = g_ptr_array_find(groups->axes, option, &rule->axis) && axis_has_value(groups, rule->axis, value);
    rule->value = holds ? g_strdup(value) : NULL;
    return holds;
}

bool choose_baseline(const Groups *groups, const char *wanted, BaselineRule *rule, GError **error) {
    g_autoptr(PjsimConfig) scratch = pjsim_config_new();
    *rule = (BaselineRule){0};
    if (!wanted) {
        if (scratch->collector->baseline) {
            try_rule(groups, option_named("barrier"), scratch->collector->baseline->name, rule);
        }
        return true;
    }
    g_auto(GStrv) parts = g_strsplit(wanted, "=", 2);
    const Option *option = parts[1] ? option_named(parts[0]) : NULL;
    if (!option) {
        return refuse(error, "--baseline: '%s' is not an option and its value, such as barrier=none", wanted);
    }
    /* A value has many spellings, of which the rows have one. */
    g_autofree char *usual = option_set(option, scratch, parts[1], NULL) ? option_text(option, scratch) : NULL;
    if (try_rule(groups, option, parts[1], rule) || (usual && try_rule(groups, option, usual, rule))) {
        return true;
    }
    return g_ptr_array_find(groups->axes, option, NULL)
               ? refuse(error, "--baseline: no run has --%s %s", option->name, parts[1])
               : refuse(error, "--baseline: --%s does not set these runs apart", option->name);
}

const Group *baseline_group(const Groups *groups, const BaselineRule *rule, const Group *group) {
    if (!rule->value) {
        return group_at(groups, group->program, 0);
    }
    g_autofree const char **values =
        g_memdup2(groups->settings->pdata[group->setting], (groups->axes->len + 1) * sizeof(char *));
    values[rule->axis] = rule->value;
    guint setting;
    return find_setting(groups, values, &setting) ? group_at(groups, group->program, setting) : NULL;
}
