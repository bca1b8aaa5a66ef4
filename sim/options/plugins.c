#include "sim/options/plugins.h"

#include <string.h>

#include "sim/util/error.h"
#include "sim/util/share.h"

typedef struct {
    GPtrArray *collectors;
    GArray *collector_choices, *barrier_choices;
    GError *error;
} Catalogue;

static void add_choice(GArray *choices, const char *name, const char *summary) {
    for (guint i = 0; i < choices->len; i++) {
        if (g_str_equal(g_array_index(choices, Choice, i).name, name)) {
            return;
        }
    }
    g_array_append_vals(choices, &(Choice){name, summary}, 1);
}

/* Lets help and errors work where the shipped files are missing. */
static const Collector *blank_collector(void) {
    static const char text[] = "[collector]\nsummary=\nbarriers=none\n[barrier none]\nsummary=\n";
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return descriptors_decode(DEFAULT_COLLECTOR, bytes, NULL);
}

static void *read_catalogue(G_GNUC_UNUSED void *unused) {
    Catalogue *all = g_new(Catalogue, 1);
    *all = (Catalogue){g_ptr_array_new(), g_array_new(true, true, sizeof(Choice)),
                       g_array_new(true, true, sizeof(Choice)), NULL};
    g_autofree char *share = share_path("");
    g_auto(GStrv) names = shipped_collector_names(share);
    for (char **name = names; *name && !all->error; name++) {
        const Collector *collector = collector_read_shipped(share, *name, &all->error);
        if (!collector && name != names) {
            break;
        }
        collector = collector ? collector : blank_collector();
        g_ptr_array_add(all->collectors, (void *)collector);
        add_choice(all->collector_choices, collector->name, collector->summary);
        for (const Barrier *barrier = collector->barriers; barrier->name; barrier++) {
            add_choice(all->barrier_choices, barrier->name, barrier->summary);
        }
    }
    g_ptr_array_add(all->collectors, NULL);
    return all;
}

static const Catalogue *catalogue(void) {
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, read_catalogue, NULL);
}

const Collector *const *shipped_collectors(void) { return (const Collector *const *)catalogue()->collectors->pdata; }

bool shipped_collectors_are_whole(GError **error) {
    return !catalogue()->error || refuse(error, "%s", catalogue()->error->message);
}

const Choice *collector_choices(void) { return (const Choice *)catalogue()->collector_choices->data; }

const Choice *barrier_choices(void) { return (const Choice *)catalogue()->barrier_choices->data; }

void config_use_collector(PjsimConfig *config, const Collector *collector) {
    collector_ref(collector);
    g_clear_pointer(&config->collector, collector_unref);
    config->collector = collector;
    const Barrier *wanted = config->wanted_barrier ? collector_barrier(collector, config->wanted_barrier) : NULL;
    config->barrier = wanted ? wanted : collector->barriers;
}

/* The barriers of every folder that has been read. Their names are taken as values of --barrier, so that a list can
 * name them, and settle_collector refuses them later with a collector that lacks them. */
static GHashTable *users_barriers;
G_LOCK_DEFINE_STATIC(users_barriers);

static void remember_barriers(const Collector *collector) {
    G_LOCK(users_barriers);
    users_barriers = users_barriers ? users_barriers : g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (const Barrier *barrier = collector->barriers; barrier->name; barrier++) {
        g_hash_table_add(users_barriers, g_strdup(barrier->name));
    }
    G_UNLOCK(users_barriers);
}

static bool is_users_barrier(const char *name) {
    G_LOCK(users_barriers);
    bool is_known = users_barriers && g_hash_table_contains(users_barriers, name);
    G_UNLOCK(users_barriers);
    return is_known;
}

static bool read_folder(PjsimConfig *config, const char *text, GError **error) {
    g_autofree char *share = share_path("");
    bool names_file = g_str_has_suffix(text, "/collector.ini") || g_str_equal(text, "collector.ini");
    g_autofree char *folder = names_file ? g_path_get_dirname(text) : g_strdup(text);
    g_autoptr(ConstCollector) collector = collector_read(share, folder, folder, error);
    if (collector) {
        remember_barriers(collector);
        config_use_collector(config, collector);
    }
    return collector != NULL;
}

/* A shipped name wins, so a folder of that name is written as ./NAME. */
bool read_collector(PjsimConfig *config, const char *text, GError **error) {
    unsigned index;
    if (!shipped_collectors_are_whole(error)) {
        return false;
    }
    bool is_path = strchr(text, '/') || g_file_test(text, G_FILE_TEST_EXISTS);
    if (!read_choice(collector_choices(), text, &index, is_path ? NULL : error)) {
        return is_path && read_folder(config, text, error);
    }
    config_use_collector(config, shipped_collectors()[index]);
    return true;
}

/* Whether it suits the collector is left open, since that may be chosen later. */
bool read_barrier(PjsimConfig *config, const char *text, GError **error) {
    char *name = g_ascii_strdown(text, -1);
    if (!collector_barrier(config->collector, name) && !is_users_barrier(name) &&
        !(shipped_collectors_are_whole(error) && read_choice(barrier_choices(), text, &(unsigned){0}, error))) {
        g_free(name);
        return false;
    }
    g_free(config->wanted_barrier);
    config->wanted_barrier = name;
    config_use_collector(config, config->collector);
    return true;
}
