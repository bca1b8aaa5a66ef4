/* Assembles class files that javac would not write, and opens programs, for the front end's tests. */
#include "tests/classfile/builder.h"

#include "cpu/opcodes.h"
#include "tests/support/command.h"
#include "toolchain/classfile/pool.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    GString *pool, *head, *fields, *methods, *code, *handlers;
    unsigned pool_count, field_count, method_count;
    unsigned max_stack, max_locals;
    bool in_method;
    GHashTable *labels; /* filled by the first pass */
} Builder;

static void put(GString *out, uint32_t value, unsigned size) {
    while (size-- > 0) {
        g_string_append_c(out, (char)(value >> 8 * size));
    }
}

static void put_all(GString *out, GString *part) {
    g_string_append_len(out, part->str, (gssize)part->len);
    g_string_truncate(part, 0);
}

static unsigned constant(Builder *b, JavaTag tag, uint32_t body, unsigned size) {
    put(b->pool, tag, 1);
    put(b->pool, body, size);
    return ++b->pool_count;
}

static unsigned text(Builder *b, const char *utf8) {
    unsigned index = constant(b, CONSTANT_UTF8, strlen(utf8), 2);
    g_string_append(b->pool, utf8);
    return index;
}

static unsigned class_named(Builder *b, const char *name) { return constant(b, CONSTANT_CLASS, text(b, name), 2); }

static unsigned pool_operand(Builder *b, Opcode opcode, char **words) {
    if (!words[1]) {
        return opcode == OP_ldc_w ? constant(b, CONSTANT_STRING, text(b, words[0]), 2) : class_named(b, words[0]);
    }
    unsigned class = class_named(b, words[0]), name = text(b, words[1]), type = text(b, words[2]);
    unsigned pair = constant(b, CONSTANT_NAME_AND_TYPE, name << 16 | type, 4);
    JavaTag tag = opcode == OP_invokeinterface ? CONSTANT_INTERFACE_METHOD
                  : *words[2] == '('           ? CONSTANT_METHOD
                                               : CONSTANT_FIELD;
    return constant(b, tag, class << 16 | pair, 4);
}

static int number(const char *word) { return (int)strtol(word, NULL, 10); }
static unsigned hex(const char *word) { return strtoul(word, NULL, 16); }
static unsigned label(Builder *b, const char *name) { return GPOINTER_TO_UINT(g_hash_table_lookup(b->labels, name)); }

static void instruction(Builder *b, char **words) {
    const OpcodeInfo *info = opcode_named(g_str_equal(words[0], "ldc") ? "ldc_w" : words[0]);
    g_assert(info);
    unsigned pc = b->code->len;
    bool has_local = info->operands == OPERANDS_LOCAL || info->operands == OPERANDS_LOCAL_S8;
    bool is_wide = has_local && (number(words[1]) > UINT8_MAX || (words[2] && abs(number(words[2])) > INT8_MAX));
    put(b->code, OP_wide << 8 | info->opcode, 1 + is_wide);
    if (info->operands == OPERANDS_BRANCH16 || info->operands == OPERANDS_BRANCH32) {
        put(b->code, label(b, words[1]) - pc, info->length - 1);
    } else if (info->operands == OPERANDS_POOL16 || info->operands == OPERANDS_INTERFACE) {
        put(b->code, pool_operand(b, info->opcode, words + 1), 2);
        if (info->operands == OPERANDS_INTERFACE) {
            put(b->code, number(words[4]) << 8, 2);
        }
    } else {
        for (char **word = words + 1; *word; word++) {
            put(b->code, number(*word), is_wide || info->operands == OPERANDS_S16 ? 2 : 1);
        }
    }
}

static void end_method(Builder *b) {
    if (b->in_method) {
        put(b->methods, text(b, "Code"), 2);
        put(b->methods, 12 + b->code->len + b->handlers->len, 4);
        put(b->methods, b->max_stack << 16 | b->max_locals, 4);
        put(b->methods, b->code->len, 4);
        put_all(b->methods, b->code);
        put(b->methods, b->handlers->len / 8, 2);
        put_all(b->methods, b->handlers);
        put(b->methods, 0, 2);
    }
    b->in_method = false;
}

static void member(Builder *b, GString *out, char **words, bool has_code) {
    put(out, hex(words[3]), 2);
    put(out, text(b, words[1]), 2);
    put(out, text(b, words[2]), 2);
    put(out, has_code, 2);
}

