/* Expands the call that a switch with patterns makes. Given the selector and the label to start from, which is past 0
 * after a guard has failed, it returns the first label that matches: -1 for null, and the number of labels for none. */
#include "toolchain/classfile/dynamic.h"
#include "toolchain/classfile/names.h"

#include <string.h>

#define AN_OBJECT "L" JAVA_OBJECT ";"
#define ENUM "java/lang/Enum"

enum { SELECTOR, FIRST_LABEL };

typedef struct {
    JavaEmitter emitter;
    int32_t label;
    uint32_t misses[3]; /* branches to the next test */
    unsigned miss_count;
} Chain;

static void miss_if(Chain *chain, Opcode condition) {
    chain->misses[chain->miss_count++] = java_emit_branch(&chain->emitter, condition);
}

static void begin_test(Chain *chain, const char *class_name) {
    java_emit_load(&chain->emitter, "I", FIRST_LABEL);
    java_emit_int(&chain->emitter, chain->label);
    miss_if(chain, OP_if_icmpgt);
    java_emit_load(&chain->emitter, AN_OBJECT, SELECTOR);
    java_emit_class(&chain->emitter, OP_instanceof, class_name);
    miss_if(chain, OP_ifeq);
}

static void end_test(Chain *chain) {
    java_emit_int(&chain->emitter, chain->label);
    java_emit(&chain->emitter, OP_ireturn);
    while (chain->miss_count > 0) {
        java_emit_label(&chain->emitter, chain->misses[--chain->miss_count]);
    }
}

static void ask_selector(Chain *chain, const char *class_name, const char *name, const char *descriptor) {
    java_emit_load(&chain->emitter, AN_OBJECT, SELECTOR);
    java_emit_class(&chain->emitter, OP_checkcast, class_name);
    java_emit_member(&chain->emitter, OP_invokevirtual, class_name, name, descriptor);
}

static void test_box(Chain *chain, const char *box, const char *getter, const char *descriptor, int32_t value) {
    begin_test(chain, box);
    ask_selector(chain, box, getter, descriptor);
    java_emit_int(&chain->emitter, value);
    miss_if(chain, OP_if_icmpne);
    end_test(chain);
}

static void test_string(Chain *chain, const char *text) {
    begin_test(chain, JAVA_STRING);
    java_emit_string(&chain->emitter, text);
    java_emit_load(&chain->emitter, AN_OBJECT, SELECTOR);
    java_emit_member(&chain->emitter, OP_invokevirtual, JAVA_STRING, "equals", "(" AN_OBJECT ")Z");
    miss_if(chain, OP_ifeq);
    end_test(chain);
}

/* By name, since the enum may have lost the constant, or be half initialised. Equal string constants are one object. */
static void test_enum(Chain *chain, const char *class_name, const char *name) {
    begin_test(chain, class_name);
    ask_selector(chain, ENUM, "name", "()L" JAVA_STRING ";");
    java_emit_string(&chain->emitter, name);
    miss_if(chain, OP_if_acmpne);
    end_test(chain);
}

/* The arguments of a dynamic constant that stands for `factory.of(...)`, of which the last is a string; or NULL. */
static const JavaConstant **factory_arguments(const JavaClassFile *file, const JavaConstant *constant,
                                              const char *factory, uint32_t count) {
    if (constant->tag != CONSTANT_DYNAMIC || constant->bootstrap >= file->bootstrap_count) {
        return NULL;
    }
    const JavaBootstrap *call = &file->bootstraps[constant->bootstrap];
    bool is_call = g_str_equal(call->method->class_name, "java/lang/invoke/ConstantBootstraps") &&
                   g_str_equal(call->method->name, "invoke") && call->argument_count == count + 1 &&
                   call->arguments[0]->tag == CONSTANT_METHOD_HANDLE &&
                   g_str_equal(call->arguments[0]->class_name, factory) &&
                   g_str_equal(call->arguments[0]->name, "of") && call->arguments[count]->tag == CONSTANT_STRING;
    return is_call ? call->arguments + 1 : NULL;
}

/* javac writes the label Suit.CLUBS as EnumDesc.of(ClassDesc.of("Suit"), "CLUBS"). */
static bool test_qualified_enum(Chain *chain, const JavaConstant *label) {
    const JavaClassFile *file = chain->emitter.method->owner->file;
    const JavaConstant **constant = factory_arguments(file, label, ENUM "$EnumDesc", 2);
    const JavaConstant **class =
        constant ? factory_arguments(file, constant[0], "java/lang/constant/ClassDesc", 1) : NULL;
    if (!class) {
        return false;
    }
    char *class_name = java_arena_copy(&chain->emitter.loader->arena, class[0] -> text, strlen(class[0] -> text));
    if (!java_is_class_name(g_strdelimit(class_name, ".", '/'))) {
        return false;
    }
    test_enum(chain, class_name, constant[1]->text);
    return true;
}

/* `enum_name` is the selector's class where strings name its constants, and otherwise NULL. */
static bool test_label(Chain *chain, const JavaConstant *label, const char *enum_name) {
    switch (label->tag) {
    case CONSTANT_CLASS:
        begin_test(chain, label->class_name);
        end_test(chain);
        return true;
    case CONSTANT_STRING:
        if (enum_name) {
            test_enum(chain, enum_name, label->text);
        } else {
            test_string(chain, label->text);
        }
        return true;
    case CONSTANT_INTEGER:
        test_box(chain, "java/lang/Number", "intValue", "()I", (int32_t)label->bits);
        test_box(chain, "java/lang/Character", "charValue", "()C", (int32_t)label->bits);
        return true;
    default:
        return test_qualified_enum(chain, label);
    }
}

JavaMethod *java_expand_switch(JavaCallSite *site) {
    const char *selector = site->descriptor + 1;
    bool is_on_enum = g_str_equal(site->bootstrap->method->name, "enumSwitch");
    if (!java_type_is_reference(selector) || !g_str_equal(java_type_end(selector), "I)I") ||
        (is_on_enum && *selector != 'L')) {
        return java_site_malformed(site);
    }
    Chain chain = {.emitter = java_site_begin(site, "switch"), .label = -1};
    const char *enum_name =
        is_on_enum ? java_arena_copy(&chain.emitter.loader->arena, selector + 1, strcspn(selector + 1, ";")) : NULL;
    java_emit_load(&chain.emitter, AN_OBJECT, SELECTOR);
    miss_if(&chain, OP_ifnonnull);
    end_test(&chain);
    bool understood = true;
    for (chain.label = 0; (uint32_t)chain.label < site->bootstrap->argument_count && understood; chain.label++) {
        understood = test_label(&chain, site->bootstrap->arguments[chain.label], enum_name);
    }
    end_test(&chain);
    JavaMethod *method = java_emit_end(&chain.emitter, 2);
    return understood ? method : java_site_malformed(site);
}
