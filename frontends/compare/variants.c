#include "frontends/compare/variants.h"

#include <string.h>

#include "frontends/common/lists.h"
#include "frontends/compare/sentences.h"
#include "sim/load/combination.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

static GStrv list_of(const Invocation *invocation, const char *option) {
    return invocation->lists[option_named(option) - option_table];
}

static void variant_clear(void *item) {
    Variant *variant = item;
    g_free(variant->name);
    pjsim_config_free(variant->config);
}

bool is_rival(const Variant *variant) { return !variant->is_baseline && barrier_sees_stores(variant->config->barrier); }

static bool names_barrier(const char *word, const Barrier *barrier) {
    return strcmp(word, LIST_DEFAULT) == 0 ? barrier->is_compared : g_ascii_strcasecmp(word, barrier->name) == 0;
}

static bool is_chosen(GStrv list, const Collector *collector, const Barrier *barrier) {
    bool is_alone = !collector->barriers[1].name;
    bool chosen = !list && barrier->is_compared;
    for (; list && *list; list++) {
        chosen |= names_barrier(*list, barrier);
    }
    return chosen || is_alone;
}

/* The configuration of a collector, with no barrier chosen. */
static bool add_collector(GPtrArray *configs, const Invocation *invocation, const char *option, const char *value,
                          GError **error) {
    g_autoptr(PjsimConfig) config = pjsim_config_copy(invocation->config);
    g_clear_pointer(&config->stats, g_free);
    g_clear_pointer(&config->report, g_free);
    config->regions = REGIONS_EXPLICIT;
    config->given[option_named("regions") - option_table] = false;
    if (strcmp(value, LIST_DEFAULT) != 0 && !pjsim_config_set(config, option, value, error)) {
        return false;
    }
    g_autoptr(PjsimConfig) settled = pjsim_config_copy(config);
    if (!settle_collector(settled, error)) {
        return false;
    }
    for (guint i = 0; i < configs->len; i++) {
        if (g_str_equal(((PjsimConfig *)configs->pdata[i])->collector->name, settled->collector->name)) {
            return true;
        }
    }
    g_ptr_array_add(configs, g_steal_pointer(&settled));
    return true;
}

static GPtrArray *choose_collectors(const Invocation *invocation, GError **error) {
    g_autoptr(GPtrArray) configs = g_ptr_array_new_with_free_func((GDestroyNotify)pjsim_config_free);
    GStrv list = list_of(invocation, "collector");
    for (char **name = list ? list : (char *[]){LIST_DEFAULT, NULL}; *name; name++) {
        if (!add_collector(configs, invocation, "collector", *name, error)) {
            return NULL;
        }
    }
    if (invocation->config->regions == REGIONS_INFERRED &&
        !add_collector(configs, invocation, "regions", "inferred", error)) {
        return NULL;
    }
    return g_steal_pointer(&configs);
}

static bool add_variant(GArray *variants, const PjsimConfig *common, const Barrier *barrier, guint family,
                        GError **error) {
    Variant variant = {
        .config = pjsim_config_copy(common), .family = family, .is_baseline = barrier == common->collector->baseline};
    g_array_append_val(variants, variant);
    return pjsim_config_set(variant.config, "barrier", barrier->name, error) && settle_collector(variant.config, error);
}

static bool add_family(GArray *variants, const PjsimConfig *common, GStrv wanted, GError **error) {
    const Collector *collector = common->collector;
    guint family = variants->len;
    bool added = !collector->baseline || add_variant(variants, common, collector->baseline, family, error);
    for (const Barrier *barrier = collector->barriers; barrier->name && added; barrier++) {
        if (barrier != collector->baseline && is_chosen(wanted, collector, barrier)) {
            added = add_variant(variants, common, barrier, family, error);
        }
    }
    return added;
}

static bool has_barrier(const Collector *collector, const char *word) {
    bool has = strcmp(word, LIST_DEFAULT) == 0;
    for (const Barrier *barrier = collector->barriers; barrier->name; barrier++) {
        has |= names_barrier(word, barrier);
    }
    return has;
}

