/* Reflection reaches a member through an accessor: generated Java code, so that barriers, class initialisation and
 * region analysis treat it like any other. Each kind has a dispatcher in Reflection.java, whose code is written here:
 *     static Object dispatcher(int accessor, Object target, Object value, Object[] arguments)
 * The library has checked the types of the arguments. */
#ifndef TOOLCHAIN_CLASSFILE_ACCESSORS_H
#define TOOLCHAIN_CLASSFILE_ACCESSORS_H

#include "toolchain/classfile/world.h"

/* The comments say what an accessor of that kind belongs to. */
typedef enum {
    ACCESS_READ,        /* a JavaField */
    ACCESS_WRITE,       /* a JavaField */
    ACCESS_CALL,        /* a JavaMethod */
    ACCESS_CONSTRUCT,   /* a JavaMethod */
    ACCESS_DEFAULT,     /* a JavaMethod: the constructor without parameters */
    ACCESS_BLANK,       /* a JavaClass, of which it makes an instance as deserialisation does */
    ACCESS_ANNOTATIONS, /* the `attributes` of a class's file or of a member */
    ACCESSOR_KINDS,
} JavaAccessorKind;

typedef struct {
    JavaMethod *dispatcher; /* NULL until it is reachable; so are the rest */
    GHashTable *numbers;    /* by what the accessor belongs to */
    GArray *wanted;         /* not yet written */
    GPtrArray *groups;      /* JavaMethod: each holds some accessors */
} JavaAccessors;

void java_accessors_clear(JavaAccessors *accessors);
void java_find_dispatchers(JavaWorld *world);

/* These do nothing if the dispatcher is not reachable, or there can be no such accessor. */
void java_want_accessor(JavaWorld *world, JavaAccessorKind kind, const void *subject);
void java_want_annotations(JavaWorld *world, const JavaClass *class, const uint8_t *attributes);
/* Writes those that are wanted, and makes them reachable. */
bool java_write_accessors(JavaWorld *world, GError **error);

/* The number that its dispatcher takes, or 0 if there is none. */
uint32_t java_accessor_number(const JavaWorld *world, JavaAccessorKind kind, const void *subject);

#endif
