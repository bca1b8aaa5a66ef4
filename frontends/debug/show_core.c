/* The core's registers, stack cache and counters. */
#include <string.h>

#include "frontends/debug/commands.h"
#include "frontends/debug/symbols.h"
#include "frontends/debug/views.h"
#include "frontends/explain/policy.h"
#include "sim/guest/stack.h"
#include "sim/load/settings.h"

enum { STACK_CACHE_ENTRIES = 64 };

static void decode_psr(GString *text, uint32_t psr) {
    static const struct {
        uint32_t bit;
        const char *name;
    } flags[] = {{PSR_SU, "SU privileged"},     {PSR_IE, "IE interrupts"},        {PSR_GCE, "GCE page-based barrier"},
                 {PSR_FLE, "FLE folding"},      {PSR_DRE, "DRE dribbler"},        {PSR_ICE, "ICE instruction cache"},
                 {PSR_DCE, "DCE data cache"},   {PSR_FPE, "FPE floating point"},  {PSR_AEM, "AEM errors masked"},
                 {PSR_ACE, "ACE range checks"}, {PSR_CAC, "CAC on every access"}, {PSR_BM8, "BM8 8-bit fetches"},
                 {PSR_DRT, "DRT drem traps"}};
    g_string_append_printf(text, "interrupt level %u, watermarks %u and %u; on:", psr & PSR_PIL, PSR_LOW_WATERMARK(psr),
                           PSR_HIGH_WATERMARK(psr));
    for (size_t i = 0, shown = 0; i < G_N_ELEMENTS(flags); i++) {
        if (psr & flags[i].bit) {
            g_string_append_printf(text, "%s%s%s", shown ? "," : "", shown % 3 ? " " : "\n", flags[i].name);
            shown++;
        }
    }
}

static void decode_gc_config(GString *text, const PjsimConfig *config, uint32_t value) {
    GcUnitCars cars = core_config(config).cars;
    g_autofree char *pairs = describe_pairs(value & WB_VECTOR_MASK, config->tags);
    g_string_append_printf(text, "SPACE_MASK 0x%03x, CAR_MASK 0x%02x, WB_VECTOR 0x%04x\ntraps on %s",
                           gcunit_space_bits(cars, value) >> space_field_shift(cars),
                           gcunit_car_bits(cars, value) >> car_field_shift(cars), value & WB_VECTOR_MASK, pairs);
}

