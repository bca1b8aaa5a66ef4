/* Collects a method's tables while its code is written, then puts them in the image. */
#include "toolchain/java/emitter.h"

#include "cpu/opcodes.h"

#include <string.h>

typedef struct {
    Label label;
    Address value;
} Mark;

typedef struct {
    Label start, end, target;
    const JavaClass *catches;
} HandlerMark;

typedef struct {
    Label site, copy;
    unsigned opcode;
    const JavaClass *class;
} LazyMark;

Emitter emitter_begin(Linker *linker, const JavaMethod *method) {
    atom_append_zeros(linker->code, -atom_size(linker->code) % WORD_BYTES);
    Emitter emitter = {
        .linker = linker,
        .method = method,
        .source = method->code,
        .code = code_new(linker->code),
        .pool = pool_of(linker, method->owner),
        .lock = NO_LOCAL,
        .function = link_string(linker, "%s.%s", link_class_name(linker, method->owner), method->name),
        .map = g_array_new(false, false, sizeof(uint32_t)),
        .maps = g_array_new(false, false, sizeof(Mark)),
        .lines = g_array_new(false, false, sizeof(Mark)),
        .handlers = g_array_new(false, false, sizeof(HandlerMark)),
        .stubs = g_array_new(false, false, sizeof(Stub)),
        .lazy_sites = g_array_new(false, false, sizeof(LazyMark)),
    };
    code_mark_account(emitter.code, "program");
    return emitter;
}

Label emit_label(Emitter *emitter) {
    Label label = code_label(emitter->code);
    code_bind(emitter->code, label);
    return label;
}

/* Returns whether the value differs from the one in force. */
static bool add_mark(Emitter *emitter, GArray *marks, Address value) {
    if (marks->len > 0 && g_array_index(marks, Mark, marks->len - 1).value.addend == value.addend) {
        return false;
    }
    g_array_append_val(marks, ((Mark){emit_label(emitter), value}));
    return true;
}

void emit_line(Emitter *emitter, uint32_t line) {
    if (add_mark(emitter, emitter->lines, number(line))) {
        const char *file = emitter->method->owner->source_file;
        code_mark_line(emitter->code, places_add(emitter->linker->output->places, file ? file : "Unknown Source", line,
                                                 emitter->function, NULL));
    }
}

void emit_pooled(Emitter *emitter, unsigned opcode, Address value) {
    code_op_u16(emitter->code, opcode, pool_word(emitter->pool, value));
}

void emit_c_call(Emitter *emitter, const char *function, unsigned argument_words) {
    const Symbol *symbol = object_find(emitter->linker->firmware, function);
    code_call(emitter->code, function, argument_words, symbol && symbol->atom && atom_is_near(symbol->atom));
}

Label emit_stub_later(Emitter *emitter, Stub stub) {
    stub.entry = code_label(emitter->code);
    g_array_append_val(emitter->stubs, stub);
    return stub.entry;
}

void emit_handler(Emitter *emitter, Label start, Label end, Label target, const JavaClass *catches) {
    g_array_append_val(emitter->handlers, ((HandlerMark){start, end, target, catches}));
}

void emit_lazy_site(Emitter *emitter, Label site, unsigned opcode, const JavaClass *class, Label copy) {
    g_array_append_val(emitter->lazy_sites, ((LazyMark){site, copy, opcode, class}));
}

unsigned return_opcode(const JavaMethod *method) {
    if (java_type_is_reference(java_result_type(method->descriptor))) {
        return OP_areturn;
    }
    return (unsigned[]){OP_return, OP_ireturn, OP_lreturn}[method->result_words];
}

void map_begin(Emitter *emitter) { g_array_set_size(emitter->map, 0); }

void map_add_local(Emitter *emitter, unsigned local) {
    g_array_append_val(emitter->map, (uint32_t){local * WORD_BYTES});
}

void map_add_operand(Emitter *emitter, unsigned position) {
    map_add_local(emitter, emitter->locals + FRAME_CONTEXT_WORDS + position);
}

void map_end(Emitter *emitter, bool safe) {
    Linker *linker = emitter->linker;
    g_array_append_val(emitter->map, (uint32_t){STACK_MAP_END});
    g_autoptr(GBytes) key = g_bytes_new(emitter->map->data, emitter->map->len * sizeof(uint32_t));
    gpointer offset;
    if (!g_hash_table_lookup_extended(linker->map_offsets, key, NULL, &offset)) {
        offset = GUINT_TO_POINTER(atom_size(linker->tables));
        g_hash_table_insert(linker->map_offsets, g_steal_pointer(&key), offset);
        for (guint i = 0; i < emitter->map->len; i++) {
            atom_append_word(linker->tables, g_array_index(emitter->map, uint32_t, i));
        }
    }
    add_mark(emitter, emitter->maps,
             (Address){linker->tables->name, GPOINTER_TO_UINT(offset) | (safe ? 0 : STACK_MAP_UNSAFE)});
}

void map_begin_at(Emitter *emitter, const JavaInstruction *instruction, unsigned depth) {
    unsigned variables = emitter->source->max_locals;
    map_begin(emitter);
    for (unsigned i = 0; i < variables; i++) {
        if (instruction->slots[i] == SLOT_REFERENCE) {
            map_add_local(emitter, i);
        }
    }
    if (emitter->lock != NO_LOCAL) {
        map_add_local(emitter, emitter->lock);
    }
    for (unsigned i = 0; i < depth; i++) {
        if (instruction->slots[variables + i] == SLOT_REFERENCE) {
            map_add_operand(emitter, i);
        }
    }
}

