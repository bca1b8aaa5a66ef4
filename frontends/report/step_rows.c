#include "frontends/report/step_rows.h"

#include "cpu/disassemble.h"

enum { CODE_BYTES = 64, HANDLER_CONTEXT = 20, OTHER_CONTEXT = 1 };

static Disassembly instruction_at(const Cpu *cpu, uint32_t pc) {
    uint8_t code[CODE_BYTES];
    cpu_peek_bytes(cpu, pc, code, sizeof code);
    Disassembly instruction = disassemble(code, sizeof code, pc);
    const OpcodeInfo *info = opcode_info(opcode_at(code));
    if (info && (info->operands == OPERANDS_TABLESWITCH || info->operands == OPERANDS_LOOKUPSWITCH)) {
        g_strlcpy(instruction.text, info->mnemonic, sizeof instruction.text);
    }
    return instruction;
}

static uint32_t last_pc(const PlayerStep *step, const Cpu *cpu) {
    uint32_t pc = step->pc;
    for (unsigned i = 1; i < step->size; i++) {
        pc += instruction_at(cpu, pc).length;
    }
    return pc;
}

bool step_stores_reference(const PlayerStep *step, const Cpu *cpu) {
    uint8_t code[2];
    cpu_peek_bytes(cpu, last_pc(step, cpu), code, sizeof code);
    const OpcodeInfo *info = opcode_info(opcode_at(code));
    return info && info->flags & IS_BARRIER;
}

static bool is_handler(const char *function) {
    static const char *const handlers[] = {"gc_notify", "gc_notify_0", "gc_notify_1", "gc_notify_1_0", NULL};
    return function && g_strv_contains(handlers, function);
}

/* Nearly all of a handler is inlined from small helpers. A reader wants the line of the handler that called them, or
 * failing that the innermost line that is not in a header. */
static const SourcePlace *line_to_show(const SourcePlace *place) {
    const SourcePlace *chosen = NULL, *innermost = place;
    for (; place; place = place->inlined_at) {
        bool is_plain = place->file && place->line && !g_str_has_suffix(place->file, ".h");
        chosen = is_handler(place->function) || (is_plain && !chosen) ? place : chosen;
    }
    return chosen ? chosen : innermost;
}

/* A folded group goes to the line of its last instruction, since those before only fetch its operands. */
static void add_code(json_t *row, const PlayerStep *step, const Cpu *cpu, const Image *image, Tables *tables) {
    g_autoptr(GString) text = g_string_new(NULL);
    uint32_t pc = step->pc, last = last_pc(step, cpu);
    for (unsigned i = 0; i < step->size; i++) {
        Disassembly instruction = instruction_at(cpu, pc);
        g_string_append_printf(text, "%s%s", i ? " + " : "", instruction.text);
        pc += instruction.length;
    }
    const SourcePlace *line = line_to_show(image_place_at(image, last));
    CodePlace place = line ? (CodePlace){line->function, line->file, line->line} : place_of_pc(image, last);
    json_object_set_new(row, "code", json_text(text->str));
    json_object_set_new(row, "place",
                        tables_place(tables, place, is_handler(place.function) ? HANDLER_CONTEXT : OTHER_CONTEXT));
    if (is_handler(place.function)) {
        json_object_set_new(row, "inHandler", json_true());
    }
}

static void add_unless_zero(json_t *row, const char *key, uint64_t count) {
    if (count) {
        json_object_set_new(row, key, json_count(count));
    }
}

json_t *step_row(const PlayerStep *step, const PlayerStep *before, const Cpu *cpu, const Image *image, Tables *tables) {
    json_t *row = json_object();
    add_code(row, step, cpu, image, tables);
    json_t *stages = json_array();
    for (CpuStageName stage = 0; stage < CPU_STAGE_COUNT; stage++) {
        json_array_append_new(stages, json_count(step->entered[stage + 1] - step->entered[stage]));
    }
    json_object_set_new(row, "stages", stages);
    json_object_set_new(row, "after",
                        json_count(before ? step->entered[CPU_STAGE_F] - before->entered[CPU_STAGE_F] : 0));
    add_unless_zero(row, "cycles", step->cycles);
    add_unless_zero(row, "isStore", step->is_store);
    add_unless_zero(row, "isAbandoned", step->is_abandoned);
    add_unless_zero(row, "followsGap", before && before != step - 1);
    if (step->cycles) {
        json_object_set_new(row, "account", json_string(account_name(step->account)));
    }
    if (step->trap != TRAP_NONE) {
        json_object_set_new(row, "trap", json_string(trap_name(step->trap).text));
    }
    return tables_add(tables, TABLE_STEPS, row);
}
