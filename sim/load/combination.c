#include "sim/load/combination.h"

#include <string.h>

#include "sim/options/plugins.h"
#include "sim/util/error.h"

static bool settle_regions(PjsimConfig *config, GError **error) {
    bool is_wanted = config->regions == REGIONS_INFERRED;
    if (is_wanted == config->collector->infers_regions) {
        return true;
    }
    if (!is_wanted && !config_given(config, "regions")) {
        return pjsim_config_set(config, "regions", "inferred", error);
    }
    for (const Collector *const *other = shipped_collectors(); *other && !config_given(config, "collector"); other++) {
        if ((*other)->infers_regions) {
            return pjsim_config_set(config, "collector", (*other)->name, error);
        }
    }
    return refuse(error, "--collector %s %s regions: leave out --regions or --collector", config->collector->name,
                  is_wanted ? "cannot serve inferred" : "infers its");
}

/* The option is not marked as given, so it does not outlast a change of collector. */
static bool settle_handles(PjsimConfig *config, GError **error) {
    if (!config_given(config, "handles")) {
        config->handles = config->collector->needs_handles;
    }
    return config->handles || !config->collector->needs_handles ||
           refuse(error, "--collector %s reaches every object through a handle: leave out --no-handles",
                  config->collector->name);
}

/* The most particular reason wins. Either side may give it. */
char *why_barrier_is_refused(const Collector *collector, const char *barrier) {
    g_autoptr(GHashTable) reasons = descriptors_group(collector, &(Barrier){.name = barrier}, "refuses");
    g_autofree char *this_barrier = g_strconcat("barrier ", barrier, NULL);
    g_autofree char *this_collector = g_strconcat("collector ", collector->name, NULL);
    const char *const keys[] = {this_barrier, this_collector, "barrier", "collector"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (g_hash_table_contains(reasons, keys[i])) {
            return g_strdup(g_hash_table_lookup(reasons, keys[i]));
        }
    }
    return NULL;
}

static bool check_barrier(const PjsimConfig *config, GError **error) {
    if (!config->wanted_barrier || collector_barrier(config->collector, config->wanted_barrier)) {
        return true;
    }
    g_autofree char *reason = why_barrier_is_refused(config->collector, config->wanted_barrier);
    g_autofree char *list = g_strjoinv(", ", (char **)config->collector->barrier_names);
    return refuse(error, "--barrier %s does not go with --collector %s%s%s; leave out --barrier, or choose from: %s",
                  config->wanted_barrier, config->collector->name, reason ? ": " : "", reason ? reason : "", list);
}

/* A key is an option's name, which refuses all but its default, or the name and one value. */
static bool check_refusal(const PjsimConfig *config, const char *key, const char *reason, GError **error) {
    g_auto(GStrv) words = g_strsplit(key, " ", 2);
    if (g_strv_contains((const char *const[]){"barrier", "collector", "memory-areas", NULL}, words[0])) {
        return true;
    }
    g_autoptr(PjsimConfig) named = pjsim_config_new();
    if (words[1] ? !pjsim_config_set(named, words[0], words[1], error)
                 : !option_named(words[0]) && !option_refuse_unknown(words[0], error)) {
        g_prefix_error(error, "the descriptors of %s, under [refuses]: ", config->collector->name);
        return false;
    }
    g_autofree char *value = pjsim_config_get(config, words[0]);
    g_autofree char *named_value = pjsim_config_get(named, words[0]);
    if ((g_strcmp0(value, named_value) == 0) != (words[1] != NULL)) {
        return true;
    }
    bool is_switched_on = option_named(words[0])->kind == OPTION_FLAG && g_str_equal(value, "yes");
    return refuse(error, "--%s%s%s does not go with --collector %s and --barrier %s: %s", words[0],
                  is_switched_on ? "" : " ", is_switched_on ? "" : value, config->collector->name,
                  config->barrier->name, reason);
}

static bool check_options(const PjsimConfig *config, GError **error) {
    g_autoptr(GHashTable) reasons = descriptors_group(config->collector, config->barrier, "refuses");
    g_autoptr(GList) keys = g_list_sort(g_hash_table_get_keys(reasons), (GCompareFunc)strcmp);
    for (const GList *key = keys; key; key = key->next) {
        if (!check_refusal(config, key->data, g_hash_table_lookup(reasons, key->data), error)) {
            return false;
        }
    }
    return true;
}

bool settle_collector(PjsimConfig *config, GError **error) {
    return shipped_collectors_are_whole(error) && settle_regions(config, error) && settle_handles(config, error) &&
           check_barrier(config, error) && check_options(config, error);
}
