/* Instructions are kept as items until code_finish, since a branch's size depends on how far it must reach. */
#include "toolchain/code.h"

#include "cpu/opcodes.h"

enum { BRANCH_BYTES = 3, WIDE_JUMP_BYTES = 5, SHORT_LOCALS = 4 };

typedef enum {
    ITEM_BYTES,
    ITEM_LABEL,
    ITEM_BRANCH,
    ITEM_SWITCH,
    ITEM_PADDING,
    ITEM_RELOCATION,
    ITEM_LINE,
    ITEM_ACCOUNT,
    ITEM_NOTE
} ItemKind;

typedef struct {
    ItemKind kind;
    uint32_t offset;       /* in the atom */
    uint32_t first, count; /* a run of Code.bytes or of Code.table */
    unsigned opcode;
    Label label;
    bool wide;
    Relocation relocation; /* its offset counts from the item's */
    const SourcePlace *place;
    const char *account, *note;
} Item;

/* A word of a switch: a number, or the distance to a label. */
typedef struct {
    int32_t number;
    Label label;
} TableWord;

struct Code {
    Atom *atom;
    GArray *items;
    GByteArray *bytes;
    GArray *table;
    GArray *label_offsets;
};

Code *code_new(Atom *atom) {
    Code *code = g_new(Code, 1);
    *code = (Code){atom, g_array_new(FALSE, FALSE, sizeof(Item)), g_byte_array_new(),
                   g_array_new(FALSE, FALSE, sizeof(TableWord)), g_array_new(FALSE, TRUE, sizeof(uint32_t))};
    g_array_set_size(code->label_offsets, 1);
    return code;
}

void code_free(Code *code) {
    if (!code) {
        return;
    }
    g_array_unref(code->items);
    g_byte_array_unref(code->bytes);
    g_array_unref(code->table);
    g_array_unref(code->label_offsets);
    g_free(code);
}

static void add(Code *code, Item item) { g_array_append_val(code->items, item); }

void code_bytes(Code *code, const void *bytes, uint32_t size) {
    Item *last = code->items->len ? &g_array_index(code->items, Item, code->items->len - 1) : NULL;
    if (last && last->kind == ITEM_BYTES) {
        last->count += size;
    } else {
        add(code, (Item){ITEM_BYTES, .first = code->bytes->len, .count = size});
    }
    g_byte_array_append(code->bytes, bytes, size);
}

void code_op(Code *code, unsigned opcode) {
    uint8_t bytes[] = {OPCODE_PREFIX, opcode & 0xff};
    unsigned length = opcode_length(opcode);
    code_bytes(code, bytes + sizeof bytes - length, length);
}

void code_op_u8(Code *code, unsigned opcode, uint8_t operand) {
    code_op(code, opcode);
    code_bytes(code, &operand, 1);
}

void code_op_u8_u8(Code *code, unsigned opcode, uint8_t first, uint8_t second) {
    code_op_u8(code, opcode, first);
    code_bytes(code, &second, 1);
}

void code_op_u16(Code *code, unsigned opcode, uint16_t operand) {
    code_op_u8_u8(code, opcode, operand >> 8, operand & 0xff);
}

void code_push_int(Code *code, int32_t value) {
    if (value >= -1 && value <= 5) {
        code_op(code, OP_iconst_0 + value);
    } else if (value == (int8_t)value) {
        code_op_u8(code, OP_bipush, value & 0xff);
    } else if (value == (int16_t)value) {
        code_op_u16(code, OP_sipush, value & 0xffff);
    } else {
        code_push_int(code, (int16_t)value);
        code_op_u16(code, OP_sethi, (uint32_t)value >> 16);
    }
}

void code_load_local(Code *code, uint8_t index) {
    if (index < SHORT_LOCALS) {
        code_op(code, OP_iload_0 + index);
    } else {
        code_op_u8(code, OP_iload, index);
    }
}

void code_store_local(Code *code, uint8_t index) {
    if (index < SHORT_LOCALS) {
        code_op(code, OP_istore_0 + index);
    } else {
        code_op_u8(code, OP_istore, index);
    }
}

