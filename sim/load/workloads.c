#include "sim/load/workloads.h"

#include "sim/options/options.h"
#include "sim/util/error.h"
#include "sim/util/share.h"

/* Without its file the catalogue is empty. */
static GKeyFile *open_catalogue(void) {
    g_autofree char *path = share_path("workloads/catalogue.ini");
    GKeyFile *catalogue = g_key_file_new();
    g_key_file_load_from_file(catalogue, path, G_KEY_FILE_NONE, NULL);
    return catalogue;
}

/* All of them if `suite` is NULL. */
static GStrv names_in(const char *suite) {
    g_autoptr(GKeyFile) catalogue = open_catalogue();
    g_auto(GStrv) sections = g_key_file_get_groups(catalogue, NULL);
    GPtrArray *names = g_ptr_array_new();
    for (char **section = sections; *section; section++) {
        g_autofree char *its_suite = g_key_file_get_string(catalogue, *section, "suite", NULL);
        if (g_key_file_has_key(catalogue, *section, "summary", NULL) && (!suite || g_strcmp0(its_suite, suite) == 0)) {
            g_ptr_array_add(names, g_strdup(*section));
        }
    }
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, false);
}

GStrv workload_names(void) { return names_in(NULL); }

GStrv workload_suite_names(const char *suite) { return names_in(suite); }

char *workload_summary(const char *name) {
    g_autoptr(GKeyFile) catalogue = open_catalogue();
    return g_key_file_get_string(catalogue, name, "summary", NULL);
}

char *workload_path(const char *name) {
    g_autoptr(GKeyFile) catalogue = open_catalogue();
    g_autofree char *source = g_key_file_get_string(catalogue, name, "source", NULL);
    g_autofree char *path = g_build_filename("workloads", source ? source : "classes", NULL);
    return g_key_file_has_key(catalogue, name, "summary", NULL) ? share_path(path) : NULL;
}

/* Unless the user has said where else the JARs are. */
static bool check_installed(GKeyFile *catalogue, const char *name, const PjsimConfig *config, GError **error) {
    g_autofree char *package = g_key_file_get_string(catalogue, name, "package", NULL);
    g_autofree char *class_path = g_key_file_get_string(catalogue, name, "class-path", NULL);
    g_auto(GStrv) jars = g_strsplit(package && class_path && !config->class_path ? class_path : "", ":", -1);
    for (char **jar = jars; *jar; jar++) {
        if (!g_file_test(*jar, G_FILE_TEST_EXISTS)) {
            return refuse(error,
                          "%s needs %s: run scripts/setup --programs, install Debian's package %s, or give the "
                          "JAR with --class-path",
                          name, *jar, package);
        }
    }
    return true;
}

static bool apply_section(GKeyFile *catalogue, const char *section, PjsimConfig *config, GError **error) {
    g_auto(GStrv) keys = g_key_file_get_keys(catalogue, section, NULL, NULL);
    for (char **key = keys; key && *key; key++) {
        const Option *option = g_str_equal(*key, "suite") ? NULL : option_named(*key);
        g_autofree char *value = g_key_file_get_string(catalogue, section, *key, NULL);
        if (option && value && !option_given(option, config) && !option_set(option, config, value, error)) {
            return false;
        }
    }
    return true;
}

bool workload_configure(const char *name, const char *const *arguments, PjsimConfig *config, GError **error) {
    g_autoptr(GKeyFile) catalogue = open_catalogue();
    for (; arguments && *arguments; arguments++) {
        g_autofree char *section = g_strdup_printf("%s %s", name, *arguments);
        if (!apply_section(catalogue, section, config, error)) {
            return false;
        }
    }
    return check_installed(catalogue, name, config, error) && apply_section(catalogue, name, config, error);
}
