/* Works out each instruction's shape from its row of the instruction table, and lists the chip's exceptions. */
#include "cpu/timing/shapes.h"

#include "cpu/timing/pipeline.h"

static bool within(unsigned opcode, Opcode first, Opcode last) { return opcode >= first && opcode <= last; }

static bool writes_register(unsigned opcode) {
    return within(opcode, OP_write_vars, OP_priv_write_sc_bottom) || opcode == OP_priv_update_optop;
}

static bool flushes(unsigned opcode) {
    return opcode == OP_cache_flush || opcode == OP_cache_index_flush || opcode == OP_cache_invalidate;
}

static uint8_t request_of(unsigned opcode) {
    switch (opcode) {
    case OP_load_word_index ... OP_load_ubyte_index:
    case OP_load_ubyte ... OP_load_word:
    case OP_load_char_oe ... OP_load_word_oe:
    case OP_ncload_ubyte ... OP_ncload_word:
    case OP_ncload_char_oe ... OP_ncload_word_oe:
        return REQUEST_LOAD;
    case OP_store_word_index:
    case OP_store_short_index ... OP_store_byte_index:
    case OP_store_byte ... OP_store_word:
    case OP_store_short_oe ... OP_store_word_oe:
    case OP_ncstore_byte ... OP_ncstore_word:
    case OP_ncstore_short_oe ... OP_ncstore_word_oe:
        return REQUEST_STORE;
    case OP_nastore_word_index:
        return REQUEST_STORE_AROUND;
    case OP_zero_line:
        return REQUEST_ZERO;
    case OP_cache_flush:
        return REQUEST_FLUSH;
    case OP_cache_index_flush:
        return REQUEST_FLUSH_INDEX;
    case OP_cache_invalidate:
        return REQUEST_INVALIDATE;
    case OP_priv_read_dcache_tag ... OP_priv_read_dcache_data:
        return REQUEST_INSPECT;
    case OP_priv_write_dcache_tag ... OP_priv_write_dcache_data:
        return REQUEST_ALTER;
    default:
        return REQUEST_NONE;
    }
}

static MicroStep only_step(const OpcodeInfo *info) {
    MicroStep step = {.request = request_of(info->opcode)};
    switch (info->opcode) {
    case OP_write_vars:
        step.does = SETS_VARS;
        break;
    case OP_priv_write_psr:
        step.does = SETS_PSR;
        break;
    case OP_priv_write_sc_bottom:
        step.does = SETS_SC_BOTTOM;
        break;
    case OP_write_optop:
    case OP_priv_update_optop:
        step.optop.base = FROM_LAST_OPTOP;
        break;
    case OP_priv_read_icache_tag ... OP_priv_read_icache_data:
    case OP_priv_write_icache_tag ... OP_priv_write_icache_data:
        step.does = TOUCHES_CODE;
        break;
    default:
        step.does = flushes(info->opcode) ? DROPS_CODE : info->flags & (IS_BRANCH | IS_JUMP | IS_CALL) ? JUMPS : 0;
    }
    return step;
}

static void find_local(Shape *shape, const OpcodeInfo *info) {
    unsigned opcode = info->opcode;
    bool loads = within(opcode, OP_iload_0, OP_aload_3), stores = within(opcode, OP_istore_0, OP_astore_3);
    if (loads || stores) {
        shape->local = (int8_t)((opcode - (loads ? OP_iload_0 : OP_istore_0)) % 4);
    } else if (info->operands == OPERANDS_LOCAL || info->operands == OPERANDS_LOCAL_S8) {
        shape->local = LOCAL_IN_OPERAND;
        stores = within(opcode, OP_istore, OP_astore);
    } else {
        return;
    }
    shape->reads_local = !stores;
    shape->writes_local = stores || opcode == OP_iinc;
}

/* The datapath is one word wide, so two-word values go through it in halves. Writes to registers do too. */
static bool takes_two_halves(const OpcodeInfo *info) {
    switch (info->opcode) {
    case OP_dup:
    case OP_i2l:
    case OP_dneg:
        return false;
    case OP_priv_read_icache_tag ... OP_priv_read_icache_data:
        return true;
    default:
        return !flushes(info->opcode) && (info->pushes == 2 || info->pops == 4 || writes_register(info->opcode));
    }
}

