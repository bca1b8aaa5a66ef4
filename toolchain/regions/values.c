/* Finds a method's values: follows each reference through loads, stores and stack shuffles, and joins those that meet
 * in a live slot where paths merge. */
#include "toolchain/regions/values.h"

#include "cpu/opcodes.h"
#include "toolchain/regions/flow.h"

#include <string.h>

enum { FROM_NOWHERE = -3 }; /* so far only a place where paths merge */

typedef struct {
    Value parent;
    int32_t origin;
} Node;

typedef struct {
    Values values;
    const JavaCode *code;
    size_t width;
    Liveness liveness;
    GArray *nodes;
} Finder;

static Node *node(const Finder *f, Value value) { return &g_array_index(f->nodes, Node, value); }

static Value fresh(Finder *f, int32_t origin) {
    Node added = {f->nodes->len, origin};
    g_array_append_val(f->nodes, added);
    return added.parent;
}

static Value root(Finder *f, Value value) {
    while (node(f, value)->parent != value) {
        value = node(f, value)->parent = node(f, node(f, value)->parent)->parent;
    }
    return value;
}

static void join(Finder *f, Value a, Value b) {
    a = root(f, a);
    b = root(f, b);
    if (a && b && a != b) {
        Node *kept = node(f, MIN(a, b)), *gone = node(f, MAX(a, b));
        gone->parent = MIN(a, b);
        if (gone->origin != FROM_NOWHERE) {
            kept->origin = kept->origin == FROM_NOWHERE ? gone->origin : FROM_SEVERAL;
        }
    }
}

static Value *frame_at(const Finder *f, uint32_t index) { return f->values.slots + index * f->width; }

static bool holds_live_reference(const Finder *f, uint32_t index, unsigned slot) {
    const JavaInstruction *instruction = &f->code->instructions[index];
    return slot < f->code->max_locals + instruction->depth && instruction->slots[slot] == SLOT_REFERENCE &&
           (slot >= f->code->max_locals || is_live_before(&f->liveness, index, slot));
}

static void flow_to(Finder *f, const Value *frame, size_t slot_count, uint32_t index) {
    Value *to = frame_at(f, index);
    for (unsigned slot = 0; slot < slot_count; slot++) {
        if (f->code->instructions[index].is_target) {
            join(f, to[slot], frame[slot]);
        } else if (holds_live_reference(f, index, slot)) {
            to[slot] = frame[slot];
        }
    }
}

/* Turns the frame before an instruction into the frame after it. */
static void execute(Finder *f, uint32_t index, Value *frame) {
    const JavaInstruction *instruction = &f->code->instructions[index];
    const Value *operands = operands_of(&f->values, index);
    unsigned first = f->code->max_locals + instruction->depth - instruction->pops;
    unsigned opcode = instruction->opcode, pops = instruction->pops, pushes = instruction->pushes;
    if (opcode == OP_aload) {
        frame[first] = frame[instruction->local];
    } else if (opcode == OP_astore) {
        frame[instruction->local] = operands[0];
    } else if (opcode >= OP_dup && opcode <= OP_swap) {
        unsigned moved = opcode == OP_swap ? 1 : pushes - pops; /* from the top to the bottom */
        for (unsigned i = 0; i < pushes; i++) {
            frame[first + i] = operands[i < moved ? pops - moved + i : i - moved];
        }
    } else if (opcode != OP_checkcast) {
        memset(frame + first, 0, pushes * sizeof *frame);
        if (pushes == 1 && opcode != OP_aconst_null && holds_live_reference(f, index + 1, first)) {
            frame[first] = f->values.made[index] = fresh(f, (int32_t)index);
        }
    }
}

static void follow_code(Finder *f, Value *frame) {
    const JavaCode *code = f->code;
    g_autoptr(GArray) successors = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint32_t i = 0; i < code->count; i++) {
        memcpy(frame, frame_at(f, i), f->width * sizeof *frame);
        execute(f, i, frame);
        guint ordinary = flow_successors(code, i, successors);
        for (guint s = 0; s < successors->len; s++) {
            flow_to(f, s < ordinary ? frame : frame_at(f, i), s < ordinary ? f->width : code->max_locals,
                    index_at(successors, s));
        }
    }
}

static void rename_to_roots(Finder *f, Value *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        values[i] = root(f, values[i]);
    }
}

Values find_values(JavaArena *arena, const JavaMethod *method) {
    const JavaCode *code = method->code;
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(Node));
    size_t width = code->max_locals + code->max_stack;
    Finder finder = {.values = {.code = code,
                                .slots = ARENA_NEW(arena, Value, width * code->count),
                                .made = ARENA_NEW(arena, Value, code->count),
                                .caught = ARENA_NEW(arena, Value, code->handler_count),
                                .arguments = ARENA_NEW(arena, Value, method->argument_words)},
                     .code = code,
                     .width = width,
                     .liveness = flow_liveness(code),
                     .nodes = nodes};
    Values *values = &finder.values;
    fresh(&finder, FROM_SEVERAL);
    for (unsigned word = 0; word < method->argument_words; word++) {
        values->arguments[word] = code->instructions->slots[word] == SLOT_REFERENCE ? fresh(&finder, FROM_ARGUMENT) : 0;
    }
    for (uint32_t i = 0; i < code->count; i++) {
        for (unsigned slot = 0; code->instructions[i].is_target && slot < width; slot++) {
            frame_at(&finder, i)[slot] = holds_live_reference(&finder, i, slot) ? fresh(&finder, FROM_NOWHERE) : 0;
        }
    }
    for (uint32_t h = 0; h < code->handler_count; h++) {
        values->caught[h] = fresh(&finder, FROM_SEVERAL);
        join(&finder, values->caught[h], frame_at(&finder, code->handlers[h].target)[code->max_locals]);
    }
    flow_to(&finder, values->arguments, method->argument_words, 0);
    g_autofree Value *frame = g_new(Value, width + 1);
    follow_code(&finder, frame);

    rename_to_roots(&finder, values->slots, width * code->count);
    rename_to_roots(&finder, values->made, code->count);
    rename_to_roots(&finder, values->caught, code->handler_count);
    rename_to_roots(&finder, values->arguments, method->argument_words);
    values->count = nodes->len;
    values->origins = ARENA_NEW(arena, int32_t, nodes->len);
    for (Value value = 0; value < nodes->len; value++) {
        values->origins[value] =
            node(&finder, value)->origin == FROM_NOWHERE ? FROM_SEVERAL : node(&finder, value)->origin;
    }
    g_free(finder.liveness.bits);
    return *values;
}
