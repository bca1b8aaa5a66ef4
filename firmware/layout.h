/* How the Java linker lays out classes, methods and frames in memory. The host writes these
 * structures and the firmware reads them; every field is one big-endian word. */
#ifndef FIRMWARE_LAYOUT_H
#define FIRMWARE_LAYOUT_H

#include <stdint.h>

#if __STDC_HOSTED__
#define GUEST_POINTER(type) uint32_t
#else
#define GUEST_POINTER(type) type *
#endif

/* A reference: tag in bits 31:30, the header's address in 29:2, the handle bit in 0. */
typedef uint32_t Ref;

#define REF_TAG_SHIFT 30
#define REF_TAG_BITS 0xc0000000U
#define REF_ADDRESS_BITS 0x3ffffffcU
#define REF_HANDLE_BIT 1U

/* A header word: colour in bits 31:30, the method vector in 29:3, the LOCK bit in 0. */
#define HEADER_COLOUR_SHIFT 30
#define HEADER_VECTOR_BITS 0x3ffffff8U
#define HEADER_LOCK_BIT 1U
#define HEADER_FORWARDED_BIT 2U /* the object has moved, and the rest of the word is a reference to the copy */
#define HEADER_HASHED_BIT 4U    /* the object has an identity hash */
#define IMAGE_OBJECT_COLOUR 1U  /* red */

/* An object's body follows its header, or lies where the word after a handle's header points.
 * A body is the fields, a word each and two for long and double; or a length and the elements.
 * An object in the image has one more word before its header: the root-set link. */

typedef enum {
    CLASS_INSTANCE,
    CLASS_PRIMITIVE_ARRAY,
    CLASS_REFERENCE_ARRAY,
    CLASS_PRIMITIVE, /* int.class and its like: no objects */
} ClassKind;

enum {
    CLASS_IS_INTERFACE = 1 << 0,
    CLASS_IS_IN_LIBRARY = 1 << 1,
    CLASS_IS_STATIC_CELL = 1 << 2, /* the class of the one-field object that holds a static */
    CLASS_IS_FROZEN = 1 << 3,      /* --regions inferred: see toolchain/regions/frozen.h */
};

/* Body words first .. first + count - 1 hold references. Most classes have one run. */
typedef struct ReferenceRun {
    uint32_t first;
    uint32_t count;
    GUEST_POINTER(const struct ReferenceRun) next;
} ReferenceRun;

/* One place in a class's hash table of interface methods. Selector 0 marks an empty place. */
typedef struct InterfaceSlot {
    uint32_t selector;
    GUEST_POINTER(const struct Method) method;
} InterfaceSlot;

/* The PRM's runtime class information (5.3.1). The method vector follows at once, so each field
 * is one load away from a header. */
typedef struct Class {
    GUEST_POINTER(const char) name; /* as Class.getName gives it, in UTF-8 */
    GUEST_POINTER(const struct Class) super;
    GUEST_POINTER(const struct Class) array_class; /* null unless the program can make one */
    Ref mirror;                                    /* the java.lang.Class object */

    GUEST_POINTER(const struct Method) initializer; /* <clinit>, or null */
    Ref initialization_lock;                        /* held by the thread that is initialising it */
    /* The classes to initialise before this one, ending with null. */
    GUEST_POINTER(const struct Class *const) initialize_first;
    uint32_t initialization; /* an Initialization, changed at run time */

    GUEST_POINTER(const InterfaceSlot) interface_slots;
    uint32_t interface_mask; /* the table's size in bytes less one slot */
    /* A is a proper subtype of B when the word at A.supertypes + B.subtype_offset has B.subtype_bit. */
    uint32_t subtype_offset;
    uint32_t subtype_bit;

    GUEST_POINTER(const uint32_t) supertypes;
    GUEST_POINTER(const struct Class) component; /* of an array */
    uint32_t element_shift;                      /* log2 of an array element's size */
    uint32_t flags;

    ReferenceRun references; /* of an instance; count is 0 if it has none */
    uint32_t kind;           /* a ClassKind */

    uint32_t instance_bytes; /* header and fields; for an array, header and length */
    uint32_t has_finalizer;
    GUEST_POINTER(const struct Class) id;      /* itself: what checkcast_quick compares */
    GUEST_POINTER(const uint32_t) description; /* for reflection, or null: see toolchain/java/descriptions.c */
} Class;

typedef enum {
    CLASS_INITIALIZED,
    CLASS_UNINITIALIZED,
    CLASS_INITIALIZING,
    CLASS_ERRONEOUS,
} Initialization;

