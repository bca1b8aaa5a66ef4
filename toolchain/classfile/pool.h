/* A class file's constant pool (JVMS 4.4), with its indices followed and its names checked. */
#ifndef TOOLCHAIN_CLASSFILE_POOL_H
#define TOOLCHAIN_CLASSFILE_POOL_H

#include "toolchain/classfile/arena.h"
#include "toolchain/classfile/code.h"
#include "toolchain/classfile/reader.h"

typedef enum {
    CONSTANT_UTF8 = 1,
    CONSTANT_INTEGER = 3,
    CONSTANT_FLOAT,
    CONSTANT_LONG,
    CONSTANT_DOUBLE,
    CONSTANT_CLASS,
    CONSTANT_STRING,
    CONSTANT_FIELD,
    CONSTANT_METHOD,
    CONSTANT_INTERFACE_METHOD,
    CONSTANT_NAME_AND_TYPE,
    CONSTANT_METHOD_HANDLE = 15,
    CONSTANT_METHOD_TYPE,
    CONSTANT_DYNAMIC,
    CONSTANT_INVOKE_DYNAMIC,
} JavaTag;

/* Sets of tags. */
#define TAG(name) (1U << CONSTANT_##name)
enum {
    TAGS_METHOD = TAG(METHOD) | TAG(INTERFACE_METHOD),
    TAGS_ONE_WORD = TAG(INTEGER) | TAG(FLOAT) | TAG(STRING) | TAG(CLASS) | TAG(METHOD_HANDLE) | TAG(METHOD_TYPE),
    TAGS_TWO_WORDS = TAG(LONG) | TAG(DOUBLE),
    TAGS_LOADABLE = TAGS_ONE_WORD | TAGS_TWO_WORDS | TAG(DYNAMIC),
};

typedef enum {
    HANDLE_GET_FIELD = 1,
    HANDLE_PUT_STATIC = 4,
    HANDLE_VIRTUAL,
    HANDLE_STATIC,
    HANDLE_SPECIAL,
    HANDLE_NEW,
    HANDLE_INTERFACE,
} JavaHandleKind;

struct JavaConstant {
    JavaTag tag;
    union {
        uint64_t bits;              /* numbers */
        const char *text;           /* Utf8 and String */
        JavaHandleKind handle_kind; /* a MethodHandle, which also has its member's three names */
        uint16_t bootstrap;         /* Dynamic and InvokeDynamic */
    };
    const char *class_name; /* Class and members */
    const char *name;
    const char *descriptor; /* MethodType too */
};

typedef struct {
    JavaConstant *entries;
    uint32_t count;
} JavaPool;

JavaPool java_read_pool(JavaReader *reader, JavaArena *arena);
/* NULL unless the entry exists and has one of the tags. */
const JavaConstant *java_pool_entry(const JavaPool *pool, unsigned index, unsigned tags);
/* Reads an index; `what` names it in a fault. After a fault the entry is blank, with empty names. */
const JavaConstant *java_read_constant(JavaReader *reader, const JavaPool *pool, unsigned tags, const char *what);
/* The same, but index 0 gives NULL. */
const JavaConstant *java_read_optional(JavaReader *reader, const JavaPool *pool, unsigned tags, const char *what);

#endif
