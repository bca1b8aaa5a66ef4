/* Reads a constant pool: first the entries' own bytes, then the entries that they refer to. */
#include "toolchain/classfile/pool.h"

#include "toolchain/classfile/names.h"

static const JavaConstant blank = {.text = "", .class_name = "", .name = "", .descriptor = ""};

const JavaConstant *java_pool_entry(const JavaPool *pool, unsigned index, unsigned tags) {
    return index < pool->count && (tags >> pool->entries[index].tag & 1) ? &pool->entries[index] : NULL;
}

static const JavaConstant *checked_entry(JavaReader *reader, const JavaPool *pool, unsigned index, unsigned tags,
                                         const char *what) {
    const JavaConstant *constant = java_pool_entry(pool, index, tags);
    if (!constant) {
        java_read_fault(reader, "constant #%u %s, so it cannot be %s", index,
                        index && index < pool->count ? "is of the wrong kind" : "does not exist", what);
    }
    return reader->error ? &blank : constant;
}

const JavaConstant *java_read_constant(JavaReader *reader, const JavaPool *pool, unsigned tags, const char *what) {
    return checked_entry(reader, pool, java_read(reader, 2), tags, what);
}

const JavaConstant *java_read_optional(JavaReader *reader, const JavaPool *pool, unsigned tags, const char *what) {
    unsigned index = java_read(reader, 2);
    return index ? checked_entry(reader, pool, index, tags, what) : NULL;
}

static const char *read_text(JavaReader *reader, JavaArena *arena) {
    size_t size = java_read(reader, 2);
    const uint8_t *bytes = java_read_bytes(reader, size);
    if (bytes && !java_is_modified_utf8(bytes, size)) {
        java_read_fault(reader, "a text constant is not modified UTF-8");
    }
    return reader->error ? "" : java_arena_copy(arena, bytes, size);
}

static void read_entry(JavaReader *reader, JavaArena *arena, JavaConstant *constant) {
    static const uint8_t sizes[] = {
        [CONSTANT_INTEGER] = 4,       [CONSTANT_FLOAT] = 4,         [CONSTANT_LONG] = 8,
        [CONSTANT_DOUBLE] = 8,        [CONSTANT_CLASS] = 2,         [CONSTANT_STRING] = 2,
        [CONSTANT_FIELD] = 4,         [CONSTANT_METHOD] = 4,        [CONSTANT_INTERFACE_METHOD] = 4,
        [CONSTANT_NAME_AND_TYPE] = 4, [CONSTANT_METHOD_HANDLE] = 3, [CONSTANT_METHOD_TYPE] = 2,
        [CONSTANT_DYNAMIC] = 4,       [CONSTANT_INVOKE_DYNAMIC] = 4};
    unsigned tag = java_read(reader, 1);
    if (tag == CONSTANT_UTF8) {
        *constant = (JavaConstant){.tag = tag, .text = read_text(reader, arena)};
    } else if (tag < G_N_ELEMENTS(sizes) && sizes[tag]) {
        *constant = (JavaConstant){.tag = tag, .bits = java_read(reader, sizes[tag])};
    } else {
        java_read_fault(reader, "%u is not the tag of a constant in a class", tag);
    }
}

static const char *read_checked(JavaReader *reader, const JavaPool *pool, bool (*is_valid)(const char *),
                                const char *what) {
    const char *text = java_read_constant(reader, pool, TAG(UTF8), what)->text;
    if (is_valid && !is_valid(text)) {
        java_read_fault(reader, "\"%.200s\" is not %s", text, what);
    }
    return text;
}

static void link_name_and_type(JavaReader *reader, const JavaPool *pool, JavaConstant *constant) {
    const JavaConstant *pair = java_read_constant(reader, pool, TAG(NAME_AND_TYPE), "a name and type");
    constant->name = pair->name;
    constant->descriptor = pair->descriptor;
    if (constant->tag == CONSTANT_FIELD || constant->tag == CONSTANT_DYNAMIC) {
        if (!java_is_field_name(pair->name) || !java_is_field_descriptor(pair->descriptor)) {
            java_read_fault(reader, "\"%.200s %.200s\" is not a field's name and type", pair->name, pair->descriptor);
        }
    } else if (!java_is_method_name(pair->name) || !java_is_method_descriptor(pair->descriptor) ||
               g_str_equal(pair->name, "<clinit>") ||
               (*pair->name == '<' && *java_result_type(pair->descriptor) != 'V')) {
        java_read_fault(reader, "\"%.200s%.200s\" is not a method that can be called", pair->name, pair->descriptor);
    }
}