void map_safe(Emitter *emitter, const JavaInstruction *instruction) {
    map_begin_at(emitter, instruction, instruction->depth);
    map_end(emitter, true);
}

void map_unsafe(Emitter *emitter, const JavaInstruction *instruction) {
    map_begin_at(emitter, instruction, 0);
    map_end(emitter, false);
}

static Address label_address(const Emitter *emitter, Label label) {
    return (Address){emitter->linker->code->name, code_label_offset(emitter->code, label)};
}

/* Returns how many entries there are: a mark with no code after it is left out. */
static uint32_t write_pc_table(const Emitter *emitter, const GArray *marks) {
    Atom *tables = emitter->linker->tables;
    uint32_t count = 0;
    for (guint i = 0; i < marks->len; i++) {
        const Mark *mark = &g_array_index(marks, Mark, i);
        Address pc = label_address(emitter, mark->label);
        if (i + 1 == marks->len || label_address(emitter, mark[1].label).addend != pc.addend) {
            Address at = atom_reserve(tables, sizeof(PcEntry));
            PUT(tables, at, PcEntry, pc, pc);
            PUT(tables, at, PcEntry, value, mark->value);
            count++;
        }
    }
    return count;
}

static Address write_handlers(const Emitter *emitter) {
    Atom *tables = emitter->linker->tables;
    Address first = atom_reserve(tables, (emitter->handlers->len + 1) * sizeof(Handler));
    for (guint i = 0; i < emitter->handlers->len; i++) {
        const HandlerMark *handler = &g_array_index(emitter->handlers, HandlerMark, i);
        Address at = address_plus(first, i * sizeof(Handler));
        PUT(tables, at, Handler, start, label_address(emitter, handler->start));
        PUT(tables, at, Handler, end, label_address(emitter, handler->end));
        PUT(tables, at, Handler, target, label_address(emitter, handler->target));
        if (handler->catches) {
            PUT(tables, at, Handler, catches, class_link(handler->catches)->address);
        }
    }
    return first;
}

static void write_lazy_site(Emitter *emitter, const LazyMark *mark) {
    Atom *tables = emitter->linker->tables;
    Address at = atom_reserve(tables, sizeof(LazySite));
    uint8_t *bytes = emitter->linker->code->bytes->data + code_label_offset(emitter->code, mark->site);
    PUT(tables, at, LazySite, class_to_initialize, class_link(mark->class)->address);
    PUT(tables, at, LazySite, copy, label_address(emitter, mark->copy));
    PUT(tables, at, LazySite, bytes, number((uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8));
    uint16_t index = pool_word(emitter->pool, at);
    memcpy(bytes, (uint8_t[LAZY_SITE_BYTES]){mark->opcode, index >> 8, index}, LAZY_SITE_BYTES);
}

/* Stack traces leave out the runtime, and the library's plumbing, whose names start with pjsim$. */
static uint32_t method_flags(const Linker *linker, const JavaMethod *method) {
    bool internal = method->owner == linker->vm || g_str_equal(method->owner->name, "pjsim/internal/Machine") ||
                    (method->owner->library && g_str_has_prefix(method->name, "pjsim$"));
    return (method->code ? 0 : METHOD_IS_NATIVE) | (method->hidden || internal ? METHOD_IS_HIDDEN : 0);
}

static void write_method_structure(Emitter *emitter, Address start) {
    Linker *linker = emitter->linker;
    const JavaMethod *method = emitter->method;
#define SET(field, value) PUT(linker->method_structures, method_link(method)->address, Method, field, value)
    SET(start_pc, start);
    SET(code, start);
    SET(local_bytes, number((emitter->locals - method->argument_words) * WORD_BYTES));
    SET(argument_bytes, number(method->argument_words * WORD_BYTES));
    SET(maps, atom_end(linker->tables));
    SET(map_count, number(write_pc_table(emitter, emitter->maps)));
    SET(lines, atom_end(linker->tables));
    SET(line_count, number(write_pc_table(emitter, emitter->lines)));
    SET(handlers, write_handlers(emitter));
    SET(constant_pool, pool_address(emitter->pool));
    SET(class_mirror, class_link(method->owner)->mirror);
    SET(owner, class_link(method->owner)->address);
    SET(name, link_text(linker, method->name));
    SET(source_file, link_text(linker, method->owner->source_file));
    SET(flags, number(method_flags(linker, method)));
    SET(self, method_link(method)->address);
#undef SET
}

void emitter_end(Emitter *emitter) {
    Linker *linker = emitter->linker;
    MethodLink *link = method_link(emitter->method);
    Address start = atom_end(linker->code);
    code_finish(emitter->code);
    link->code_bytes = atom_size(linker->code) - start.addend;
    link->symbol = link_string(linker, "%s%s", emitter->function, emitter->method->descriptor);
    object_add_symbol(linker->output, link->symbol, linker->code, start.addend);

    for (guint i = 0; i < emitter->lazy_sites->len; i++) {
        write_lazy_site(emitter, &g_array_index(emitter->lazy_sites, LazyMark, i));
    }
    write_method_structure(emitter, start);

    name_variables(emitter, start.addend);

    g_free(emitter->labels);
    code_free(emitter->code);
    GArray *arrays[] = {emitter->map,      emitter->maps,  emitter->lines,
                        emitter->handlers, emitter->stubs, emitter->lazy_sites};
    for (size_t i = 0; i < G_N_ELEMENTS(arrays); i++) {
        g_array_unref(arrays[i]);
    }
}
