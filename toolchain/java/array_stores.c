/* The chip leaves the type check of aastore to a trap. The linker proves it needless, or writes it in line. */
#include "toolchain/java/array_stores.h"

#include "cpu/opcodes.h"

typedef struct {
    SpliceArgument operands[3];
    unsigned stacked;
} ElementStore;

enum { ARRAY, INDEX, VALUE };

/* The verifier lets any object pass for an interface, so such a type proves nothing. */
static bool is_proven(const JavaClass *type) {
    while (type && type->component) {
        type = type->component;
    }
    return type && !java_is_interface(type);
}

static bool surely_fits(const JavaClass *value, const JavaClass *array) {
    return array->component->super == NULL || (is_proven(value) && java_is_subtype(value, array->component));
}

static bool fits_every_possible_array(const Linker *linker, const JavaInstruction *store) {
    for (guint i = 0; i < linker->world->classes->len; i++) {
        const JavaClass *array = linker->world->classes->pdata[i];
        if (array->instantiated && array->component && !array->component->primitive &&
            (!is_proven(store->stored.array) || java_is_subtype(array, store->stored.array)) &&
            !surely_fits(store->stored.value, array)) {
            return false;
        }
    }
    return true;
}

bool element_needs_check(const Emitter *emitter, const JavaInstruction *store) {
    return !stores_null(emitter, store) && !fits_every_possible_array(emitter->linker, store);
}

static void ask_firmware(Emitter *emitter, const ElementStore *store) {
    emit_argument(emitter, store->operands[ARRAY]);
    emit_argument(emitter, store->operands[VALUE]);
    emit_c_call(emitter, "array_accepts", 2);
    code_op(emitter->code, OP_read_global1);
}

/* The trap's handler throws whichever exception is due. */
static void refuse(Emitter *emitter, const Stub *stub) {
    const ElementStore *store = stub->details;
    for (unsigned i = store->stacked; i <= VALUE; i++) {
        emit_argument(emitter, store->operands[i]);
    }
    map_safe(emitter, stub->instruction);
    code_op(emitter->code, OP_aastore);
}

static void emit_refusal(Emitter *emitter, const Stub *stub) {
    code_mark_account(emitter->code, "emulation");
    map_unsafe(emitter, stub->instruction);
    refuse(emitter, stub);
}

static void emit_full_check(Emitter *emitter, const Stub *stub) {
    code_mark_account(emitter->code, "emulation");
    map_unsafe(emitter, stub->instruction);
    ask_firmware(emitter, stub->details);
    code_branch(emitter->code, OP_ifne, stub->back);
    refuse(emitter, stub);
}

/* Null's header is read too, and the store then throws. */
static void emit_class_comparison(Emitter *emitter, SpliceArgument array, const JavaClass *class, Label different) {
    Code *code = emitter->code;
    code_push_int(code, REF_ADDRESS_BITS);
    emit_argument(emitter, array);
    code_op(code, OP_iand);
    code_op(code, OP_load_word);
    code_push_int(code, HEADER_VECTOR_BITS);
    code_op(code, OP_iand);
    emit_argument(emitter, (SpliceArgument){NO_LOCAL, address_plus(class_link(class)->address, sizeof(Class))});
    code_branch(code, OP_if_icmpne, different);
}

void emit_element_check(Emitter *emitter, const JavaInstruction *store, const SpliceArgument *operands,
                        unsigned stacked) {
    ElementStore *details = link_allocate(emitter->linker, sizeof *details);
    *details = (ElementStore){{operands[ARRAY], operands[INDEX], operands[VALUE]}, stacked};
    const JavaClass *array = store->stored.array;
    Stub stub = {emit_full_check, store, .back = code_label(emitter->code), .details = details};
    code_mark_account(emitter->code, "emulation");
    /* Most arrays are of the very class that the code names. */
    if (array && array->instantiated && surely_fits(store->stored.value, array)) {
        emit_class_comparison(emitter, operands[ARRAY], array, emit_stub_later(emitter, stub));
    } else {
        stub.emit = emit_refusal;
        ask_firmware(emitter, details);
        code_branch(emitter->code, OP_ifeq, emit_stub_later(emitter, stub));
    }
    code_bind(emitter->code, stub.back);
    code_mark_account(emitter->code, "program");
}
