/* Every option of pjsim. To add one, give it a field in config.h and a row here, then refresh docs/options.md. */
#include "sim/options/options.h"

#define FIELD(kind_of_value, member) .kind = OPTION_##kind_of_value, .field = offsetof(PjsimConfig, member)
#define KB UINT64_C(1024)
#define MB (1024 * KB)

const OptionHeading option_headings[] = {
    {OPTIONS_OUTPUT, "Output"},  {OPTIONS_PROGRAM, "Program"}, {OPTIONS_LINK, "Barrier and memory"},
    {OPTIONS_MACHINE, "Machine"}, {OPTIONS_RUN, "Run"},         {OPTIONS_RESULTS, "Results"},
    {OPTIONS_TRACE, "Traces"},   {0},
};

static const Choice barriers[] = {
    {"trap", "the chip's single gc_notify trap"},
    {"split", "three traps: reference-based, page-based and both"},
    {"software", "a test before every reference store"},
    {"none", "no checks, and the collector stops the world"},
    {0},
};

static const Choice tag_sources[] = {
    {"reference", "from bits 31:30 of the references, as on the chip"},
    {"header", "from both headers, read through the data cache"},
    {0},
};

static const Choice car_maps[] = {
    {"chip", "cars in address bits 17:13, spaces in 28:18"},
    {"paper", "cars in address bits 18:14, spaces in 29:19"},
    {0},
};

/* clang-format off */
const Option option_table[] = {
    {"output", 'o', OPTIONS_OUTPUT, FIELD(OUTPUT, output),
     .help = "the file to write"},

    {"main", 0, OPTIONS_PROGRAM, FIELD(TEXT, main_class), .placeholder = "CLASS",
     .help = "the class whose main method starts the program"},
    {"class-path", 0, OPTIONS_PROGRAM, FIELD(TEXT, class_path), .placeholder = "PATH",
     .help = "further folders and JARs of classes, separated by colons"},
    {"raw", 0, OPTIONS_PROGRAM, FIELD(FLAG, raw),
     .help = "the image is flat memory from address 0, not ELF"},

    {"barrier", 0, OPTIONS_LINK, FIELD(CHOICE, barrier), .choices = barriers,
     .help = "how reference stores are checked"},
    {"tags", 0, OPTIONS_LINK, FIELD(CHOICE, tags), .choices = tag_sources,
     .help = "where the barrier unit gets the two colours"},
    {"cars", 0, OPTIONS_LINK, FIELD(CHOICE, cars), .choices = car_maps,
     .help = "which address bits the page-based barrier compares"},
    {"heap", 0, OPTIONS_LINK, FIELD(SIZE, heap), .initial = "8M", .least = 64 * KB, .most = 512 * MB,
     .help = "size of the collected heap"},
    {"firmware", 0, OPTIONS_LINK, FIELD(INPUT, firmware), .placeholder = "FILE.c",
     .help = "C that replaces the firmware's barrier handlers"},

    {"memory-latency", 0, OPTIONS_MACHINE, FIELD(PAIR, memory_latency), .placeholder = "FIRST,NEXT",
     .initial = "12,4", .least = 1, .most = 10000,
     .help = "cycles until memory gives the first word of a line, and each next one"},

    {"max-cycles", 0, OPTIONS_RUN, FIELD(NUMBER, max_cycles), .least = 1, .most = INT64_MAX,
     .help = "stop after this many cycles, with exit status 4"},
    {"check", 0, OPTIONS_RUN, FIELD(FLAG, check),
     .help = "confirm every reference store and collection; a miss gives exit status 3"},

    {"stats", 0, OPTIONS_RESULTS, FIELD(OUTPUT, stats),
     .help = "write the configuration and all statistics as JSON"},
    {"quiet", 'q', OPTIONS_RESULTS, FIELD(FLAG, quiet),
     .help = "show no summary or progress on standard error"},

    {"trace-retire", 0, OPTIONS_TRACE, FIELD(OUTPUT, trace_retire),
     .help = "write a line for each instruction group that completes"},
    {0},
};
/* clang-format on */

_Static_assert(G_N_ELEMENTS(option_table) <= MOST_OPTIONS, "raise MOST_OPTIONS");