static void find_results(Shape *shape, const OpcodeInfo *info) {
    if (info->pushes <= 0 || info->opcode == OP_l2i) {
        return;
    }
    if (!shape->two_halves || shape->step.does & TOUCHES_CODE) {
        shape->result[0] = 1;
        return;
    }
    bool high_word_first = info->opcode == OP_lshr || info->opcode == OP_lushr;
    shape->result[0] = info->pushes == 1 ? 0 : high_word_first ? 1 : 2;
    shape->result[1] = high_word_first ? 2 : 1;
}

static void find_operands(Shape *shape, const OpcodeInfo *info) {
    unsigned opcode = info->opcode;
    bool discards = opcode == OP_pop || opcode == OP_pop2 || opcode == OP_l2i;
    bool one_value = shape->writes_local || opcode == OP_lneg || opcode == OP_dneg;
    bool indexed_store = shape->reads_local && info->pops == 1;
    bool microcoded = shape->microcode.count && opcode != OP_monitorenter; /* waits whether it has operands or not */
    shape->needs[0] = microcoded || shape->reads_local || (info->pops != 0 && !discards);
    shape->needs[1] = microcoded || indexed_store || info->flags & IS_FLOAT || opcode == OP_priv_update_optop ||
                      flushes(opcode) || (info->pops >= 2 && !discards && !one_value);

    bool converts = info->flags & IS_FLOAT && within(opcode, OP_i2f, OP_d2f);
    bool wide = info->pops == 4 && shape->two_halves;
    bool low_words_first = wide && !(info->flags & IS_FLOAT) && opcode != OP_lcmp;
    bool from_third = wide || opcode == OP_lshl || opcode == OP_putfield2_quick;
    bool low_word_first = low_words_first || opcode == OP_lneg || (shape->writes_local && shape->two_halves);
    shape->depth[0] = converts || low_word_first ? 2 : 1;
    shape->depth[1] = converts || indexed_store ? 1 : low_words_first ? 4 : from_third ? 3 : 2;
}

static int8_t net_pops(const OpcodeInfo *info) {
    bool left_to_microcode = info->opcode == OP_return1 || info->opcode == OP_return2;
    return (int8_t)(info->pops == VARIES || left_to_microcode ? 0 : info->pops - info->pushes);
}

/* The decoder takes these quick forms, one of them unassigned, for three bytes. They trap, so it matters only to the
 * fetch. */
static uint8_t decoded_length(unsigned opcode, const OpcodeInfo *info) {
    if (within(opcode, OP_invokeinterface_quick, OP_multianewarray_quick) && opcode != OP_aastore_quick) {
        return 3;
    }
    return info && info->length ? info->length : opcode_length(opcode);
}

Shape shape_of(unsigned opcode) {
    enum { TRAP_FRAME_WORDS = 4 };
    const OpcodeInfo *info = opcode_info(opcode);
    Shape shape = {.microcode = microcode_of(opcode),
                   .length = decoded_length(opcode, info),
                   .pops = opcode == OPCODE_TRAP_ENTRY ? -TRAP_FRAME_WORDS : 0,
                   .local = LOCAL_NONE};
    if (!info || info->flags & IS_EMULATED) {
        return shape;
    }
    /* The manual lets aastore_quick fold, but the buffer that feeds the folding logic does not know its length. */
    shape.fold = opcode == OP_aastore_quick ? FOLD_NF : info->fold;
    shape.pops = net_pops(info);
    bool multiplies = opcode == OP_imul || opcode == OP_idiv || opcode == OP_irem;
    shape.unit = info->flags & IS_FLOAT ? BY_FPU : multiplies ? BY_MULTIPLIER : BY_ADDER;
    shape.is_return = info->flags & IS_JUMP && shape.microcode.count;
    if (!shape.microcode.count) {
        shape.step = only_step(info);
        find_local(&shape, info);
        shape.two_halves = takes_two_halves(info) || (shape.writes_local && info->pops == 2);
        find_results(&shape, info);
    }
    find_operands(&shape, info);
    return shape;
}
