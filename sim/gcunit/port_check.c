#include "sim/gcunit/port_check.h"

#include <stdlib.h>
#include <string.h>

#include "gcunit/ports.h"
#include "sim/options/suggest.h"
#include "sim/util/error.h"

typedef struct {
    const char *name, *direction;
    int width;
} Port;

#define INPUT(name, width) {#name, "input", width},
#define OUTPUT(name, width) {#name, "output", width},
static const Port ports[] = {INPUT(clk, 1) GCUNIT_INPUTS(INPUT) GCUNIT_OUTPUTS(OUTPUT)};

static bool refuse_unknown(const char *name, GError **error) {
    const char *names[G_N_ELEMENTS(ports) + 1] = {NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(ports); i++) {
        names[i] = ports[i].name;
    }
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    const char *meant = suggest(name, names);
    return meant ? refuse(error, "a barrier unit has no port '%s'; did you mean '%s'?", name, meant)
                 : refuse(error, "a barrier unit has no port '%s'; the ports are %s", name, list);
}

static bool check_port(const Port *found, GError **error) {
    for (const Port *port = ports; port < ports + G_N_ELEMENTS(ports); port++) {
        if (strcmp(port->name, found->name) != 0) {
            continue;
        }
        if (strcmp(port->direction, found->direction) != 0) {
            return refuse(error, "port '%s' must be an %s, not an %s", port->name, port->direction, found->direction);
        }
        return port->width == found->width ||
               refuse(error, "port '%s' must have a width of %d, not %d", port->name, port->width, found->width);
    }
    return refuse_unknown(found->name, error);
}

static int fetch_number(const GMatchInfo *match, const char *group) {
    g_autofree char *text = g_match_info_fetch_named(match, group);
    return text ? atoi(text) : 0;
}

/* A port is declared as VL_IN8(&gce,0,0). An array, a real or a string looks different. */
static bool check_declaration(const char *name, const char *line, GError **error) {
    g_autoptr(GRegex) pattern =
        g_regex_new("VL_(?<way>INOUT|IN|OUT)\\w*\\(&\\w+,(?<msb>-?\\d+),(?<lsb>-?\\d+)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, line, 0, &match)) {
        return refuse(error, "port '%s' must be a plain vector of bits", name);
    }
    g_autofree char *way = g_match_info_fetch_named(match, "way");
    Port found = {name,
                  strcmp(way, "INOUT") == 0 ? "inout"
                  : strcmp(way, "IN") == 0  ? "input"
                                            : "output",
                  abs(fetch_number(match, "msb") - fetch_number(match, "lsb")) + 1};
    return check_port(&found, error);
}

bool check_ports(const char *header, GError **error) {
    const char *start = strstr(header, "// PORTS"), *end = start ? strstr(start, "// CELLS") : NULL;
    if (!end) {
        return refuse(error, "this version of Verilator declares ports in a way that pjsim does not know");
    }
    g_autofree char *section = g_strndup(start, end - start);
    g_autoptr(GRegex) pattern = g_regex_new("^ *[^/ ].*&(\\w+).*;$", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    bool has_trap = false;
    for (g_regex_match(pattern, section, 0, &match); g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *line = g_match_info_fetch(match, 0);
        g_autofree char *name = g_match_info_fetch(match, 1);
        if (!check_declaration(name, line, error)) {
            return false;
        }
        has_trap |= strcmp(name, "trap") == 0;
    }
    return has_trap || refuse(error, "port 'trap' is missing: a barrier unit needs `output [2:0] trap`");
}
