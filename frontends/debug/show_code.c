/* Frames, source lines and instructions. */
#include <string.h>

#include "frontends/debug/code_map.h"
#include "frontends/debug/commands.h"
#include "frontends/debug/views.h"

enum { LISTED_LINES = 10, USUAL_FRAMES = 50, LONGEST_INSTRUCTION = 1 << 16, INSTRUCTIONS_AROUND = 8 };

char *place_text(const Image *image, const SourcePlace *place, uint32_t pc) {
    if (place && place->function && place->line) {
        const char *slash = g_str_has_prefix(place->file, "firmware/") ? strrchr(place->file, '/') : NULL;
        return g_strdup_printf("%s at %s:%u", place->function, slash ? slash + 1 : place->file, place->line);
    }
    return describe_pc(image, pc);
}

static CodePlace code_place(const SourcePlace *place) {
    return place ? (CodePlace){place->function, place->file, place->line} : (CodePlace){0};
}

const char *source_line(Debugger *debugger, const SourcePlace *place) {
    return sources_line(debugger->sources, code_place(place));
}

Disassembly instruction_at(const Cpu *cpu, uint32_t pc) {
    uint8_t first;
    cpu_peek_bytes(cpu, pc, &first, 1);
    size_t size = first == OP_tableswitch || first == OP_lookupswitch ? LONGEST_INSTRUCTION : 2 * WORD;
    g_autofree uint8_t *code = g_malloc(size);
    cpu_peek_bytes(cpu, pc, code, size);
    return disassemble(code, size, pc);
}

void show_instruction(Debugger *debugger, uint32_t pc, bool is_next) {
    say(debugger, "%s 0x%08x  %s\n", is_next ? "=>" : "  ", pc, instruction_at(debugger->cpu, pc).text);
}

void show_line(Debugger *debugger, const Frame *frame) {
    const char *text = source_line(debugger, frame->place);
    if (text) {
        say(debugger, "%-6u%s\n", frame->place->line, text);
    } else {
        show_instruction(debugger, frame_numbered(debugger, 0)->pc, true);
    }
}

static void show_frame(Debugger *debugger, unsigned number) {
    static const char *const kinds[] = {[FRAME_IN_JAVA] = "Java", [FRAME_IN_C] = "C", [FRAME_IN_HANDLER] = "C"};
    const Frame *frame = frame_numbered(debugger, number);
    g_autofree char *place = place_text(debugger->image, frame->place, frame->pc);
    bool is_inlined = frame->place && frame->place->inlined_at;
    say(debugger, "%s #%-3u%-5s%s%s\n", number == debugger->selected ? "=>" : "  ", number, kinds[frame->kind], place,
        is_inlined                        ? " (inlined)"
        : frame->kind == FRAME_IN_HANDLER ? " (entered by a trap)"
                                          : "");
}

/* What lies below the user's outermost function is only the firmware's start-up. */
static guint frames_of_interest(const Debugger *debugger) {
    guint count = debugger->frames->len;
    while (count > 0 && !code_is_own(debugger->guest, frame_numbered(debugger, count - 1)->pc)) {
        count--;
    }
    return count ? count : debugger->frames->len;
}

bool do_backtrace(Debugger *debugger, const char *text, GError **error) {
    uint64_t most = UINT64_MAX;
    if (!g_str_equal(text, "all") && !parse_count(text, USUAL_FRAMES, &most, error)) {
        return false;
    }
    guint count = *text ? debugger->frames->len : frames_of_interest(debugger);
    for (unsigned i = 0; i < MIN(most, count); i++) {
        show_frame(debugger, i);
    }
    if (most < count) {
        say(debugger, "... 'backtrace all' shows the rest\n");
    }
    return true;
}

static bool select_frame(Debugger *debugger, uint64_t number) {
    debugger->selected = number;
    debugger->listed = (CodePlace){0};
    show_frame(debugger, number);
    if (source_line(debugger, selected_frame(debugger)->place)) {
        show_line(debugger, selected_frame(debugger));
    }
    return true;
}

bool do_frame(Debugger *debugger, const char *text, GError **error) {
    uint64_t number = debugger->selected;
    if (*text && (!parse_number(text, &number, NULL) || number >= debugger->frames->len)) {
        return refuse(error, "there is no frame '%s'; they run from 0 to %u", text, debugger->frames->len - 1);
    }
    return select_frame(debugger, number);
}

bool do_up(Debugger *debugger, const char *text, GError **error) {
    uint64_t count, room = debugger->frames->len - 1 - debugger->selected;
    return parse_count(text, 1, &count, error) && (room || refuse(error, "this is the outermost frame")) &&
           select_frame(debugger, debugger->selected + MIN(count, room));
}

