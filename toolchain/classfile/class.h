/* Classes, fields and methods as the linker sees them. All of them belong to their JavaWorld (world.h).
 * Names and descriptors are in the class file's internal form ("java/lang/String", "[I", "(IJ)V"). */
#ifndef TOOLCHAIN_CLASSFILE_CLASS_H
#define TOOLCHAIN_CLASSFILE_CLASS_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct JavaClass JavaClass;
typedef struct JavaMethod JavaMethod;
typedef struct JavaCode JavaCode;           /* code.h */
typedef struct JavaClassFile JavaClassFile; /* parser.h */

enum {
    ACC_PUBLIC = 0x0001,
    ACC_PRIVATE = 0x0002,
    ACC_PROTECTED = 0x0004,
    ACC_STATIC = 0x0008,
    ACC_FINAL = 0x0010,
    ACC_SYNCHRONIZED = 0x0020,
    ACC_VOLATILE = 0x0040,
    ACC_NATIVE = 0x0100,
    ACC_INTERFACE = 0x0200,
    ACC_ABSTRACT = 0x0400,
    ACC_SYNTHETIC = 0x1000,
    ACC_ENUM = 0x4000,
    ACC_MODULE = 0x8000,
};

/* A string constant. Equal strings are one JavaString. */
typedef struct {
    const char *text; /* modified UTF-8 */
    const uint16_t *chars;
    uint32_t length;
    bool reachable;
    void *link; /* the linker's own */
} JavaString;

/* The value of an ldc, or the initial value of a static field. */
typedef struct {
    enum { VALUE_NONE, VALUE_INT, VALUE_FLOAT, VALUE_LONG, VALUE_DOUBLE, VALUE_STRING, VALUE_CLASS } kind;
    union {
        uint64_t bits; /* int and float: the low half */
        JavaString *string;
        JavaClass *class;
    };
} JavaValue;

typedef struct {
    JavaClass *owner;
    const char *name;
    const char *descriptor;
    uint16_t access;
    JavaValue initial;         /* a static's ConstantValue attribute */
    const uint8_t *attributes; /* in the class file; NULL if the front end made the field */
    bool reachable;            /* reachable code reads or writes it */
    void *link;
} JavaField;

struct JavaMethod {
    JavaClass *owner;
    const char *name;
    const char *descriptor;
    uint16_t access;
    uint16_t argument_words; /* including `this` */
    uint8_t result_words;
    bool hidden;       /* made by the front end: stack traces leave it out */
    bool lacks_native; /* it is declared native, and has been given code that throws */
    bool reachable;    /* it may run */
    bool dispatched;   /* a reachable virtual or interface call names it, so it needs a slot even if abstract */
    uint32_t index;    /* its place in the world's methods, if reachable */
    JavaCode *code;    /* set once reachable, unless native or abstract */
    const uint8_t *code_attribute; /* undecoded, in the class file */
    uint32_t code_attribute_size;
    const uint8_t *attributes; /* all of them, likewise; NULL if the front end made the method */
    JavaMethod *caller;        /* the first method found to need it; NULL for a root */
    void *link;
};

struct JavaClass {
    const char *name;        /* a primitive type's is "int", "void" and so on */
    const char *source_file; /* "Main.java", or NULL */
    const char *simple_name; /* a nested class's, "" if anonymous; NULL for other classes */
    uint16_t access;
    char primitive;         /* a primitive type's descriptor, such as 'I'; else 0 */
    JavaClass *component;   /* an array's element type; else NULL */
    JavaClass *super;       /* Object for arrays and interfaces; NULL for Object and primitive types */
    JavaClass **interfaces; /* direct and inherited, each once, an interface after those that it extends */
    uint32_t interface_count;
    JavaField *fields; /* declared here, in the order of the class file */
    uint32_t field_count;
    JavaMethod **methods; /* likewise */
    uint32_t method_count;
    bool library;        /* from pjsim's class library */
    JavaClassFile *file; /* NULL for arrays and primitive types */

    bool reachable;
    bool instantiated;
    bool initialized;        /* reachable code may trigger its initialisation */
    JavaMethod *initializer; /* <clinit> or NULL; reachable if `initialized` */
    JavaMethod *finalizer;   /* if instantiated: the finalize() that it runs, unless that is empty */
    uint32_t index;          /* its place in the world's classes, if reachable */
    void *link;
};

static inline bool java_is_interface(const JavaClass *class) { return class->access & ACC_INTERFACE; }
static inline bool java_is_static(const JavaMethod *method) { return method->access & ACC_STATIC; }

/* These take a descriptor, or a pointer to a type inside one. */
static inline bool java_type_is_reference(const char *type) { return *type == 'L' || *type == '['; }
static inline unsigned java_type_words(const char *type) {
    return *type == 'V' ? 0 : *type == 'J' || *type == 'D' ? 2 : 1;
}
/* What follows the type: for (const char *p = descriptor + 1; *p != ')'; p = java_type_end(p)) visits parameters. */
const char *java_type_end(const char *type);
const char *java_result_type(const char *method_descriptor);

/* Members that the class itself declares, or NULL. */
JavaField *java_declared_field(const JavaClass *class, const char *name, const char *descriptor);
JavaMethod *java_declared_method(const JavaClass *class, const char *name, const char *descriptor);

/* Whether an instance of `class` is an instance of `type`: the rule of checkcast, arrays included. */
bool java_is_subtype(const JavaClass *class, const JavaClass *type);
/* JVMS 5.4.5: whether `method` overrides `inherited`, which a superclass declares. */
bool java_overrides(const JavaMethod *method, const JavaMethod *inherited);
/* JVMS 5.4.6: what a virtual or interface call of `method` runs on an instance of `receiver`.
 * NULL if that is abstract or ambiguous, which is an AbstractMethodError. */
JavaMethod *java_select_method(const JavaClass *receiver, JavaMethod *method);
/* JVMS 5.5: initialising a class first initialises its superclass, then those of its `interfaces` for which this
 * holds. Initialising an interface initialises nothing else. */
bool java_has_default_methods(const JavaClass *interface);

/* Names as Java source spells them: "java.lang.String[]", "Main.run(int, String[])". The caller frees them. */
char *java_class_title(const JavaClass *class);
char *java_method_title(const JavaMethod *method);

#endif
