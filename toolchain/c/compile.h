/* The C compiler: Clang, then LLVM's linker and optimiser, then our back end. See docs/c.md. */
#ifndef TOOLCHAIN_C_COMPILE_H
#define TOOLCHAIN_C_COMPILE_H

#include "toolchain/image.h"
#include "toolchain/object.h"

/* The value of an `extern const uint32_t` global, given its full name, such as "config_tags". */
typedef struct {
    const char *name;
    uint32_t value;
} CConstant;

typedef struct {
    const char *share; /* the folder of shipped files: headers, libc.bc and prebuilt objects */
    /* C sources and bitcode (.bc), ending with NULL. A definition in one overrides a weak one in another. */
    const char *const *inputs;
    const CConstant *constants; /* those left out stay undefined symbols, for another object to define */
    size_t constant_count;
    const char *cache; /* where results are kept; NULL for pjsim's folder in the user's cache, "" for nowhere */
    GString *warnings; /* if not NULL, gets Clang's warnings */
    const char *natives_under_moves; /* NULL, or the input whose natives' arguments a collector may move */
    /* NULL, or a folder whose files define hooks: there a function without a prototype is probably misspelt. */
    const char *hooks_folder;
} CRequest;

/* One object with all that the inputs define and what they need of libc. `share`/objects is looked in before the
 * cache, so the build ships an object by compiling it with that folder as the cache. */
Object *c_compile(const CRequest *request, GError **error);

const char *c_llvm_version(void);

/* Compiles a program that has a main(), and links it with the start-up code. `arguments`, which starts with the
 * program's name and ends with NULL, becomes argv. */
Image *c_link_program(const CRequest *request, const char *const *arguments, GError **error);

#endif