bool do_down(Debugger *debugger, const char *text, GError **error) {
    uint64_t count, room = debugger->selected;
    return parse_count(text, 1, &count, error) && (room || refuse(error, "this is the innermost frame")) &&
           select_frame(debugger, debugger->selected - MIN(count, room));
}

/* A line need not have code to be listed, so only the file is looked up. */
static bool parse_listed(Debugger *debugger, const char *text, CodePlace *place, GError **error) {
    size_t digits = strlen(text);
    while (digits > 0 && g_ascii_isdigit(text[digits - 1])) {
        digits--;
    }
    bool has_line = text[digits] && (digits == 0 || text[digits - 1] == ':');
    g_autofree char *start = has_line ? g_strdup_printf("%.*s1", (int)digits, text) : g_strdup(text);
    g_autoptr(GArray) locations = parse_location(debugger, start, error);
    if (locations) {
        *place = code_place(g_array_index(locations, Location, 0).place);
        place->line = has_line ? MIN(g_ascii_strtoull(text + digits, NULL, 10), INT32_MAX) : place->line;
    }
    return locations != NULL;
}

bool do_list(Debugger *debugger, const char *text, GError **error) {
    const CodePlace here = code_place(selected_frame(debugger)->place);
    g_auto(GStrv) range = g_strsplit(text, ",", 2);
    bool goes_on = debugger->listed.file && (!*text || g_str_equal(text, "-"));
    CodePlace first = goes_on ? debugger->listed : here;
    uint64_t last = 0;
    if ((*text && !g_str_equal(text, "-") && !parse_listed(debugger, g_strstrip(range[0]), &first, error)) ||
        (*text && range[1] && !parse_count(g_strstrip(range[1]), 0, &last, error))) {
        return false;
    }
    const SourceFile *file = sources_file(debugger->sources, first);
    if (!file || !file->count) {
        return refuse(error, "the source of %s is not to be found; 'disassemble' shows its code",
                      file ? file->name : "this place");
    }
    uint32_t count = file->count - !*file->lines[file->count - 1];
    uint32_t back = g_str_equal(text, "-") ? 2 * LISTED_LINES : goes_on || last ? 0 : LISTED_LINES / 2;
    first.line = first.line > back ? first.line - back : 1;
    if (first.line > count) {
        return refuse(error, "%s has only %u lines", file->name, count);
    }
    last = MIN(last ? last : first.line + LISTED_LINES - 1, count);
    for (; first.line <= last; first.line++) {
        bool is_here = first.line == here.line && first.file == here.file;
        say(debugger, "%s %-5u%s\n", is_here ? "=>" : "  ", first.line, file->lines[first.line - 1]);
    }
    debugger->listed = first;
    return true;
}

static GArray *instruction_starts(const Cpu *cpu, uint32_t start, uint32_t bytes) {
    GArray *starts = g_array_new(false, false, sizeof(uint32_t));
    for (uint32_t pc = start; pc - start < bytes; pc += instruction_at(cpu, pc).length) {
        g_array_append_val(starts, pc);
    }
    return starts;
}

bool do_disassemble(Debugger *debugger, const char *text, GError **error) {
    g_autoptr(GArray) locations = *text ? parse_location(debugger, text, error) : NULL;
    if (*text && !locations) {
        return false;
    }
    uint32_t wanted = locations ? g_array_index(locations, Location, 0).pc : selected_frame(debugger)->pc;
    const ImageSymbol *symbol = image_symbol_at(debugger->image, wanted);
    bool has_symbol = symbol && symbol->kind == SYMBOL_CODE;
    g_autoptr(GArray) starts = instruction_starts(debugger->cpu, has_symbol ? symbol->address : wanted,
                                                  has_symbol ? symbol->size : INSTRUCTIONS_AROUND * WORD);
    guint centre = 0;
    while (centre + 1 < starts->len && g_array_index(starts, uint32_t, centre + 1) <= wanted) {
        centre++;
    }
    guint around = has_symbol && symbol->address == wanted && *text ? starts->len : INSTRUCTIONS_AROUND;
    const SourcePlace *shown = NULL;
    for (guint i = centre - MIN(centre, around); i < MIN(centre + around + 1, starts->len); i++) {
        uint32_t pc = g_array_index(starts, uint32_t, i);
        const SourcePlace *place = visible_place(image_place_at(debugger->image, pc));
        if (place != shown && source_line(debugger, place)) {
            g_autofree char *line = g_strstrip(g_strdup(source_line(debugger, place)));
            g_autofree char *file = g_path_get_basename(place->file);
            say(debugger, "%s:%u  %s\n", file, place->line, line);
        }
        shown = place;
        show_instruction(debugger, pc, *text ? pc == frame_numbered(debugger, 0)->pc : i == centre);
    }
    return true;
}
