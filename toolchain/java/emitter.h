/* Writes one method: its instructions, and the stack maps, lines and handlers that go with them. */
#ifndef TOOLCHAIN_JAVA_EMITTER_H
#define TOOLCHAIN_JAVA_EMITTER_H

#include "toolchain/code.h"
#include "toolchain/java/pool.h"

enum { NO_LOCAL = -1 };

typedef struct Emitter Emitter;
typedef struct Stub Stub;
typedef struct RegionLocals RegionLocals;

/* Rarely run code that belongs to an instruction, written after the method's body. */
struct Stub {
    void (*emit)(Emitter *emitter, const Stub *stub);
    const JavaInstruction *instruction;
    Label entry, back;
    const void *details;
};

struct Emitter {
    Linker *linker;
    const JavaMethod *method;
    const JavaCode *source; /* NULL for a native */
    Code *code;
    Pool *pool;
    unsigned locals;        /* arguments, variables, and any of the linker's own */
    unsigned first_scratch; /* of those that splices use */
    int lock;               /* the local that holds a synchronized method's monitor, or NO_LOCAL */
    Label *labels;          /* of each instruction, and of the end */
    int *origins;           /* for each word of the operand stack: the local that it is a copy of, or NO_LOCAL */
    RegionLocals *regions;  /* NULL unless regions are inferred */
    const char *function;
    GArray *map, *maps, *lines, *handlers, *stubs, *lazy_sites;
};

/* emitter.c */
Emitter emitter_begin(Linker *linker, const JavaMethod *method);
/* Appends the code to the image and fills in the Method. */
void emitter_end(Emitter *emitter);

Label emit_label(Emitter *emitter);
void emit_line(Emitter *emitter, uint32_t line);
void emit_pooled(Emitter *emitter, unsigned opcode, Address value);
void emit_c_call(Emitter *emitter, const char *function, unsigned argument_words);
/* Returns the stub's entry. */
Label emit_stub_later(Emitter *emitter, Stub stub);
void emit_handler(Emitter *emitter, Label start, Label end, Label target, const JavaClass *catches);
/* Makes the instruction at `site` begin as a trap, with `opcode`, that initialises the class. */
void emit_lazy_site(Emitter *emitter, Label site, unsigned opcode, const JavaClass *class, Label copy);
unsigned return_opcode(const JavaMethod *method);

/* A stack map holds for the code that follows it. Slots are added in rising order. Threads are not switched where a
 * map is not safe, but an exception may still be thrown there. */
void map_begin(Emitter *emitter);
void map_add_local(Emitter *emitter, unsigned local);
void map_add_operand(Emitter *emitter, unsigned position);
void map_end(Emitter *emitter, bool safe);
/* Begins a map with the state before `instruction`, up to `depth` words of its operand stack. */
void map_begin_at(Emitter *emitter, const JavaInstruction *instruction, unsigned depth);
void map_safe(Emitter *emitter, const JavaInstruction *instruction);
/* For a sequence that must not be interrupted, and needs its operands no more if it throws. */
void map_unsafe(Emitter *emitter, const JavaInstruction *instruction);

/* translate.c: any local, however far. Past the 256th, the map must be unsafe. */
enum { NARROW_LOCALS = 256 };
void load_word(Code *code, unsigned local);
void store_word(Code *code, unsigned local);

/* regions.c. These do nothing unless regions are inferred. */
void emit_regions_begin(Emitter *emitter);
void emit_regions_before(Emitter *emitter, uint32_t index);
void emit_regions_end(Emitter *emitter);
void emit_native_region(Emitter *emitter);

/* variable_names.c: for a finished method, which starts at `start` in the code. */
void name_variables(const Emitter *emitter, uint32_t start);

/* natives.c */
void emit_native_stub(Emitter *emitter);

/* members.c: instructions that name a class, field, method or constant. Returns false for any other. */
bool emit_member_instruction(Emitter *emitter, const JavaInstruction *instruction);
/* Such as Object's. The call is left out, as a JVM would; a program's own constructors stay, for its debugging. */
bool calls_empty_constructor(const JavaInstruction *call);
void emit_reference(Emitter *emitter, Address object);
void emit_static_call(Emitter *emitter, const JavaMethod *method);
/* Whether a use of the class starts as a lazy site. */
bool may_be_uninitialized(const Emitter *emitter, const JavaClass *class);
/* A static's constant pool entry. */
Address static_entry(const Emitter *emitter, const JavaField *field);

/* splicing.c */
void reserve_scratch_locals(Emitter *emitter);

/* allocations.c */
void emit_allocation(Emitter *emitter, const JavaInstruction *instruction);

/* barriers.c */
void emit_reference_load(Emitter *emitter, const JavaInstruction *load);
void emit_reference_store(Emitter *emitter, const JavaInstruction *store);
/* If `first` starts loads that had better follow the hook of the store that they feed, writes all of that, and returns
 * how many instructions it covers. Otherwise returns 0. */
unsigned emit_store_with_its_loads(Emitter *emitter, const JavaInstruction *first);

/* origins.c */
void track_origins(Emitter *emitter, const JavaInstruction *done);
void forget_origins(Emitter *emitter);
/* The local that holds the same reference as word `position` of the operand stack, or NO_LOCAL. */
int origin(const Emitter *emitter, const JavaInstruction *instruction, unsigned position);

#endif
