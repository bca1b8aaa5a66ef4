/* Reads the places that break, until, list and disassemble take. */
#include <string.h>

#include "frontends/debug/code_map.h"
#include "frontends/debug/expression.h"
#include "frontends/debug/views.h"
#include "sim/options/suggest.h"

static GArray *at_address(Debugger *debugger, const char *text, GError **error) {
    Value address;
    if (!evaluate(debugger, text, &address, error)) {
        return NULL;
    }
    Location location = {address.number, visible_place(image_place_at(debugger->image, address.number))};
    return g_array_append_val(g_array_new(false, false, sizeof(Location)), location);
}

static GArray *refuse_name(Debugger *debugger, const char *kind, const char *name, GError **error) {
    g_autoptr(GPtrArray) names = code_names(debugger->image);
    g_autoptr(GPtrArray) lower = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < names->len; i++) {
        const char *dot = strchr(name, '.') ? NULL : strrchr(names->pdata[i], '.');
        g_ptr_array_add(lower, g_ascii_strdown(dot ? dot + 1 : names->pdata[i], -1));
    }
    g_ptr_array_add(lower, NULL);
    const char *meant = suggest(name, (const char *const *)lower->pdata);
    guint index;
    if (meant && g_ptr_array_find(lower, meant, &index)) {
        refuse(error, "no %s '%s' has code in this program; did you mean %s?", kind, name, (char *)names->pdata[index]);
    } else {
        refuse(error, "no %s '%s' has code in this program (only what can run is linked)", kind, name);
    }
    return NULL;
}

/* A bare number is a line of the file last listed, or of the selected frame's, or of main's. */
static const char *present_file(const Debugger *debugger) {
    const SourcePlace *place = selected_frame(debugger)->place;
    if (debugger->listed.file) {
        return debugger->listed.file;
    }
    if (!place || timeline_at_end(debugger->timeline) || !debugger->position.moment) {
        place = image_place_at(debugger->image, code_main(debugger->image));
    }
    return place ? place->file : "";
}

static GArray *at_line(Debugger *debugger, const char *file, uint32_t line, GError **error) {
    g_autoptr(GArray) locations = find_line(debugger->image, file, &line);
    if (locations->len) {
        return g_steal_pointer(&locations);
    }
    g_autoptr(GArray) first = find_line(debugger->image, file, &(uint32_t){1});
    if (!*file) {
        refuse(error, "this image has no source lines; give an address, as in *0x100");
    } else if (first->len) {
        refuse(error, "%s has no code at line %u or after it", file, line);
    } else {
        refuse_name(debugger, "file", file, error);
    }
    return NULL;
}

GArray *parse_location(Debugger *debugger, const char *text, GError **error) {
    if (!*text || *text == '*') {
        return at_address(debugger, *text ? text + 1 : "$pc", error);
    }
    if (g_str_has_prefix(text, "0x")) {
        return at_address(debugger, text, error);
    }
    const char *colon = strrchr(text, ':');
    guint64 line;
    if (g_ascii_string_to_unsigned(colon ? colon + 1 : text, 10, 0, UINT32_MAX, &line, NULL)) {
        g_autofree char *file = colon ? g_strndup(text, colon - text) : g_strdup(present_file(debugger));
        g_autofree char *java = g_strconcat(file, ".java", NULL);
        return at_line(debugger, colon && !strchr(file, '.') ? java : file, line, error);
    }
    g_autoptr(GArray) locations = find_function(debugger->guest, colon ? colon + 1 : text);
    return locations->len ? g_steal_pointer(&locations) : refuse_name(debugger, "function or method", text, error);
}
