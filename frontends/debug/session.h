/* The inside of a Debugger, shared by the files of sim/debug. */
#ifndef FRONTENDS_DEBUG_SESSION_H
#define FRONTENDS_DEBUG_SESSION_H

#include "frontends/debug/debugger.h"
#include "frontends/debug/frames.h"
#include "frontends/debug/timeline.h"
#include "sim/guest/names.h"
#include "sim/guest/sources.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

enum { WORD = sizeof(uint32_t) };

/* Stepping by cycle can stop within an instruction, so the moment alone does not give the cycle. */
typedef struct {
    Moment moment;
    uint64_t cycle;
} Position;

struct Debugger {
    PjsimMachine *machine;
    Cpu *cpu;
    const Guest *guest;
    const Image *image;
    DebuggerHost host;
    Names *names;
    const Identities *identities; /* NULL unless the program is Java */
    Sources *sources;
    Timeline *timeline;

    Position position;
    GArray *trail;  /* Position: where each move started */
    GArray *frames; /* Frame */
    unsigned selected;

    GArray *output; /* all that the program has written; see debugger.c */
    guint output_shown;
    bool is_mid_line;
    size_t input_read;

    GPtrArray *breakpoints;
    unsigned last_breakpoint;
    GArray *history;     /* KeptValue: $1, $2... */
    GPtrArray *displays; /* expressions; NULL once removed */
    Ref holder, value;   /* of the assignment last shown */
    CodePlace listed;    /* the next line for `list`; all zero to start from the selected frame */
    char *repeated;
    unsigned file_depth;
    bool has_named_file; /* in the error on its way out */
    bool echoes, has_quit;
};

/* Prints on a line clear of the program's output, with control characters made harmless. */
void say(Debugger *debugger, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Brings the frames and the program's output up to date after a move. */
void arrive(Debugger *debugger, uint64_t cycle);
/* Comes back after a look elsewhere. */
void come_back(Debugger *debugger);
bool is_interrupted(const Debugger *debugger);

bool require_java(const Debugger *debugger, GError **error);
/* A count of at least 1, or `usual` if the text is empty. */
bool parse_count(const char *text, uint64_t usual, uint64_t *count, GError **error);
/* If *text starts with this word, moves it on to the next. */
bool take_word(const char **text, const char *word);

static inline const Frame *frame_numbered(const Debugger *debugger, unsigned number) {
    return &g_array_index(debugger->frames, Frame, number);
}

static inline const Frame *selected_frame(const Debugger *debugger) {
    return frame_numbered(debugger, debugger->selected);
}

#endif
