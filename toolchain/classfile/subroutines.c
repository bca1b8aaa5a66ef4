/* Inlines jsr/ret subroutines, so that every instruction has one stack map.
 *
 * The method's body is the first copy, and each jsr in a copy makes another. A copy owns the instructions that it
 * reaches and that no enclosing copy owns; a jump to any other instruction leaves the subroutine. */
#include "cpu/opcodes.h"
#include "toolchain/classfile/error.h"
#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/prepare.h"

#include <string.h>

enum { UNPLACED = -1 };

typedef struct Copy {
    struct Copy *parent;
    uint32_t number;
    uint32_t entry, after_jsr; /* old indices */
    uint32_t jump_in;          /* the new index of the goto that enters it */
    int32_t *place;            /* old index to new, for what it or an enclosing copy owns */
} Copy;

typedef struct {
    JavaJob *job;
    const JavaCode *old;
    GPtrArray *copies;
    GArray *instructions, *handlers;
    uint64_t steps;
} Inliner;

static void free_copy(void *copy) {
    g_free(((Copy *)copy)->place);
    g_free(copy);
}

static void add_copy(Inliner *in, Copy copy) {
    copy.number = in->copies->len;
    Copy *added = g_new(Copy, 1);
    *added = copy;
    g_ptr_array_add(in->copies, added);
}

static void claim(const Copy *copy, bool *owned, GArray *pending, uint32_t index) {
    if (!owned[index] && copy->place[index] == UNPLACED) {
        owned[index] = true;
        g_array_append_val(pending, index);
    }
}

static void find_owned(Inliner *in, const Copy *copy, bool *owned) {
    const JavaCode *old = in->old;
    g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    claim(copy, owned, pending, copy->entry);
    for (guint next = 0; next < pending->len && in->steps <= JAVA_STATE_LIMIT; next++) {
        uint32_t index = g_array_index(pending, uint32_t, next);
        JavaInstruction *instruction = &old->instructions[index];
        if (java_falls_through(instruction) && index + 1 < old->count) {
            claim(copy, owned, pending, index + 1);
        }
        for (uint32_t n = 0; n < java_target_count(instruction); n++) {
            claim(copy, owned, pending, *java_target(instruction, n));
        }
        for (uint32_t h = 0; h < old->handler_count; h++) {
            if (old->handlers[h].start <= index && index < old->handlers[h].end) {
                claim(copy, owned, pending, old->handlers[h].target);
            }
        }
        in->steps += old->handler_count + java_target_count(instruction);
    }
}

/* A jsr is followed by a goto into the subroutine, and so is an instruction that falls into an enclosing copy. */
static bool needs_goto(const JavaCode *old, const bool *owned, uint32_t index) {
    const JavaInstruction *instruction = &old->instructions[index];
    return instruction->opcode == OP_jsr || (java_falls_through(instruction) && !owned[index + 1]);
}

/* A ret may leave several subroutines at once: it ends the one that put its return address in that local. */
static const Copy *returning_copy(const JavaCode *old, const Copy *copy, const JavaInstruction *ret) {
    for (const Copy *outer = copy; outer->parent; outer = outer->parent) {
        const JavaInstruction *entry = &old->instructions[outer->entry];
        if (entry->opcode == OP_astore && entry->local == ret->local) {
            return outer;
        }
    }
    return copy;
}

