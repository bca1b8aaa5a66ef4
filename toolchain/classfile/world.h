/* The closed world of a Java program: the classes and methods that it can reach, by rapid type analysis.
 *
 * Open the program, add the roots that the run-time system needs, then close the world. Roots may be added and the
 * world closed again any number of times; the lists only grow, and their order depends on the input alone. */
#ifndef TOOLCHAIN_CLASSFILE_WORLD_H
#define TOOLCHAIN_CLASSFILE_WORLD_H

#include "toolchain/classfile/code.h"
#include "toolchain/classfile/lack.h"

typedef struct {
    /* One or more .java files; or .class files, JARs and folders, of which the first holds main. Ends with NULL. */
    const char *const *paths;
    const char *class_path;  /* more folders and JARs, separated by colons; or NULL */
    const char *main_class;  /* "a.b.Main", or NULL to find it */
    const char *library;     /* pjsim's class library: a JAR or folder */
    const char *cache;       /* a folder in which to keep javac's output, or NULL */
    const char *keep;        /* patterns for the classes and resources that it may look up by name; or NULL */
    bool throws_for_missing; /* what is missing is an error only when the program reaches it */
} JavaProgram;

typedef struct JavaLoader JavaLoader;
typedef struct JavaReach JavaReach;
typedef struct JavaReflection JavaReflection;

typedef struct {
    JavaClass *main_class;     /* may inherit `main` */
    JavaMethod *main;          /* already a root, as are main_class's initialisation, String and String[] */
    GPtrArray *classes;        /* JavaClass: each after its superclass, interfaces and component type */
    GPtrArray *methods;        /* JavaMethod, native ones included */
    GPtrArray *strings;        /* JavaString: of reachable ldcs and of reachable static fields */
    const char *library_javac; /* the version that compiled the class library; NULL if that is not known */
    const char *javac;         /* that which compiled the program's sources, or the same if it has none */
    JavaLoader *loader;
    JavaReach *reach;
    JavaReflection *reflection;
} JavaWorld;

JavaWorld *java_world_open(const JavaProgram *program, GError **error);
void java_world_free(JavaWorld *world);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(JavaWorld, java_world_free)

/* These load and look up, inherited members included, but make nothing reachable. NULL and an error if missing. */
JavaClass *java_world_class(JavaWorld *world, const char *name, GError **error);
JavaMethod *java_world_method(JavaWorld *world, const char *class, const char *name, const char *descriptor,
                              GError **error);
JavaField *java_world_field(JavaWorld *world, const char *class, const char *name, const char *descriptor,
                            GError **error);
/* `letter` is one of ZBCSIJFDV. */
JavaClass *java_world_primitive(JavaWorld *world, char letter);
JavaClass *java_world_array_of(JavaWorld *world, JavaClass *component, GError **error);

/* Roots. Each has the effect of the instruction beside it, so the first three also initialise the class. */
void java_world_instantiate(JavaWorld *world, JavaClass *class);   /* new, anewarray */
void java_world_call(JavaWorld *world, JavaMethod *method);        /* invokestatic, invokespecial */
void java_world_use_field(JavaWorld *world, JavaField *field);     /* getstatic, getfield */
void java_world_dispatch(JavaWorld *world, JavaMethod *method);    /* invokevirtual, invokeinterface */
void java_world_use_class(JavaWorld *world, JavaClass *class);     /* instanceof */
void java_world_initialize(JavaWorld *world, JavaClass *class);    /* Class.forName */
JavaString *java_world_string(JavaWorld *world, const char *text); /* ldc; `text` is modified UTF-8 */

/* Follows everything reachable from the roots. The error names what is malformed. */
bool java_world_close(JavaWorld *world, GError **error);
/* Tells the world that a reachable native method has no code. The world must then be closed again. */
bool java_world_lack_native(JavaWorld *world, JavaMethod *method, const char *cause, GError **error);
/* The JavaLacks so far. The world cannot be linked unless java_refuse_lacks() passes them. */
const GPtrArray *java_world_lacks(const JavaWorld *world);

/* The JavaMethods that a call instruction of the closed world can run. The array lasts until a root is added. */
const GPtrArray *java_world_targets(JavaWorld *world, const JavaInstruction *call);

#endif
