/* What a PjsimMachine is made of, for the rest of sim/. */
#ifndef SIM_MACHINE_H
#define SIM_MACHINE_H

#include "frontends/report/page.h"
#include "frontends/report/recording.h"
#include "sim/board/board.h"
#include "sim/check/checker.h"
#include "sim/gcunit/unit.h"
#include "sim/measure/tally.h"
#include "sim/record/recorders.h"

struct PjsimMachine {
    PjsimConfig *config;
    GStrv paths, arguments;
    Image *image;
    GString *warnings;
    Board *board;
    Cpu *cpu;
    BarrierUnit unit;
    PjsimConsole console;

    Guest guest;
    Watcher *watcher;
    Tally tally;
    Checker *checker; /* NULL without --check */
    Recorders *recorders;
    OutputFile *statistics_file;
    Recording *recording; /* NULL unless the run is to be in a report */
    ReportPage *report;   /* NULL unless it has one to itself */
    GPtrArray *user_observers;

    PjsimState state;
    char *end_reason;
    bool pause_wanted, finished;
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PjsimMachine, pjsim_free)

#endif