static const char *plain_meaning(const Debugger *debugger, const char *name) {
    static const char *const meanings[][2] = {
        {"optop", "the first free word of the stack"},          {"vars", "local variable 0"},
        {"frame", "the return address of this method or trap"}, {"sc_bottom", "the oldest word in the stack cache"},
        {"const_pool", "the running class's constants"},        {"trapbase", "the trap table"},
        {"global0", "C's stack for arrays and structures"},     {"global1", "what C returns"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(meanings); i++) {
        if (g_str_equal(meanings[i][0], name)) {
            return meanings[i][1];
        }
    }
    const PjsimConfig *config = debugger->machine->config;
    bool is_mask = g_str_equal(name, "global3") && barrier_tests_mask(config->collector, config->barrier);
    return is_mask ? "the software barrier's mask" : "";
}

static void show_register(Debugger *debugger, const char *name, uint32_t value) {
    g_autoptr(GString) text = g_string_new(plain_meaning(debugger, name));
    g_autofree char *named = NULL;
    if (g_str_equal(name, "pc")) {
        named = place_text(debugger->image, frame_numbered(debugger, 0)->place, value);
    } else if (g_str_equal(name, "psr")) {
        decode_psr(text, value);
    } else if (g_str_equal(name, "gc_config")) {
        decode_gc_config(text, debugger->machine->config, value);
    } else if (g_str_equal(name, "oplim")) {
        g_string_append(text, value & OPLIM_ENABLE ? "the stack's limit, which is checked" : "not checked");
    } else if (g_str_has_prefix(name, "lockaddr") && value) {
        named = reference_text(debugger, value);
    } else if (g_str_has_prefix(name, "lockcount") && value) {
        g_string_append_printf(text, "held %u deep%s%s", value & LOCKCOUNT_COUNT,
                               value & LOCKCOUNT_WANT ? ", wanted" : "",
                               value & LOCKCOUNT_CACHED_ONLY ? ", recorded only here" : "");
    }
    g_string_replace(text, "\n", "\n                        ", 0);
    g_autofree char *line = g_strdup_printf("%-11s 0x%08x  %s%s", name, value, text->str, named ? named : "");
    say(debugger, "%s\n", g_strchomp(line));
}

bool info_registers(Debugger *debugger, const char *text, GError **error) {
    CpuRegisters registers = cpu_registers(debugger->cpu);
    const char *wanted = text + (*text == '$');
    unsigned shown = 0;
    for (const RegisterName *each = register_names; each->name; each++) {
        uint32_t value = register_value(&registers, each);
        bool is_idle = !value && (g_str_has_prefix(each->name, "user") || g_str_has_prefix(each->name, "brk"));
        if (*text ? g_ascii_strcasecmp(each->name, wanted) == 0 : !is_idle) {
            show_register(debugger, each->name, value);
            shown++;
        }
    }
    return shown || refuse(error, "there is no register '%s'", text);
}

static bool holds_reference(const Guest *guest, const Frame *frame, uint32_t address) {
    uint32_t map = guest_stack_map(guest, frame->pc);
    while (map < guest->image_end && guest_word(guest, map) < frame->vars - address) {
        map += WORD;
    }
    return guest_word(guest, map) == frame->vars - address;
}

static char *describe_java_word(Debugger *debugger, const Frame *frame, uint32_t address) {
    const Guest *guest = debugger->guest;
    uint32_t local = (frame->vars - address) / WORD;
    g_autoptr(GArray) variables = guest_variables(guest, frame->pc);
    for (guint i = 0; i < variables->len; i++) {
        const GuestField *variable = &g_array_index(variables, GuestField, i);
        if (variable->word == local) {
            Value value = value_of_variable(guest, frame, variable);
            g_autofree char *text = value_text(debugger, &value, 0);
            return g_strdup_printf("local %u: %s = %s", local, variable->name, text);
        }
    }
    g_autofree char *role = address > frame->frame ? g_strdup_printf("local %u", local) : g_strdup("operand");
    g_autofree char *object =
        holds_reference(guest, frame, address) ? reference_text(debugger, guest_word(guest, address)) : NULL;
    return g_strjoin(": ", role, object, NULL);
}

static char *describe_word(Debugger *debugger, const Frame *frame, uint32_t address) {
    static const char *const saved[] = {"saved PSR",   "return address",   "saved VARS",
                                        "saved FRAME", "saved CONST_POOL", "method"};
    uint32_t index = (frame->frame + FRAME_MARK - address) / WORD;
    if (frame->kind == FRAME_IN_HANDLER && index < TRAP_FRAME_BYTES / WORD) {
        return g_strdup(saved[index]);
    }
    if (frame->kind == FRAME_IN_JAVA) {
        return index > 0 && index <= FRAME_CONTEXT_WORDS ? g_strdup(saved[index])
                                                         : describe_java_word(debugger, frame, address);
    }
    return frame->kind == FRAME_IN_C ? g_strdup_printf("local %u", (frame->vars - address) / WORD) : g_strdup("");
}

/* The highest address of a frame's own words. A trap's operands stay with the code that trapped. */
static uint32_t frame_top(const Frame *frame) {
    return frame->kind == FRAME_IN_HANDLER ? frame->frame + FRAME_MARK : frame->vars;
}

bool info_stack_cache(Debugger *debugger, G_GNUC_UNUSED const char *text, G_GNUC_UNUSED GError **error) {
    CpuRegisters registers = cpu_registers(debugger->cpu);
    const CpuTimingCounters *counters = &cpu_counters(debugger->cpu)->timing;
    int32_t count = CLAMP((int32_t)(registers.sc_bottom - registers.optop) / WORD, 0, STACK_CACHE_ENTRIES);
    say(debugger, "%d of %d entries are in use, the top of the stack first; %s words spilled and %s filled so far\n",
        count, STACK_CACHE_ENTRIES, grouped(counters->spills).text, grouped(counters->fills).text);
    guint number = 0, titled = UINT32_MAX;
    for (int32_t depth = 0; depth < count; depth++) {
        uint32_t address = registers.optop + (depth + 1) * WORD;
        const Frame *frame = frame_numbered(debugger, number);
        while (number + 1 < debugger->frames->len &&
               (address > frame_top(frame) || (frame->place && frame->place->inlined_at))) {
            frame = frame_numbered(debugger, ++number);
        }
        if (number != titled) {
            g_autofree char *place = place_text(debugger->image, frame->place, frame->pc);
            say(debugger, "#%u %s\n", titled = number, place);
        }
        g_autofree char *role = address <= frame_top(frame) ? describe_word(debugger, frame, address) : g_strdup("");
        say(debugger, "  0x%08x  0x%08x%s%s\n", address, cpu_peek_stack(debugger->cpu, depth), *role ? "  " : "", role);
    }
    return true;
}

static void show_count(Debugger *debugger, const char *name, uint64_t count) {
    if (count) {
        say(debugger, "  %-22s%15s\n", name, grouped(count).text);
    }
}

bool info_cycles(Debugger *debugger, G_GNUC_UNUSED const char *text, G_GNUC_UNUSED GError **error) {
    const CpuCounters *counters = cpu_counters(debugger->cpu);
    say(debugger, "%s cycles, %s instructions and %s assignments so far\nCycles by account\n",
        grouped(cpu_cycle(debugger->cpu)).text, grouped(counters->instructions).text,
        grouped(watcher_assignments(debugger->machine->watcher)).text);
    for (Account account = 0; account < ACCOUNT_COUNT; account++) {
        show_count(debugger, account_name(account), cpu_account_cycles(debugger->cpu, account));
    }
    say(debugger, "Stalls\n");
    for (CpuStall stall = 0; stall < CPU_STALL_COUNT; stall++) {
        show_count(debugger, cpu_stall_name(stall), counters->timing.stalls[stall]);
    }
    say(debugger, "Traps\n");
    for (unsigned type = 1; type < TRAP_TYPE_COUNT; type++) {
        show_count(debugger, trap_name(type).text, counters->traps[type]);
    }
    return true;
}
