#include "toolchain/classfile/clues.h"

#include "cpu/opcodes.h"
#include "toolchain/classfile/names.h"

#include <string.h>

static const struct {
    const char *class, *method_pattern;
    unsigned asks;
} requests[] = {
    {JAVA_CLASS, "forName", ASKS_NAME},
    {"java/lang/ClassLoader", "loadClass", ASKS_NAME},
    {"java/lang/ClassLoader", "findSystemClass", ASKS_NAME},
    {JAVA_CLASS, "newInstance", ASKS_INSTANCE},
    {"javax/realtime/MemoryArea", "newInstance", ASKS_INSTANCE},
    {JAVA_CLASS, "get*Field*", ASKS_FIELDS},
    {JAVA_CLASS, "get*Method*", ASKS_METHODS},
    {JAVA_CLASS, "get*Constructor*", ASKS_CONSTRUCTORS},
    {JAVA_CLASS, "get*Classes", ASKS_MEMBER_CLASSES},
};

JavaClues java_clues_new(void) {
    return (JavaClues){.strings = g_ptr_array_new(),
                       .literals = g_ptr_array_new(),
                       .named_classes = g_ptr_array_new(),
                       .texts = g_hash_table_new(g_str_hash, g_str_equal),
                       .seen_literals = g_hash_table_new(NULL, NULL),
                       .seen_classes = g_hash_table_new(NULL, NULL)};
}

void java_clues_clear(JavaClues *clues) {
    g_ptr_array_unref(clues->strings);
    g_ptr_array_unref(clues->literals);
    g_ptr_array_unref(clues->named_classes);
    g_hash_table_unref(clues->texts);
    g_hash_table_unref(clues->seen_literals);
    g_hash_table_unref(clues->seen_classes);
}

bool java_is_programs(const JavaClass *class) {
    return !class->library ||
           (class->file && !java_is_platform_class(class->name) && !g_str_has_prefix(class->name, "pjsim/"));
}

static void add_once(GPtrArray *list, GHashTable *seen, const void *item) {
    if (g_hash_table_add(seen, (void *)item)) {
        g_ptr_array_add(list, (void *)item);
    }
}

static bool follows_constant(const JavaCode *code, const JavaInstruction *call) {
    return call > code->instructions && !call->is_target && call[-1].opcode == OP_ldc &&
           g_str_has_prefix(call->method->descriptor, "(L" JAVA_STRING ";)");
}

static void read_call(JavaClues *clues, const JavaCode *code, const JavaInstruction *call) {
    for (size_t i = 0; i < G_N_ELEMENTS(requests); i++) {
        if (g_str_equal(call->method->owner->name, requests[i].class) &&
            g_pattern_match_simple(requests[i].method_pattern, call->method->name)) {
            clues->asks |= requests[i].asks;
            clues->asks |= requests[i].asks == ASKS_NAME && !follows_constant(code, call) ? ASKS_COMPUTED_NAME : 0;
        }
    }
}

static void read_instruction(JavaClues *clues, const JavaCode *code, const JavaInstruction *instruction) {
    if (instruction->opcode == OP_ldc && instruction->value.kind == VALUE_STRING) {
        add_once(clues->strings, clues->texts, instruction->value.string->text);
    } else if (instruction->opcode == OP_ldc && instruction->value.kind == VALUE_CLASS) {
        add_once(clues->literals, clues->seen_literals, instruction->value.class);
    } else if (instruction->class) {
        add_once(clues->named_classes, clues->seen_classes, instruction->class);
    }
    if (java_is_call(instruction)) {
        read_call(clues, code, instruction);
    }
}

void java_clues_gather(JavaClues *clues, const JavaWorld *world) {
    for (; clues->methods_read < world->methods->len; clues->methods_read++) {
        const JavaMethod *method = world->methods->pdata[clues->methods_read];
        const JavaCode *code = java_is_programs(method->owner) ? method->code : NULL;
        for (uint32_t i = 0; code && i < code->count; i++) {
            read_instruction(clues, code, &code->instructions[i]);
        }
    }
}

static bool has_prefix(const JavaClues *clues, const char *name, size_t length) {
    g_autofree char *prefix = g_strndup(name, length);
    return g_hash_table_contains(clues->texts, prefix);
}

bool java_clues_suggest_class(const JavaClues *clues, const char *name) {
    const char *first_separator = strpbrk(name, ".$");
    for (const char *at = first_separator; at && at[1]; at++) {
        if ((at > name && has_prefix(clues, name, at + 1 - name)) ||
            (strchr(".$", *at) && g_hash_table_contains(clues->texts, at))) {
            return true;
        }
    }
    return false;
}

bool java_clues_suggest_bundle(const JavaClues *clues, const char *name) {
    for (const char *at = name; (at = strchr(at, '_')); at++) {
        if (at > name && has_prefix(clues, name, at - name)) {
            return true;
        }
    }
    return false;
}

bool java_patterns_match(const char *patterns, const char *name) {
    g_auto(GStrv) list = g_strsplit(patterns ? patterns : "", ":", -1);
    for (char **pattern = list; *pattern; pattern++) {
        if (g_pattern_match_simple(*pattern, name)) {
            return true;
        }
    }
    return false;
}