static void statement(Builder *b, char **words) {
    if (g_str_equal(words[0], "class") || g_str_equal(words[0], "interface")) {
        put(b->head, *words[0] == 'c' ? ACC_PUBLIC | 0x20 : ACC_PUBLIC | ACC_INTERFACE | ACC_ABSTRACT, 2);
        for (unsigned i = 1; words[i]; i++) {
            put(b->head, class_named(b, words[i]), 2);
            put(b->head, g_strv_length(words) - 3, i == 2 ? 2 : 0);
        }
    } else if (g_str_equal(words[0], "field")) {
        member(b, b->fields, words, false);
        b->field_count++;
    } else if (g_str_equal(words[0], "method")) {
        end_method(b);
        b->in_method = words[4] != NULL;
        member(b, b->methods, words, b->in_method);
        b->method_count++;
        b->max_stack = b->in_method ? number(words[4]) : 0;
        b->max_locals = b->in_method ? number(words[5]) : 0;
    } else if (g_str_equal(words[0], "catch")) {
        put(b->handlers, label(b, words[1]) << 16 | label(b, words[2]), 4);
        put(b->handlers, label(b, words[3]) << 16 | (words[4] ? class_named(b, words[4]) : 0), 4);
    } else if (g_str_equal(words[0], "bytes")) {
        for (char **word = words + 1; *word; word++) {
            put(b->code, hex(*word), 1);
        }
    } else if (g_str_has_suffix(words[0], ":")) {
        g_hash_table_insert(b->labels, g_strndup(words[0], strlen(words[0]) - 1), GUINT_TO_POINTER(b->code->len));
    } else {
        instruction(b, words);
    }
}

static GBytes *assemble_once(const char *source, GHashTable *labels) {
    g_autoptr(GString) pool = g_string_new(NULL), head = g_string_new(NULL), fields = g_string_new(NULL);
    g_autoptr(GString) methods = g_string_new(NULL), code = g_string_new(NULL), handlers = g_string_new(NULL);
    Builder b = {pool, head, fields, methods, code, handlers, .labels = labels};
    g_auto(GStrv) statements = g_strsplit_set(source, ",\n", -1);
    for (char **line = statements; *line; line++) {
        g_auto(GStrv) words = g_strsplit(g_strstrip(*line), " ", -1);
        if (words[0] && *words[0] != '#') {
            statement(&b, words);
        }
    }
    end_method(&b);
    GString *out = g_string_new("\xca\xfe\xba\xbe");
    put(out, 49, 4);
    put(out, b.pool_count + 1, 2);
    put_all(out, pool);
    put_all(out, head);
    put(out, b.field_count, 2);
    put_all(out, fields);
    put(out, b.method_count, 2);
    put_all(out, methods);
    put(out, 0, 2);
    return g_string_free_to_bytes(out);
}

GBytes *assemble_class(const char *text) {
    g_autoptr(GHashTable) labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_bytes_unref(assemble_once(text, labels));
    return assemble_once(text, labels);
}

const char *scratch_bytes(const char *name, const void *data, size_t size) {
    const char *path = scratch_text(name, "");
    FILE *file = fopen(path, "wb");
    g_assert_true(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
    return path;
}

const char *assemble_folder(const char *folder, const char *const *classes) {
    for (; *classes; classes++) {
        g_autoptr(GBytes) bytes = assemble_class(*classes);
        g_auto(GStrv) words = g_strsplit(*classes, " ", 3);
        g_autofree char *name = g_strdup_printf("%s/%s.class", folder, words[1]);
        scratch_bytes(name, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    }
    return scratch_file(folder);
}

JavaWorld *close_program(JavaProgram program, GError **error) {
    program.library = build_file("share/pjsim/classlib.jar");
    g_autoptr(JavaWorld) world = java_world_open(&program, error);
    bool closed = world && java_world_close(world, error) && java_refuse_lacks(java_world_lacks(world), error);
    return closed ? g_steal_pointer(&world) : NULL;
}

const char *verdict_on(JavaProgram program) {
    g_autoptr(GError) error = NULL;
    g_autoptr(JavaWorld) world = close_program(program, &error);
    g_autofree char *verdict =
        world ? g_strconcat("accepted: ", world->main_class->name, NULL) : g_strdup(error->message);
    return g_intern_string(verdict);
}
