/* Where the source lines and functions of a program lie in its code. */
#ifndef FRONTENDS_DEBUG_CODE_MAP_H
#define FRONTENDS_DEBUG_CODE_MAP_H

#include "sim/guest/guest.h"

typedef struct {
    uint32_t pc;
    const SourcePlace *place; /* the level of inlining that was asked for; may be NULL */
} Location;

static inline const ImageLine *line_at_index(const Image *image, guint index) {
    return &g_array_index(image->lines, ImageLine, index);
}

/* Whether the code is the user's, and not the class library's or the firmware's. */
bool code_is_own(const Guest *guest, uint32_t pc);
/* Whether it is a barrier's C. */
bool code_is_barrier(const Guest *guest, uint32_t pc);
/* Whether a visible place in a barrier is a line of a handler proper, and not of the code that leads to it and back. */
bool place_is_handler(const SourcePlace *place);
bool code_starts_line(const Image *image, uint32_t pc);

/* The innermost level of inlining bar headers and the barrier's actions, whose one-line helpers would only distract. */
const SourcePlace *visible_place(const SourcePlace *place);

/* The start of main; 0 if there is none. */
uint32_t code_main(const Image *image);

/* Each gives an array of Location, with one for each copy of the code. `file` may lack its folders. If *line has no
 * code, it moves on to the next that has. */
GArray *find_line(const Image *image, const char *file, uint32_t *line);
/* "main", "Shuffle.move", "Card.<init>", "greyObject". The user's own functions hide the library's. */
GArray *find_function(const Guest *guest, const char *name);

/* Whether `name` is all of `whole`, or its end after a '.', '$' or '/'. */
bool ends_with_name(const char *whole, const char *name);

/* Every function and file that has a line, each once; the image owns the strings. */
GPtrArray *code_names(const Image *image);

#endif