void code_relocate_next(Code *code, RelocationKind kind, const char *symbol, uint32_t addend) {
    symbol = places_string(code->atom->object->places, symbol);
    add(code, (Item){ITEM_RELOCATION, .relocation = {1, kind, symbol, addend}});
}

void code_push_address(Code *code, const char *symbol, uint32_t addend, bool near) {
    code_relocate_next(code, near ? RELOCATE_NEAR16 : RELOCATE_LO16, symbol, addend);
    code_op_u16(code, OP_sipush, 0);
    if (!near) {
        code_relocate_next(code, RELOCATE_HI16, symbol, addend);
        code_op_u16(code, OP_sethi, 0);
    }
}

void code_call(Code *code, const char *function, unsigned argument_words, bool near) {
    code_push_address(code, function, 0, near);
    code_push_int(code, (int32_t)argument_words + 2); /* the address and this count are counted too */
    code_op(code, OP_call);
}

void code_jump(Code *code, const char *symbol) {
    code_relocate_next(code, RELOCATE_JUMP32, symbol, 0);
    code_bytes(code, (uint8_t[WIDE_JUMP_BYTES]){OP_goto_w}, WIDE_JUMP_BYTES);
}

Label code_label(Code *code) {
    g_array_set_size(code->label_offsets, code->label_offsets->len + 1);
    return code->label_offsets->len - 1;
}

void code_bind(Code *code, Label label) { add(code, (Item){ITEM_LABEL, .label = label}); }

uint32_t code_label_offset(const Code *code, Label label) {
    return g_array_index(code->label_offsets, uint32_t, label);
}

void code_branch(Code *code, unsigned opcode, Label target) {
    bool wide = opcode == OP_goto_w || opcode == OP_jsr_w;
    opcode = opcode == OP_goto_w ? OP_goto : opcode == OP_jsr_w ? OP_jsr : opcode;
    add(code, (Item){ITEM_BRANCH, .opcode = opcode, .label = target, .wide = wide});
}

unsigned code_opposite_branch(unsigned opcode) {
    unsigned first_pair = opcode >= OP_ifnull ? OP_ifnull : OP_ifeq;
    return first_pair + ((opcode - first_pair) ^ 1);
}

void code_align(Code *code, uint32_t bytes) {
    code->atom->alignment = MAX(code->atom->alignment, bytes);
    add(code, (Item){ITEM_PADDING, .count = bytes});
}

static void add_table_word(Code *code, int32_t number, Label label) {
    TableWord word = {number, label};
    g_array_append_val(code->table, word);
}

static void add_switch(Code *code, unsigned opcode, uint32_t words, Label otherwise) {
    code->atom->alignment = MAX(code->atom->alignment, 4);
    add(code, (Item){ITEM_SWITCH, .opcode = opcode, .first = code->table->len, .count = words});
    add_table_word(code, 0, otherwise);
}

void code_tableswitch(Code *code, int32_t low, uint32_t count, const Label *targets, Label otherwise) {
    add_switch(code, OP_tableswitch, 3 + count, otherwise);
    add_table_word(code, low, 0);
    add_table_word(code, (int32_t)((uint32_t)low + count - 1), 0);
    for (uint32_t i = 0; i < count; i++) {
        add_table_word(code, 0, targets[i]);
    }
}

void code_lookupswitch(Code *code, uint32_t count, const int32_t *keys, const Label *targets, Label otherwise) {
    add_switch(code, OP_lookupswitch, 2 + 2 * count, otherwise);
    add_table_word(code, (int32_t)count, 0);
    for (uint32_t i = 0; i < count; i++) {
        add_table_word(code, keys[i], 0);
        add_table_word(code, 0, targets[i]);
    }
}

void code_mark_line(Code *code, const SourcePlace *place) {
    add(code, (Item){ITEM_LINE, .place = places_copy(code->atom->object->places, place)});
}

void code_mark_account(Code *code, const char *account) {
    add(code, (Item){ITEM_ACCOUNT, .account = places_string(code->atom->object->places, account)});
}

void code_note(Code *code, const char *kind) {
    add(code, (Item){ITEM_NOTE, .note = places_string(code->atom->object->places, kind)});
}

