/* Reads and writes the value of one option, by its kind. */
#include <inttypes.h>
#include <string.h>

#include "sim/options/numbers.h"
#include "sim/options/options.h"
#include "sim/options/plugins.h"
#include "sim/options/suggest.h"
#include "sim/util/error.h"

enum { MOST_MULTIPLE = 1000 };

void *option_field(const Option *option, const PjsimConfig *config) {
    return (option->is_command_flag ? (char *)config->command : (char *)config) + option->field;
}

static char *number_text(const Option *option, uint64_t value) {
    switch (option->kind) {
    case OPTION_SIZE:
        return g_strdup(exact_size(value).text);
    case OPTION_HEX:
        return g_strdup_printf("0x%" PRIx64, value);
    default:
        return g_strdup_printf("%" PRIu64, value);
    }
}

static bool read_flag(const char *text, bool *flag, GError **error) {
    static const char *const yes[] = {"yes", "true", "on", "1", NULL}, *const no[] = {"no", "false", "off", "0", NULL};
    g_autofree char *lower = g_ascii_strdown(text, -1);
    if (!g_strv_contains(yes, lower) && !g_strv_contains(no, lower)) {
        return refuse(error, "'%s' is neither yes nor no", text);
    }
    *flag = g_strv_contains(yes, lower);
    return true;
}

const Choice *option_choices(const Option *option) {
    return option->kind == OPTION_COLLECTOR ? collector_choices()
           : option->kind == OPTION_BARRIER ? barrier_choices()
                                            : option->choices;
}

bool read_choice(const Choice *choices, const char *text, unsigned *index, GError **error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const Choice *choice = choices; choice->name; choice++) {
        if (g_ascii_strcasecmp(choice->name, text) == 0) {
            *index = choice - choices;
            return true;
        }
        g_ptr_array_add(names, (char *)choice->name);
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
    const char *meant = suggest(text, (const char *const *)names->pdata);
    return meant ? refuse(error, "'%s' is not one of %s; did you mean %s?", text, list, meant)
                 : refuse(error, "'%s' is not one of %s", text, list);
}

static bool read_number(const Option *option, const char *text, uint64_t *number, GError **error) {
    uint64_t value;
    if (!(option->kind == OPTION_SIZE ? parse_size : parse_number)(text, &value, error)) {
        return false;
    }
    bool too_small = value < option->least;
    if (too_small || (option->most && value > option->most)) {
        g_autofree char *limit = number_text(option, too_small ? option->least : option->most);
        return refuse(error, "'%s' is too %s: the %s is %s", text, too_small ? "small" : "large",
                      too_small ? "least" : "most", limit);
    }
    if (option->power_of_two && (value & (value - 1))) {
        return refuse(error, "'%s' is not a power of two", text);
    }
    *number = value;
    return true;
}

static bool read_pair(const Option *option, const char *text, NumberPair *pair, GError **error) {
    g_auto(GStrv) parts = g_strsplit_set(text, ",:/", -1);
    if (g_strv_length(parts) != 2) {
        return refuse(error, "'%s' is not two numbers, %s", text, option->placeholder);
    }
    NumberPair value;
    if (!read_number(option, parts[0], &value.first, error) || !read_number(option, parts[1], &value.second, error)) {
        return false;
    }
    *pair = value;
    return true;
}

static bool read_text(const Option *option, const char *text, char **field, GError **error) {
    if (!*text) {
        return refuse(error, "the value is empty");
    }
    char *copy = option->repeats && *field ? g_strconcat(*field, "\n", text, NULL) : g_strdup(text);
    g_free(*field);
    *field = copy;
    return true;
}

static bool is_multiple(const char *text) {
    return g_regex_match_simple("^[-+0-9.]*x$", text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static bool read_size_or_multiple(const Option *option, const char *text, PjsimConfig *config, GError **error) {
    char *end;
    double multiple = is_multiple(text) ? g_ascii_strtod(text, &end) : 0;
    if (is_multiple(text) && (multiple < 1 || multiple > MOST_MULTIPLE || strlen(end) != 1)) {
        return refuse(error, "'%s' is not a multiple from 1x to %dx", text, MOST_MULTIPLE);
    }
    uint64_t size = 0;
    if (!is_multiple(text) && !read_number(option, text, &size, error)) {
        return false;
    }
    *(uint64_t *)option_field(option, config) = size;
    config->heap_multiple = multiple;
    config->peak_live_bytes = 0;
    return true;
}

static bool read_value(const Option *option, const char *text, PjsimConfig *config, GError **error) {
    void *field = option_field(option, config);
    if (option->takes_multiple) {
        return read_size_or_multiple(option, text, config, error);
    }
    switch (option->kind) {
    case OPTION_COLLECTOR:
        return read_collector(config, text, error);
    case OPTION_BARRIER:
        return read_barrier(config, text, error);
    case OPTION_FLAG:
        return read_flag(text, field, error);
    case OPTION_CHOICE:
        return read_choice(option->choices, text, field, error);
    case OPTION_NUMBER:
    case OPTION_HEX:
    case OPTION_SIZE:
        return read_number(option, text, field, error);
    case OPTION_PAIR:
        return read_pair(option, text, field, error);
    default:
        return read_text(option, text, field, error);
    }
}

bool option_set(const Option *option, PjsimConfig *config, const char *text, GError **error) {
    if (!read_value(option, text, config, error)) {
        g_prefix_error(error, "--%s: ", option->name);
        return false;
    }
    config->given[option - option_table] = true;
    return true;
}

bool option_given(const Option *option, const PjsimConfig *config) { return config->given[option - option_table]; }

bool option_has_value(const Option *option, const PjsimConfig *config) {
    return option->kind == OPTION_FLAG || option_choices(option) || option->initial || option_given(option, config);
}

uint64_t option_number(const Option *option, const PjsimConfig *config) {
    if (option->follows && !option_given(option, config)) {
        return option_number(option_named(option->follows), config);
    }
    const void *field = option_field(option, config);
    switch (option->kind) {
    case OPTION_FLAG:
        return *(const bool *)field;
    case OPTION_CHOICE:
        return *(const unsigned *)field;
    default:
        return *(const uint64_t *)field;
    }
}

char *multiple_text(double multiple) {
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strconcat(g_ascii_formatd(digits, sizeof digits, "%.15g", multiple), "x", NULL);
}

char *option_text(const Option *option, const PjsimConfig *config) {
    if (!option_has_value(option, config)) {
        return NULL;
    }
    if (option->takes_multiple && !option_number(option, config)) {
        return multiple_text(config->heap_multiple);
    }
    const void *field = option_field(option, config);
    switch (option->kind) {
    case OPTION_FLAG:
        return g_strdup(option_number(option, config) ? "yes" : "no");
    case OPTION_COLLECTOR:
        return g_strdup(config->collector->name);
    case OPTION_BARRIER:
        return g_strdup(config->wanted_barrier ? config->wanted_barrier : config->barrier->name);
    case OPTION_CHOICE:
        return g_strdup(option->choices[option_number(option, config)].name);
    case OPTION_NUMBER:
    case OPTION_HEX:
    case OPTION_SIZE:
        return number_text(option, option_number(option, config));
    case OPTION_PAIR:
        return g_strdup_printf("%" PRIu64 ",%" PRIu64, ((const NumberPair *)field)->first,
                               ((const NumberPair *)field)->second);
    default:
        return g_strdup(*(char *const *)field);
    }
}
