/* An object: named pieces of code and data (atoms) that have no addresses yet. Both compilers make them. */
#ifndef TOOLCHAIN_OBJECT_H
#define TOOLCHAIN_OBJECT_H

#include "toolchain/places.h"

#include <stdbool.h>

/* The domain of errors from objects, layout, images and the C compiler. Its one code is 0. */
#define TOOLCHAIN_ERROR (toolchain_error_quark())
GQuark toolchain_error_quark(void);

/* One sipush can address everything below this. */
#define NEAR_LIMIT 0x8000U
/* The instruction cache is direct-mapped. Hot firmware has the first part of it, and Java code starts after that. */
enum { INSTRUCTION_CACHE_BYTES = 16 << 10, HOT_LIMIT = 10 << 10 };

typedef enum { ATOM_CODE, ATOM_DATA, ATOM_ZEROED } AtomKind;

/* Layout serves these in order, each atom at the lowest address that suits it. */
typedef enum {
    PLACE_RESET,    /* at address 0; always kept */
    PLACE_HOT,      /* near, and together below HOT_LIMIT if they fit, where none evicts another from the cache */
    PLACE_BARRIER,  /* the same, but last, so that the choice of barrier moves nothing else */
    PLACE_NEAR,     /* wholly below NEAR_LIMIT */
    PLACE_RULED,    /* the byte at `anchor` goes where the layout's rule allows */
    PLACE_ANYWHERE, /* the default */
    PLACE_COLD,     /* after the rest, so that it does not spread the code that runs */
} Placement;

/* What a relocation writes, big-endian, given value = symbol + addend. */
typedef enum {
    RELOCATE_WORD,   /* 32 bits */
    RELOCATE_LO16,   /* bits 15:0, for sipush */
    RELOCATE_HI16,   /* bits 31:16, for sethi */
    RELOCATE_NEAR16, /* 16 bits; the value must be below NEAR_LIMIT */
    RELOCATE_JUMP32, /* 32 bits, relative to the opcode in the byte before, for goto_w */
    RELOCATE_KEEP,   /* nothing, but the symbol is kept whenever this atom is */
} RelocationKind;

typedef struct {
    uint32_t offset;
    RelocationKind kind;
    const char *symbol;
    uint32_t addend;
} Relocation;

/* A row holds from its offset to the next row's, or to the end of the atom. */
typedef struct {
    uint32_t offset;
    const SourcePlace *place;
} LineRow;

typedef struct {
    uint32_t offset;
    const char *account; /* NULL inherits the current account, as does code before the first row */
} AccountRow;

typedef struct Object Object;

typedef struct {
    Object *object;
    const char *name; /* names that start with a dot stay out of the image's symbols */
    AtomKind kind;
    Placement placement;
    uint32_t alignment; /* a power of two; a trap table asks for 2048 */
    uint32_t anchor;    /* see PLACE_RULED */
    uint32_t zeroed_size;
    GByteArray *bytes;   /* empty for ATOM_ZEROED */
    GArray *relocations; /* Relocation */
    GArray *lines;       /* LineRow, by offset */
    GArray *accounts;    /* AccountRow, by offset */
} Atom;

typedef struct {
    const char *name;
    Atom *atom;     /* NULL for an absolute symbol */
    uint32_t value; /* the offset in the atom, or the absolute value */
    bool local;     /* seen only by its own object's relocations */
    bool weak;      /* gives way to another definition */
} Symbol;

struct Object {
    Places *places;
    GPtrArray *atoms;    /* Atom *, in the order that layout keeps */
    GPtrArray *symbols;  /* Symbol *, one for each atom among them */
    GHashTable *by_name; /* the first Symbol of each name */
};

Object *object_new(void);
void object_free(Object *object);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Object, object_free)

/* All strings are copied. A name defined twice is reported by layout. */
Atom *object_add_atom(Object *object, const char *name, AtomKind kind, uint32_t alignment);
/* Names an offset in `atom`, or an absolute value if `atom` is NULL. */
Symbol *object_add_symbol(Object *object, const char *name, Atom *atom, uint32_t value);
Symbol *object_find(const Object *object, const char *name);

static inline bool atom_is_near(const Atom *atom) {
    return atom->placement >= PLACE_HOT && atom->placement <= PLACE_NEAR;
}

uint32_t atom_size(const Atom *atom);
void atom_append(Atom *atom, const void *bytes, uint32_t size);
void atom_append_zeros(Atom *atom, uint32_t size); /* the only way to grow ATOM_ZEROED */
void atom_append_u8(Atom *atom, uint8_t value);
void atom_append_u16(Atom *atom, uint16_t value);
void atom_append_word(Atom *atom, uint32_t value);
/* Appends the word symbol + addend; the addend may carry tag bits. A NULL symbol stands for 0. */
void atom_append_address(Atom *atom, const char *symbol, uint32_t addend);
void atom_set_word(Atom *atom, uint32_t offset, uint32_t value);
void atom_relocate(Atom *atom, uint32_t offset, RelocationKind kind, const char *symbol, uint32_t addend);
/* These start a row at the atom's present end. */
void atom_mark_line(Atom *atom, const SourcePlace *place);
void atom_mark_account(Atom *atom, const char *account);

/* The stored form, for the compiler's cache. Decoding gives NULL for damaged bytes or another version. */
GBytes *object_encode(const Object *object);
Object *object_decode(GBytes *bytes);

#endif
