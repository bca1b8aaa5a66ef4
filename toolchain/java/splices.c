/* Decodes the firmware's splices. */
#include "toolchain/java/splices.h"

#include "cpu/opcodes.h"
#include "toolchain/java/emitter.h"

#include <string.h>

#define NOTE_PREFIX "note."

enum { SHORT_FORMS = 4 };

static bool is_exit(const SpliceStep *step) { return step->kind >= STEP_GO_ON; }

static void decode_local(SpliceStep *step) {
    step->kind = STEP_LOCAL;
    if (step->opcode - OP_iload_0 < SHORT_FORMS) {
        step->slot = step->opcode - OP_iload_0;
        step->opcode = OP_iload;
    } else if (step->opcode - OP_istore_0 < SHORT_FORMS) {
        step->slot = step->opcode - OP_istore_0;
        step->opcode = OP_istore;
    } else if (step->opcode == OP_iload || step->opcode == OP_istore ||
               opcode_info(step->opcode)->operands == OPERANDS_LOCAL_S8) {
        step->slot = step->bytes[1];
    } else {
        step->kind = STEP_PLAIN;
    }
}

/* Leaves a branch's target as an offset. Returns false for an instruction that cannot be moved to a Java frame. */
static bool decode_step(SpliceStep *step, uint32_t offset) {
    const OpcodeInfo *info = opcode_info(step->opcode);
    if (step->opcode == OP_return0 || step->opcode == OP_return1 || step->opcode == OP_athrow) {
        step->kind = step->opcode == OP_return0 ? STEP_GO_ON : step->opcode == OP_return1 ? STEP_REPLACE : STEP_LEAVE;
    } else if (info->flags & IS_BRANCH || step->opcode == OP_goto) {
        step->kind = STEP_BRANCH;
        step->target = offset + (int16_t)(step->bytes[1] << 8 | step->bytes[2]);
    } else {
        decode_local(step);
        return !(info->flags & IS_JUMP) && step->opcode != OP_write_vars && step->opcode != OP_write_optop;
    }
    return true;
}

static void annotate_step(SpliceStep *step, const Atom *atom, uint32_t offset) {
    for (guint i = 0; i < atom->relocations->len; i++) {
        const Relocation *relocation = &g_array_index(atom->relocations, Relocation, i);
        step->relocation = relocation->offset == offset + 1 && step->length > 1 ? relocation : step->relocation;
    }
    for (guint i = 0; i < atom->accounts->len && g_array_index(atom->accounts, AccountRow, i).offset <= offset; i++) {
        step->account = g_array_index(atom->accounts, AccountRow, i).account;
    }
}

/* Returning the value as it came is going on. */
static void append_step(Splice *splice, SpliceStep step) {
    SpliceStep *last = splice->count ? &splice->steps[splice->count - 1] : NULL;
    if (step.kind == STEP_REPLACE && last && last->kind == STEP_LOCAL && last->opcode == OP_iload &&
        last->slot == SPLICE_VALUE) {
        last->kind = STEP_GO_ON;
    } else {
        splice->steps[splice->count++] = step;
    }
}

/* A note for the host is a symbol, such as note.move.12. */
static void find_notes(Splice *splice, const Atom *atom, const unsigned *step_at, Linker *linker) {
    for (guint i = 0; i < atom->object->symbols->len; i++) {
        const Symbol *symbol = atom->object->symbols->pdata[i];
        if (symbol->atom == atom && g_str_has_prefix(symbol->name, NOTE_PREFIX)) {
            const char *kind = symbol->name + strlen(NOTE_PREFIX);
            splice->steps[step_at[symbol->value]].note = link_string(linker, "%.*s", (int)strcspn(kind, "."), kind);
        }
    }
}

static bool decode_steps(Splice *splice, const Atom *atom, Linker *linker) {
    g_autofree unsigned *step_at = g_new0(unsigned, atom_size(atom));
    for (uint32_t offset = 0; offset < atom_size(atom);) {
        const uint8_t *bytes = atom->bytes->data + offset;
        SpliceStep step = {.opcode = opcode_at(bytes), .bytes = bytes};
        step.length = instruction_length(bytes, atom_size(atom) - offset, offset);
        if (step.length == 0 || !decode_step(&step, offset)) {
            return false;
        }
        annotate_step(&step, atom, offset);
        step_at[offset] = splice->count;
        append_step(splice, step);
        offset += step.length;
    }
    for (SpliceStep *step = splice->steps; step < splice->steps + splice->count; step++) {
        if (step->kind == STEP_BRANCH) {
            step->target = step_at[step->target];
            splice->steps[step->target].is_target = true;
        }
    }
    find_notes(splice, atom, step_at, linker);
    return true;
}