/* A barrier may suit only some of the collectors. If it suits none, the first says why. */
static bool check_barrier(const char *word, const GPtrArray *configs, json_t *notes, GError **error) {
    bool is_used = false;
    for (guint i = 0; i < configs->len; i++) {
        const Collector *collector = ((const PjsimConfig *)configs->pdata[i])->collector;
        is_used |= has_barrier(collector, word);
        if (!has_barrier(collector, word) && !collector->infers_regions) {
            add_sentence(notes, "The barrier %s does not go with %s, so that pair is left out.", word, collector->name);
        }
    }
    g_autoptr(PjsimConfig) first = pjsim_config_copy(configs->pdata[0]);
    return is_used || (pjsim_config_set(first, "barrier", word, error) && settle_collector(first, error));
}

/* A user's collector is named by a path, which would not do as a JSON key or as part of a file's name. */
static char *short_name(const Collector *collector) {
    g_autofree char *last_part = g_path_get_basename(collector->name);
    return g_strcanon(g_steal_pointer(&last_part), G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-", '_');
}

static bool is_taken(const GArray *variants, const char *name) {
    bool taken = false;
    for (guint i = 0; i < variants->len; i++) {
        taken |= g_strcmp0(g_array_index(variants, Variant, i).name, name) == 0;
    }
    return taken;
}

static char *name_of(const GArray *variants, const Variant *variant, bool with_collector) {
    const PjsimConfig *config = variant->config;
    g_autofree char *collector = short_name(config->collector);
    GString *name = g_string_new(config->collector->infers_regions ? collector : config->barrier->name);
    if (with_collector && !config->collector->infers_regions) {
        g_string_printf(name, "%s+%s", collector, config->barrier->name);
    }
    while (is_taken(variants, name->str)) {
        g_string_append_c(name, '_');
    }
    return g_string_free(name, false);
}

/* Each variant writes its own traces: stores.gz becomes stores.trap.gz. */
static bool name_traces_for(PjsimConfig *config, const char *variant, GError **error) {
    for (const Option *option = option_table; option->name; option++) {
        g_autofree char *path = option->kind == OPTION_OUTPUT ? option_text(option, config) : NULL;
        if (!path) {
            continue;
        }
        if (is_standard_output(path)) {
            return refuse(error, "--%s: compare writes a file for each barrier, so it needs a name", option->name);
        }
        for (size_t end = strlen(path); end > 1 && path[end - 1] == '/'; end--) {
            path[end - 1] = '\0';
        }
        const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
        const char *ending = *name ? strchrnul(name + 1, '.') : name;
        g_autofree char *own = g_strdup_printf("%.*s.%s%s", (int)(ending - path), path, variant, ending);
        if (!option_set(option, config, own, error)) {
            return false;
        }
    }
    return true;
}

GArray *choose_variants(const Invocation *invocation, json_t *notes, GError **error) {
    g_autoptr(GPtrArray) configs = choose_collectors(invocation, error);
    g_autoptr(GArray) variants = g_array_new(false, true, sizeof(Variant));
    g_array_set_clear_func(variants, variant_clear);
    GStrv barriers = list_of(invocation, "barrier");
    bool chosen = configs != NULL;
    for (char **word = barriers; chosen && word && *word; word++) {
        chosen = check_barrier(*word, configs, notes, error);
    }
    guint collecting = 0;
    for (guint i = 0; chosen && i < configs->len; i++) {
        const PjsimConfig *config = configs->pdata[i];
        collecting += !config->collector->infers_regions;
        chosen = add_family(variants, config, barriers, error);
    }
    for (guint i = 0; chosen && i < variants->len; i++) {
        Variant *variant = &g_array_index(variants, Variant, i);
        variant->name = name_of(variants, variant, collecting > 1);
        chosen = name_traces_for(variant->config, variant->name, error);
    }
    return chosen ? g_steal_pointer(&variants) : NULL;
}
