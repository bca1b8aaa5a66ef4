/* A linked program: memory contents, and what observers need to make sense of them. See docs/formats.md. */
#ifndef TOOLCHAIN_IMAGE_H
#define TOOLCHAIN_IMAGE_H

#include "toolchain/places.h"

#include <stdbool.h>

/* Memory is zero outside the segments. */
typedef struct {
    uint32_t address;
    GBytes *bytes;
} ImageSegment;

typedef enum { SYMBOL_CODE, SYMBOL_DATA, SYMBOL_ABSOLUTE } SymbolKind;

typedef struct {
    const char *name;
    uint32_t address;
    uint32_t size; /* 0 for a name inside an atom */
    SymbolKind kind;
} ImageSymbol;

/* Ranges are sorted and do not overlap; `end` is the first address after one. */
typedef struct {
    uint32_t start, end;
    const SourcePlace *place;
} ImageLine;

/* Code in no range inherits the current account. */
typedef struct {
    uint32_t start, end;
    const char *account;
} ImageAccount;

typedef struct {
    Places *places;      /* owns every string and place below */
    GArray *segments;    /* ImageSegment, by address */
    GArray *symbols;     /* ImageSymbol, by address */
    GArray *lines;       /* ImageLine */
    GArray *accounts;    /* ImageAccount */
    GTree *sections;     /* name -> GBytes: what else the linker wants to tell observers */
    GTree *metadata;     /* key -> value: the link configuration */
    GHashTable *by_name; /* for image_find_symbol */
} Image;

/* Keys of the metadata: the versions of the compilers, on which the program's cycles depend. */
#define TOOLCHAIN_PREFIX "toolchain."
#define TOOLCHAIN_LLVM TOOLCHAIN_PREFIX "llvm"
#define TOOLCHAIN_JAVAC TOOLCHAIN_PREFIX "javac"
#define TOOLCHAIN_LIBRARY_JAVAC TOOLCHAIN_PREFIX "library_javac"

Image *image_new(void);
void image_free(Image *image);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, image_free)

/* Call this once the symbols are complete: it sorts them and indexes their names. Layout and image_read do. */
void image_index_symbols(Image *image);

/* Look-ups give NULL if there is nothing. */
const ImageSymbol *image_find_symbol(const Image *image, const char *name);
const ImageSymbol *image_symbol_at(const Image *image, uint32_t address); /* the one whose extent covers it */
const SourcePlace *image_place_at(const Image *image, uint32_t address);
const char *image_account_at(const Image *image, uint32_t address);
uint32_t image_word_at(const Image *image, uint32_t address);

/* The setters copy the strings and take their own reference to the bytes. */
void image_set_section(Image *image, const char *name, GBytes *bytes);
GBytes *image_section(const Image *image, const char *name);
void image_set_metadata(Image *image, const char *key, const char *value);
const char *image_metadata(const Image *image, const char *key);

GBytes *image_as_elf(const Image *image, GError **error);
GBytes *image_as_flat(const Image *image, GError **error); /* memory from address 0 */
/* Errors name the file. */
Image *image_read(const char *path, GError **error);
/* Whether a file starts as ELF does. */
bool image_is_elf(const char *path);

#endif