static void link_handle(JavaReader *reader, const JavaPool *pool, JavaConstant *constant) {
    unsigned kind = java_read(reader, 1);
    if (kind < HANDLE_GET_FIELD || kind > HANDLE_INTERFACE) {
        java_read_fault(reader, "%u is not a kind of method handle", kind);
    }
    *constant = *java_read_constant(reader, pool, kind <= HANDLE_PUT_STATIC ? TAG(FIELD) : TAGS_METHOD,
                                    "a method handle's member");
    constant->tag = CONSTANT_METHOD_HANDLE;
    constant->handle_kind = kind;
    if (kind > HANDLE_PUT_STATIC && (kind == HANDLE_NEW) != (*constant->name == '<')) {
        java_read_fault(reader, "a method handle of kind %u cannot name %.200s", kind, constant->name);
    }
}

static void link_entry(JavaReader *reader, const JavaPool *pool, JavaConstant *constant) {
    switch (constant->tag) {
    case CONSTANT_CLASS:
        constant->class_name = read_checked(reader, pool, java_is_class_name, "a class name");
        break;
    case CONSTANT_STRING:
        constant->text = read_checked(reader, pool, NULL, "a string's text");
        break;
    case CONSTANT_METHOD_TYPE:
        constant->descriptor = read_checked(reader, pool, java_is_method_descriptor, "a method descriptor");
        break;
    case CONSTANT_NAME_AND_TYPE:
        constant->name = read_checked(reader, pool, NULL, "a name");
        constant->descriptor = read_checked(reader, pool, NULL, "a descriptor");
        break;
    case CONSTANT_METHOD_HANDLE:
        link_handle(reader, pool, constant);
        break;
    case CONSTANT_DYNAMIC:
    case CONSTANT_INVOKE_DYNAMIC:
        constant->bootstrap = java_read(reader, 2);
        link_name_and_type(reader, pool, constant);
        break;
    default:
        constant->class_name = java_read_constant(reader, pool, TAG(CLASS), "a member's class")->class_name;
        link_name_and_type(reader, pool, constant);
    }
}

JavaPool java_read_pool(JavaReader *reader, JavaArena *arena) {
    JavaPool pool = {.count = java_read(reader, 2)};
    pool.entries = ARENA_NEW(arena, JavaConstant, pool.count);
    g_autofree size_t *offsets = g_new0(size_t, pool.count);
    for (uint32_t i = 1; i < pool.count && !reader->error; i++) {
        offsets[i] = reader->offset + 1;
        read_entry(reader, arena, &pool.entries[i]);
        if (java_pool_entry(&pool, i, TAGS_TWO_WORDS) && ++i == pool.count) {
            java_read_fault(reader, "a long or double takes two entries, and this is the pool's last");
        }
    }

    /* The entries of a round refer only to texts and to those of earlier rounds. */
    static const unsigned rounds[] = {TAG(CLASS) | TAG(STRING) | TAG(METHOD_TYPE) | TAG(NAME_AND_TYPE),
                                      TAG(FIELD) | TAGS_METHOD | TAG(DYNAMIC) | TAG(INVOKE_DYNAMIC),
                                      TAG(METHOD_HANDLE)};
    size_t end = reader->offset;
    for (size_t round = 0; round < G_N_ELEMENTS(rounds); round++) {
        for (uint32_t i = 1; i < pool.count && !reader->error; i++) {
            if (java_pool_entry(&pool, i, rounds[round])) {
                reader->offset = offsets[i];
                link_entry(reader, &pool, &pool.entries[i]);
            }
        }
    }
    reader->offset = end;
    return pool;
}
