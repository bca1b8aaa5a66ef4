#include "frontends/common/lists.h"

#include <inttypes.h>
#include <string.h>

#include "sim/options/numbers.h"
#include "sim/util/error.h"

enum { LONGEST_RANGE = 100000 };

/* Some values have commas of their own: the pair 12,4, the number 1,000,000, or a file's name. */
static bool is_one_value(const Option *option, const char *text) {
    uint64_t number;
    switch (option->kind) {
    case OPTION_PAIR:
        return !strchr(text, ':');
    case OPTION_NUMBER:
    case OPTION_SIZE:
        return strstr(text, ",0") && parse_size(text, &number, NULL);
    case OPTION_INPUT:
    case OPTION_COLLECTOR:
        return g_file_test(text, G_FILE_TEST_EXISTS);
    default:
        return !*text;
    }
}

static bool add_range(GPtrArray *values, const Option *option, const char *text, GError **error) {
    g_auto(GStrv) ends = g_strsplit(text, "..", 2);
    uint64_t first, last;
    if (!parse_number(ends[0], &first, NULL) || !parse_number(ends[1], &last, NULL) || first > last ||
        last - first >= LONGEST_RANGE) {
        return refuse(error, "--%s: '%s' is not a rising range of at most %s numbers", option->name, text,
                      grouped(LONGEST_RANGE).text);
    }
    for (uint64_t step = 0; step <= last - first; step++) {
        g_ptr_array_add(values, g_strdup_printf("%" PRIu64, first + step));
    }
    return true;
}

static bool split_values(GPtrArray *values, const Option *option, const char *text, GError **error) {
    if (is_one_value(option, text)) {
        g_ptr_array_add(values, g_strdup(text));
        return true;
    }
    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    for (char **item = items; *item; item++) {
        bool is_range = (option->kind == OPTION_NUMBER || option->kind == OPTION_HEX) && strstr(*item, "..");
        if (!is_range) {
            g_ptr_array_add(values, g_strdup(g_strstrip(*item)));
        } else if (!add_range(values, option, *item, error)) {
            return false;
        }
    }
    return true;
}

bool list_extend(GStrv *list, const Option *option, const char *text, GError **error) {
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(PjsimConfig) scratch = pjsim_config_new();
    if (!split_values(values, option, text, error)) {
        return false;
    }
    guint count = *list ? g_strv_length(*list) : 0;
    *list = g_renew(char *, *list, count + values->len + 1);
    (*list)[count] = NULL;
    for (guint i = 0; i < values->len; i++) {
        const char *value = values->pdata[i];
        bool is_default = !option_choices(option) && strcmp(value, LIST_DEFAULT) == 0;
        if (!is_default && !option_set(option, scratch, value, error)) {
            return false;
        }
        (*list)[count++] = g_strdup(value);
        (*list)[count] = NULL;
    }
    return true;
}

bool is_switch_value(const char *word) {
    return word &&
           g_regex_match_simple("^(?<answer>on|off|yes|no|true|false|" LIST_DEFAULT ")(,(?&answer))*$", word, 0, 0);
}