static bool copy_instruction(Inliner *in, Copy *copy, const bool *owned, uint32_t index) {
    JavaInstruction instruction = in->old->instructions[index];
    JavaInstruction jump = {.opcode = OP_goto, .pc = instruction.pc, .line = instruction.line};
    java_job_at(in->job, &instruction);
    if (java_falls_through(&instruction) && index + 1 == in->old->count) {
        return java_refuse(in->job->error, "execution falls off the end of the code");
    }
    if (instruction.opcode == OP_jsr) {
        if (copy->place[instruction.target] != UNPLACED) {
            return java_refuse(in->job->error, "the subroutine calls itself, or is also entered without jsr");
        }
        instruction.operand = in->copies->len;
        add_copy(in, (Copy){.parent = copy,
                            .entry = instruction.target,
                            .after_jsr = index + 1,
                            .jump_in = in->instructions->len + 1});
    } else if (instruction.opcode == OP_ret) {
        const Copy *returning = returning_copy(in->old, copy, &instruction);
        if (!returning->parent) {
            return java_refuse(in->job->error, "ret is outside any subroutine");
        }
        instruction.operand = returning->number;
        instruction.target = returning->parent->place[returning->after_jsr];
    } else if (java_falls_through(&instruction)) {
        jump.target = copy->place[index + 1];
    } else if (java_is_switch(&instruction)) {
        instruction.cases =
            java_arena_copy(&in->job->loader->arena, instruction.cases, instruction.operand * sizeof(JavaCase));
    }
    for (uint32_t n = 0; n < java_target_count(&instruction); n++) {
        *java_target(&instruction, n) = copy->place[*java_target(&instruction, n)];
    }
    g_array_append_val(in->instructions, instruction);
    if (needs_goto(in->old, owned, index)) {
        g_array_append_val(in->instructions, jump);
    }
    return true;
}

static bool make_copy(Inliner *in, Copy *copy) {
    const JavaCode *old = in->old;
    size_t size = old->count * sizeof *copy->place;
    copy->place = g_malloc(size);
    copy->parent ? memcpy(copy->place, copy->parent->place, size) : memset(copy->place, UNPLACED, size);
    g_autofree bool *owned = g_new0(bool, old->count + 1);
    find_owned(in, copy, owned);
    in->steps += size;

    /* Where each old instruction would start in this copy, owned or not. */
    g_autofree uint32_t *start = g_new(uint32_t, old->count + 1);
    start[0] = in->instructions->len;
    for (uint32_t i = 0; i < old->count; i++) {
        copy->place[i] = owned[i] ? (int32_t)start[i] : copy->place[i];
        start[i + 1] = start[i] + (owned[i] ? 1 + needs_goto(old, owned, i) : 0);
    }
    if (start[old->count] > JAVA_INSTRUCTION_LIMIT || in->steps > JAVA_STATE_LIMIT) {
        return java_refuse(in->job->error, "the method's subroutines are too many, or nested too deeply, to inline");
    }
    if (copy->parent) {
        g_array_index(in->instructions, JavaInstruction, copy->jump_in).target = copy->place[copy->entry];
    }
    for (uint32_t i = 0; i < old->count; i++) {
        if (owned[i] && !copy_instruction(in, copy, owned, i)) {
            return false;
        }
    }
    for (uint32_t h = 0; h < old->handler_count; h++) {
        JavaHandler handler = old->handlers[h];
        handler.start = start[handler.start];
        handler.end = start[handler.end];
        handler.target = copy->place[handler.target];
        if (handler.start < handler.end) {
            g_array_append_val(in->handlers, handler);
            in->steps += sizeof handler;
        }
    }
    return true;
}

static bool has_subroutines(const JavaCode *code) {
    for (uint32_t i = 0; i < code->count; i++) {
        if (code->instructions[i].opcode == OP_jsr || code->instructions[i].opcode == OP_ret) {
            return true;
        }
    }
    return false;
}

bool java_inline_subroutines(JavaJob *job) {
    JavaCode *code = job->code;
    if (!has_subroutines(code)) {
        return true;
    }
    g_autoptr(GPtrArray) copies = g_ptr_array_new_with_free_func(free_copy);
    g_autoptr(GArray) instructions = g_array_new(FALSE, FALSE, sizeof(JavaInstruction));
    g_autoptr(GArray) handlers = g_array_new(FALSE, FALSE, sizeof(JavaHandler));
    Inliner inliner = {.job = job, .old = code, .copies = copies, .instructions = instructions, .handlers = handlers};
    add_copy(&inliner, (Copy){0});
    for (guint i = 0; i < copies->len; i++) {
        if (!make_copy(&inliner, copies->pdata[i])) {
            return false;
        }
    }
    JavaArena *arena = &job->loader->arena;
    code->instructions = java_arena_copy(arena, instructions->data, instructions->len * sizeof(JavaInstruction));
    code->count = instructions->len;
    code->handlers = java_arena_copy(arena, handlers->data, handlers->len * sizeof(JavaHandler));
    code->handler_count = handlers->len;
    return true;
}