static bool is_conditional(const Item *item) { return item->opcode != OP_goto && item->opcode != OP_jsr; }

static uint32_t switch_padding(const Item *item) { return 3 - item->offset % 4; }

static uint32_t item_size(const Item *item) {
    switch (item->kind) {
    case ITEM_BYTES:
        return item->count;
    case ITEM_BRANCH:
        return !item->wide ? BRANCH_BYTES : WIDE_JUMP_BYTES + (is_conditional(item) ? BRANCH_BYTES : 0);
    case ITEM_SWITCH:
        return 1 + switch_padding(item) + 4 * item->count;
    case ITEM_PADDING:
        return -item->offset % item->count;
    default:
        return 0;
    }
}

/* Gives every item its offset, then widens the branches that fall short. Returns whether there were any. */
static bool measure(Code *code) {
    uint32_t offset = atom_size(code->atom);
    for (guint i = 0; i < code->items->len; i++) {
        Item *item = &g_array_index(code->items, Item, i);
        item->offset = offset;
        if (item->kind == ITEM_LABEL) {
            g_array_index(code->label_offsets, uint32_t, item->label) = offset;
        }
        offset += item_size(item);
    }
    bool widened = false;
    for (guint i = 0; i < code->items->len; i++) {
        Item *item = &g_array_index(code->items, Item, i);
        if (item->kind == ITEM_BRANCH && !item->wide) {
            int32_t distance = (int32_t)(code_label_offset(code, item->label) - item->offset);
            item->wide = distance != (int16_t)distance;
            widened |= item->wide;
        }
    }
    return widened;
}

static void write_branch(const Code *code, const Item *item) {
    Atom *atom = code->atom;
    uint32_t target = code_label_offset(code, item->label);
    if (!item->wide) {
        atom_append_u8(atom, item->opcode);
        atom_append_u16(atom, (target - item->offset) & 0xffff);
        return;
    }
    if (is_conditional(item)) {
        atom_append_u8(atom, code_opposite_branch(item->opcode));
        atom_append_u16(atom, BRANCH_BYTES + WIDE_JUMP_BYTES);
    }
    uint32_t distance = target - atom_size(atom);
    atom_append_u8(atom, item->opcode == OP_jsr ? OP_jsr_w : OP_goto_w);
    atom_append_word(atom, distance);
}

static void write_switch(const Code *code, const Item *item) {
    atom_append_u8(code->atom, item->opcode);
    atom_append_zeros(code->atom, switch_padding(item));
    for (uint32_t i = 0; i < item->count; i++) {
        TableWord word = g_array_index(code->table, TableWord, item->first + i);
        atom_append_word(code->atom,
                         word.label ? code_label_offset(code, word.label) - item->offset : (uint32_t)word.number);
    }
}

static void write_note(const Code *code, const Item *item) {
    Object *object = code->atom->object;
    g_autofree char *name = g_strdup_printf("note.%s.%u", item->note, object->symbols->len);
    object_add_symbol(object, name, code->atom, item->offset)->local = true;
}

void code_finish(Code *code) {
    while (measure(code)) {
    }
    for (guint i = 0; i < code->items->len; i++) {
        const Item *item = &g_array_index(code->items, Item, i);
        const Relocation *relocation = &item->relocation;
        switch (item->kind) {
        case ITEM_BYTES:
            atom_append(code->atom, code->bytes->data + item->first, item->count);
            break;
        case ITEM_LABEL:
            break;
        case ITEM_BRANCH:
            write_branch(code, item);
            break;
        case ITEM_SWITCH:
            write_switch(code, item);
            break;
        case ITEM_PADDING:
            atom_append_zeros(code->atom, item_size(item));
            break;
        case ITEM_RELOCATION:
            atom_relocate(code->atom, item->offset + relocation->offset, relocation->kind, relocation->symbol,
                          relocation->addend);
            break;
        case ITEM_LINE:
            atom_mark_line(code->atom, item->place);
            break;
        case ITEM_ACCOUNT:
            atom_mark_account(code->atom, item->account);
            break;
        case ITEM_NOTE:
            write_note(code, item);
            break;
        }
    }
}