/* A table sorted by pc, whose entry holds until the next one. The first is at the method's start. */
typedef struct PcEntry {
    uint32_t pc;
    uint32_t value;
} PcEntry;

/* A stack map lists the slots of a frame that hold references, in rising order, as byte distances
 * below VARS; it ends with STACK_MAP_END. */
#define STACK_MAP_END 0x7ffffffcU
/* Added to a map's address where a thread may throw or call, but must not be switched. */
#define STACK_MAP_UNSAFE 1U

/* Handlers are tried in order. The last has target 0. */
typedef struct Handler {
    uint32_t start;
    uint32_t end;
    uint32_t target;
    GUEST_POINTER(const Class) catches; /* null catches all */
} Handler;

enum {
    METHOD_IS_NATIVE = 1 << 0,
    METHOD_IS_HIDDEN = 1 << 1, /* left out of stack traces */
};

/* The PRM's method structure (5.3.2), with our tables in the words that the core ignores. */
typedef struct Method {
    uint32_t start_pc; /* code, except while a stack overflow is pending */
    uint32_t local_bytes;
    uint32_t argument_bytes;
    uint32_t code;
    GUEST_POINTER(const PcEntry) maps; /* value: a stack map's address */
    uint32_t map_count;
    GUEST_POINTER(const Handler) handlers;
    GUEST_POINTER(uint32_t) constant_pool;
    Ref class_mirror;
    GUEST_POINTER(const Class) owner;
    GUEST_POINTER(const char) name;
    GUEST_POINTER(const char) source_file; /* or null */
    GUEST_POINTER(const PcEntry) lines;    /* value: a line number, or 0 */
    uint32_t line_count;
    uint32_t flags;
    GUEST_POINTER(const struct Method) self; /* a one-entry constant pool for calling it */
} Method;

/* Entry 0 of a constant pool: where invokeinterface_quick leaves its target, for the next instruction to call. */
enum { POOL_INTERFACE_TARGET = 0 };

/* Byte offsets from FRAME. Java frames and trap frames share the first three. */
enum {
    FRAME_RETURN_PC = 0,
    FRAME_PREVIOUS_VARS = -4,
    FRAME_PREVIOUS_FRAME = -8,
    FRAME_PREVIOUS_CONST_POOL = -12,
    FRAME_METHOD = -16,
    FRAME_FIRST_OPERAND = -20,
    FRAME_CONTEXT_WORDS = 5,
    FRAME_MARK = 4, /* a trap frame's PSR; in a native method's frame, NATIVE_FRAME_MARK */
};

#define NATIVE_FRAME_MARK 0xffffffffU /* no PSR has these bits */

/* A use of a class that may not be initialised begins as the trapping form of its instruction, whose constant pool
 * entry points here. Once the class is initialised, the handler puts the real code back. */
enum { LAZY_SITE_BYTES = 3 };
typedef struct LazySite {
    GUEST_POINTER(const Class) class_to_initialize;
    uint32_t copy;  /* the same code out of line, for the initialising thread */
    uint32_t bytes; /* from the top */
} LazySite;

typedef struct {
    GUEST_POINTER(const Class) main_class;
    GUEST_POINTER(const Method) main;
    GUEST_POINTER(const Method) start_finalizer; /* null unless some class has a finalizer */
    uint32_t largest_frame_bytes;
} LinkedProgram;

enum {
    INSTANCE_BYTES_MAX = 8000,   /* so that an instance fits a page */
    JAVA_ARGUMENT_BYTES = 65536, /* a word that counts the arguments, then each in UTF-8 with a zero after it */
    MISSING_NOTE_SLOTS = 8192,   /* words of missing_notes */
    BARRIER_ILLEGAL = 1,         /* how a software barrier's call refuses a store: no reference has this value */
};

/* Symbols that the Java linker defines:
 *   java_program                     a LinkedProgram
 *   java_code, java_code_end         all Java code, and nothing else
 *   java_main                        the first instruction of the program's main method
 *   java_methods, java_methods_end   every Method, in order of pc
 *   java_strings                     a reference to every string constant; ends with 0
 *   image_roots                      every image object whose references can change, statics' cells too; ends with 0
 *   java_uses_memory_areas           a word: whether the program can make a MemoryArea
 *   java_spare_error                 an OutOfMemoryError
 *   java_arguments                   room for the loader to put the program's arguments
 *   trap_table */

#endif
