/* The D stage: finds the longest group that can be folded from the bytes that have arrived. */
#include "cpu/timing/model.h"

enum { GROUP_LIMIT = 4 };

typedef struct {
    const Shape *shape;
    uint16_t opcode;
    int16_t local; /* or OFF_STACK */
} Member;

/* Decodes whole instructions from the start of `bytes`, and counts them. */
static unsigned decode_members(const Timing *timing, const uint8_t *bytes, unsigned available, Member *members) {
    unsigned count = 0;
    for (unsigned at = 0; count < GROUP_LIMIT && at < available;) {
        unsigned opcode = bytes[at] == OPCODE_PREFIX && at + 1 == available ? OPCODE_EXTENDED : opcode_at(bytes + at);
        const Shape *shape = &timing->shapes[opcode];
        if (at + shape->length > available) {
            break;
        }
        int local = shape->local == LOCAL_IN_OPERAND ? bytes[at + 1]
                    : shape->local == LOCAL_NONE     ? OFF_STACK
                                                     : shape->local;
        members[count++] = (Member){shape, opcode, (int16_t)local};
        at += shape->length;
    }
    return count;
}

/* The nine groups: up to two values, an operation that takes them, and a store of an OP's result; or a move. */
static unsigned foldable(const Member *members, unsigned count, unsigned *lead) {
    unsigned values = 0;
    while (values < 2 && values < count && members[values].shape->fold == FOLD_LV) {
        values++;
    }
    FoldClass next = values < count ? members[values].shape->fold : FOLD_NF;
    bool joins =
        next == FOLD_OP || (values && next == FOLD_BG2) || (values == 1 && (next == FOLD_BG1 || next == FOLD_MEM));
    *lead = joins ? values : 0;
    bool stores = next == FOLD_OP && values + 1 < count && members[values + 1].shape->fold == FOLD_MEM;
    return *lead + 1 + stores;
}

static bool may_fold(const Timing *timing, const Member *members, unsigned count) {
    const Pipeline *pipeline = &timing->state.pipeline;
    if (!(pipeline->psr & PSR_FLE) || pipeline->unfolded || count < 2) {
        return false;
    }
    /* Only a lone instruction can fetch a local that has left the stack cache. */
    bool reads_local = members[0].shape->reads_local || members[1].shape->reads_local;
    return !reads_local || in_stack_cache(timing, pipeline->vars);
}

Group decode_group(Timing *timing) {
    const Pipeline *pipeline = &timing->state.pipeline;
    unsigned available = pipeline->fetch.buffered < DECODE_BYTES ? pipeline->fetch.buffered : DECODE_BYTES;
    uint8_t bytes[DECODE_BYTES];
    Member members[GROUP_LIMIT];
    if (available) {
        timing->host.read_code(timing->host.context, pipeline->decode_pc, bytes);
    }
    unsigned count = decode_members(timing, bytes, available, members), lead = 0;
    if (!count) {
        return (Group){0};
    }
    unsigned size = may_fold(timing, members, count) ? foldable(members, count, &lead) : 1;
    const Member *worker = &members[lead], *last = &members[size - 1];
    Group group = {.pc = pipeline->decode_pc, .opcode = worker->opcode, .size = size, .lead = lead};
    for (unsigned i = 0; i < size; i++) {
        group.length += members[i].shape->length;
        group.pops = (int8_t)(group.pops + members[i].shape->pops);
    }
    bool own_source = worker->shape->reads_local || worker->shape->fold == FOLD_LV;
    group.source[0] = (int16_t)(lead ? members[lead - 1].local : own_source ? worker->local : ON_TOP);
    group.source[1] = (int16_t)(lead == 2 ? members[0].local : ON_TOP);
    group.sink = (int16_t)(last->shape->writes_local || last->shape->fold == FOLD_MEM ? last->local : ON_TOP);
    return group;
}

bool decode_goto(Timing *timing, uint32_t *target) {
    const Execute *e = &timing->state.pipeline.execute;
    if (e->opcode != OP_goto) {
        return false;
    }
    uint8_t bytes[DECODE_BYTES];
    timing->host.read_code(timing->host.context, e->pc, bytes);
    *target = e->pc + (int16_t)(bytes[1] << 8 | bytes[2]);
    return true;
}
