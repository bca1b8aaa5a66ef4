/* What several commands show. */
#ifndef FRONTENDS_DEBUG_VIEWS_H
#define FRONTENDS_DEBUG_VIEWS_H

#include "cpu/disassemble.h"
#include "frontends/debug/session.h"

/* show_code.c */
/* "Shuffle.move at Shuffle.java:31", or as much as is known. The caller frees it. */
char *place_text(const Image *image, const SourcePlace *place, uint32_t pc);
/* NULL if the line is not to be had. */
const char *source_line(Debugger *debugger, const SourcePlace *place);
/* The frame's source line, or failing that its instruction. */
void show_line(Debugger *debugger, const Frame *frame);
Disassembly instruction_at(const Cpu *cpu, uint32_t pc);
void show_instruction(Debugger *debugger, uint32_t pc, bool is_next);

/* show_data.c */
void show_displays(Debugger *debugger);

/* show_assignment.c: the one that the next instruction makes; failing that, the latest if `may_be_past`. */
void show_assignment(Debugger *debugger, bool may_be_past);

/* show_stop.c */
typedef enum { SHOW_LINE, SHOW_INSTRUCTION, SHOW_ASSIGNMENT, SHOW_PIPELINE } StopView;
/* Selects the level of inlining that the Location at the pc, if there is one, was asked for. */
void select_location(Debugger *debugger, const GArray *locations);
/* Says where a move has ended, and why. `reason` is run_to's. */
void show_stop(Debugger *debugger, unsigned reason, StopView view);

/* set_breakpoints.c: adds the words that can follow `catch`. */
void add_events(GPtrArray *names);

/* locations.c: an array of Location for "20", "Main.java:20", "Main.run" or "*0x1234"; NULL on an error. */
GArray *parse_location(Debugger *debugger, const char *text, GError **error);

#endif
