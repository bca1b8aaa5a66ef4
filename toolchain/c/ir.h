/* The back end's own form of a function: blocks of nodes that work on 32-bit words.
 *
 * Lowering gives each node plain operands and puts its results in variables. Later, a node whose results have one use
 * becomes a tree in that operand, so that they stay on the stack. The variables that remain get local slots. */
#ifndef TOOLCHAIN_C_IR_H
#define TOOLCHAIN_C_IR_H

#include "cpu/opcodes.h"
#include "toolchain/c/assembler.h"

typedef struct Node Node;

enum { WORD_BITS = 32, WORD_BYTES = 4, NO_SLOT = -1 };
/* A wider index needs `wide`, which traps. Slots from here up are kept on the aggregate stack. */
enum { LOCAL_SLOTS = 256 };
/* What lies after the parameters in a frame. */
enum { CALL_SAVED_WORDS = 2, TRAP_SAVED_WORDS = 4 };

typedef struct Variable {
    unsigned id;
    int slot;
    bool pinned; /* a word of the trap frame: always live, in a slot of its own */
    /* Known while lowering, and only of a variable that is assigned once. */
    const Node *definition;              /* NULL where it should not be looked through */
    unsigned unsigned_bits, signed_bits; /* the value fits in so many */
} Variable;

typedef enum { OPERAND_CONSTANT, OPERAND_ADDRESS, OPERAND_VARIABLE, OPERAND_TREE } OperandKind;

typedef struct {
    OperandKind kind;
    uint32_t value; /* the constant, or what is added to the symbol */
    union {
        const char *symbol;
        Variable *variable;
        Node *tree; /* pushes all of its results */
    };
} Operand;

typedef enum {
    NODE_COPY,
    NODE_MACHINE, /* one instruction, which pops the operands and pushes the results */
    NODE_LOAD,    /* base */
    NODE_STORE,   /* value, base */
    NODE_CALL,    /* arguments, target */
    NODE_ASSEMBLY,
    /* The rest end a block. */
    NODE_JUMP,
    NODE_BRANCH, /* an if_icmp opcode: to the first successor if it holds, otherwise to the second */
    NODE_TABLE,  /* the first successor is the default; the others are for `offset` and the values after it */
    NODE_RETURN,
    NODE_TRAP_RETURN,
    NODE_TRAP_RESUME, /* pops `offset` of the operands */
    NODE_TRAP_JUMP,   /* the handler's address */
    NODE_SPLICE_LEAVE,
    NODE_UNREACHABLE,
} NodeKind;

enum {
    EFFECT_READS = 1,
    EFFECT_WRITES = 2,
    EFFECT_ORDERED = 4, /* must run, and in order with others like it */
    EFFECT_ALL = 7,
};

typedef struct {
    const SourcePlace *place;
    const char *account;
} CodeOrigin;

struct Node {
    NodeKind kind;
    unsigned opcode;
    int32_t offset; /* added to the base of a load or store */
    unsigned effects;
    CodeOrigin origin;
    const Assembly *assembly;
    unsigned operand_count, result_count;
    Operand *operands;  /* in the order pushed: a 64-bit value's low word comes first */
    Variable **results; /* likewise */
};

#define UNKNOWN_PROBABILITY (-1.0)

typedef struct Block {
    GPtrArray *nodes; /* the last is the terminator */
    GPtrArray *successors;
    double probability; /* that a branch goes to its first successor */
    bool cold;
    /* Set by analyse_flow. */
    unsigned index; /* in Function.blocks */
    GPtrArray *predecessors;
    unsigned loop_depth;
    const struct Block *outer_loop; /* the header of the outermost loop around it, or NULL */
    double frequency;
} Block;

/* A splice is never called: the Java linker copies its code, and gives each slot a place in the Java frame. So it
 * leaves its parameters alone and keeps no slot on the stack. toolchain/java/splices.h tells how it ends. */
typedef enum { FUNCTION_CALLED, FUNCTION_HANDLER, FUNCTION_NAKED, FUNCTION_SPLICE } FunctionKind;

typedef struct {
    const char *name;
    FunctionKind kind;
    bool is_hot; /* worth more code to save cycles */
    CodeOrigin origin;
    unsigned parameter_words;
    GPtrArray *blocks; /* the entry comes first, and nothing jumps to it */
    GPtrArray *variables;
    unsigned slot_count;                         /* set by assign_slots */
    GPtrArray *all_blocks, *assemblies, *memory; /* what function_free frees */
} Function;

Function *function_new(const char *name, FunctionKind kind);
void function_free(Function *function);
/* Zeroed, and freed with the function. */
void *function_allocate(Function *function, size_t size);
Block *function_add_block(Function *function);
Variable *function_add_variable(Function *function);
Node *function_copy_node(Function *function, const Node *node);
/* The slots that hold parameters and saved words on entry. */
unsigned function_entry_slots(const Function *function);

static inline Node *block_node(const Block *block, unsigned index) { return block->nodes->pdata[index]; }
static inline Node *block_terminator(const Block *block) { return block_node(block, block->nodes->len - 1); }
static inline Block *block_successor(const Block *block, unsigned index) { return block->successors->pdata[index]; }

static inline Operand constant(uint32_t value) { return (Operand){.kind = OPERAND_CONSTANT, .value = value}; }
static inline Operand in_variable(Variable *variable) { return (Operand){OPERAND_VARIABLE, .variable = variable}; }
static inline bool is_constant(Operand operand, uint32_t value) {
    return operand.kind == OPERAND_CONSTANT && operand.value == value;
}
/* One foldable instruction pushes it. */
static inline bool is_short_constant(Operand operand) {
    return operand.kind == OPERAND_CONSTANT && (int32_t)operand.value == (int16_t)operand.value;
}
static inline bool is_variable(Operand operand, const Variable *variable) {
    return operand.kind == OPERAND_VARIABLE && operand.variable == variable;
}

/* In the order of the branch opcodes, so that a relation's opposite differs in bit 0. */
typedef enum { EQUAL, NOT_EQUAL, LESS, GREATER_EQUAL, GREATER, LESS_EQUAL } Relation;

/* The relation that holds when the operands change places. */
Relation relation_mirrored(Relation relation);
bool relation_holds(Relation relation, int32_t left, int32_t right);
bool node_writes(const Node *node, const Variable *variable);
bool opcode_commutes(unsigned opcode);
unsigned access_bytes(unsigned opcode);
/* How many words a node's operands push. */
unsigned pushed_words(const Node *node);
/* Whether a load's or store's offset fits its _index form. */
bool offset_fits_index(const Node *access);

#endif