/* The compiler puts the likeliest path first, so that is what stays in line. */
static void survey_steps(Splice *splice) {
    splice->inline_count = splice->count;
    for (unsigned i = splice->count; i-- > 0;) {
        const SpliceStep *step = &splice->steps[i];
        if (step->kind == STEP_LEAVE) {
            splice->can_leave = true;
        } else if (is_exit(step)) {
            splice->inline_count = i + 1;
        } else if (step->kind == STEP_LOCAL && step->slot < SPLICE_PARAMETERS) {
            splice->reads[step->slot] = true;
        } else if (step->kind == STEP_LOCAL) {
            splice->temporaries = MAX(splice->temporaries, step->slot + 1 - SPLICE_PARAMETERS);
        }
    }
}

static const Splice *read_splice(Linker *linker, const char *name, const char *hook) {
    const Symbol *symbol = object_find(linker->firmware, name);
    if (!symbol || !symbol->atom) {
        link_fail(linker, "the firmware lacks %s", name);
        return NULL;
    }
    Splice *splice = link_allocate(linker, sizeof *splice);
    *splice = (Splice){.name = name, .steps = link_allocate(linker, atom_size(symbol->atom) * sizeof(SpliceStep))};
    if (!decode_steps(splice, symbol->atom, linker)) {
        link_fail(linker,
                  "%s cannot be spliced into Java code: move any large switch or access to the stack into a "
                  "PJ_NOINLINE function",
                  hook);
        return NULL;
    }
    survey_steps(splice);
    return splice->steps[0].kind == STEP_GO_ON ? NULL : splice;
}

static const Splice *read_hook(Linker *linker, const char *hook, const char *name) {
    const Splice *splice = read_splice(linker, name, hook);
    if (splice) {
        Splices *splices = linker->splices;
        g_ptr_array_add(splices->all, (gpointer)splice);
        splices->temporaries = MAX(splices->temporaries, splice->temporaries);
    }
    return splice;
}

/* One that can only leave is no use. */
static void read_allocations(Linker *linker) {
    Splices *splices = linker->splices;
    for (unsigned words = 1; words <= SPLICED_OBJECT_WORDS && link_collector(linker)->allocates_inline; words++) {
        const Splice *splice =
            read_splice(linker, link_string(linker, "splice_new_%u", words), "collector_allocate_quickly");
        if (splice && splice->steps[splice->inline_count - 1].kind == STEP_REPLACE) {
            splices->allocate[words - 1] = splice;
            splices->temporaries = MAX(splices->temporaries, splice->temporaries);
        }
    }
}

void link_read_splices(Linker *linker) {
    static const char *const kinds[ACCESS_KINDS] = {"field", "static", "element"};
    Splices *splices = linker->splices = link_allocate(linker, sizeof *splices);
    splices->all = g_ptr_array_new();
    for (AccessKind kind = 0; kind < ACCESS_KINDS; kind++) {
        for (int areas = 0; areas < 2; areas++) {
            const char *name = link_string(linker, "%s%s", kinds[kind], areas ? "_among_areas" : "");
            splices->before[areas][kind] =
                read_hook(linker, "barrier_before_write", link_string(linker, "splice_before_%s", name));
            const Splice *after = splices->after[areas][kind] =
                read_hook(linker, "barrier_after_write", link_string(linker, "splice_after_%s", name));
            splices->keeps_old_value |= after && after->reads[SPLICE_OLD_VALUE];
        }
        splices->load[kind] = read_hook(linker, "barrier_on_load", link_string(linker, "splice_load_%s", kinds[kind]));
    }
    read_allocations(linker);
    splices->sees_null = read_splice(linker, "splice_sees_null", "barrier_sees_null");
    if (link_constants(linker)->critical == CRITICAL_READ) {
        splices->critical_read = read_splice(linker, "splice_critical_read", "--critical read");
    }
    if (link_barrier(linker)->tests_inline && splices->all->len == 0) {
        link_fail(linker,
                  "the barrier %s does nothing under the collector %s: define barrier_before_write, "
                  "barrier_after_write or barrier_on_load",
                  link_barrier(linker)->name, link_collector(linker)->name);
    }
}

bool splices_cannot_reach(const Linker *linker, const JavaCode *code) {
    enum { LOCK = 1, LOADED_VALUE = 1 };
    unsigned locals = code->max_locals + LOCK + linker->splices->keeps_old_value + linker->splices->temporaries;
    return locals + FRAME_CONTEXT_WORDS + code->max_stack + LOADED_VALUE > NARROW_LOCALS;
}
