/* Every option of pjsim. To add one, give it a row here and a field, then `make options-page`. The field is in
 * config.h if it bears on a machine or its outputs, and in command_flags.h if only a command reads it. */
#include "firmware/config.h"
#include "sim/options/command_flags.h"
#include "sim/options/options.h"

#define FIELD(kind_of_value, member) .kind = OPTION_##kind_of_value, .field = offsetof(PjsimConfig, member)
#define COMMAND_FIELD(kind_of_value, member)                                                                           \
    .kind = OPTION_##kind_of_value, .is_command_flag = true, .field = offsetof(CommandFlags, member)
#define KB UINT64_C(1024)
#define MB (1024 * KB)

const OptionHeading option_headings[] = {
    {OPTIONS_OUTPUT, "Output"},
    {OPTIONS_FORMAT, "Format"},
    {OPTIONS_COMPARE, "Comparison"},
    {OPTIONS_SWEEP, "Sweep"},
    {OPTIONS_SUMMARY, "Summary"},
    {OPTIONS_EXPLAIN, "Explanation"},
    {OPTIONS_DEBUG, "Debugger"},
    {OPTIONS_PROGRAM, "Program"},
    {OPTIONS_LINK, "Collector, barrier and regions"},
    {OPTIONS_SETTINGS, "Firmware settings"},
    {OPTIONS_MACHINE, "Machine"},
    {OPTIONS_RUN, "Run"},
    {OPTIONS_RESULTS, "Results"},
    {OPTIONS_SAVING, "The program's files"},
    {OPTIONS_REPORT, "Report"},
    {OPTIONS_EXPORT, "Traces of stores and events"},
    {OPTIONS_TRACE, "Traces of instructions"},
    {OPTIONS_LIMITS, "Limits on all traces, and on a report's player"},
    {OPTIONS_LISTING, "Listing"},
    {OPTIONS_RACES, "Races"},
    {OPTIONS_ANALYSIS, "Analysis"},
    {0},
};

static const Choice missing_policies[] = {
    [MISSING_REFUSE] = {"refuse", "list them all, and do not link"},
    [MISSING_THROW] = {"throw", "throw the JVM's error where one is reached, and link all that reflection may need"},
    {0},
};

static const Choice region_policies[] = {
    [REGIONS_EXPLICIT] = {"explicit", "a collected heap, and any scopes that the program enters"},
    [REGIONS_INFERRED] = {"inferred", "a region for each connected structure, with no collector and no barrier"},
    {0},
};

static const Choice tag_sources[] = {
    [TAGS_REFERENCE] = {"reference", "from bits 31:30 of the references, as on the chip"},
    [TAGS_HEADER] = {"header", "from both headers, read through the data cache"},
    [TAGS_PLAIN] = {"plain", "from references that keep the colour that their object first had: unsound"},
    {0},
};

static const Choice car_maps[] = {
    [MAP_CHIP] = {"chip", "cars in address bits 17:13, spaces in 28:18"},
    [MAP_PAPER] = {"paper", "cars in address bits 18:14, spaces in 29:19"},
    {0},
};

static const Choice scope_models[] = {
    [SCOPES_STACK] = {"stack", "RTSJ's scope stack and single parent rule, with a linear check"},
    [SCOPES_DISPLAY] = {"display", "parents fixed at creation, with a constant-time check"},
    [SCOPES_NAMES] = {"names", "parents fixed at creation, checked by name prefix"},
    [SCOPES_CYCLES] = {"cycles", "no single parent rule; a cycle of scopes is freed together"},
    {0},
};

static const Choice root_policies[] = {
    [ROOTS_RED] = {"red", "a root set that the barrier keeps"},
    [ROOTS_BLACK] = {"black", "every object outside the heap"},
    {0},
};

static const Choice critical_checks[] = {
    [CRITICAL_WRITE] = {"write", "storing a heap reference throws IllegalAssignmentError"},
    [CRITICAL_READ] = {"read", "loading one throws MemoryAccessError, by software read barriers"},
    {0},
};

static const Choice handler_choices[] = {
    [HANDLERS_MERGED] = {"merged", "one handler serves every kind of task"},
    [HANDLERS_PER_KIND] = {"per-kind", "the trap vector changes with the kind of task"},
    {0},
};

static const Choice invariants[] = {
    [INVARIANT_OF_COLLECTOR] = {"collector", "the one that the collector has under its barrier"},
    [1 + INVARIANT_NONE] = {"none", "nothing, so long as no reachable object is freed"},
    [1 + INVARIANT_STRONG] = {"strong", "a white value is greyed, or its black holder is greyed again"},
    [1 + INVARIANT_WEAK] = {"weak", "a white object is greyed before a reference to it is overwritten"},
    {0},
};

static const Choice row_formats[] = {
    [ROWS_CSV] = {"csv", "values separated by commas"},
    [ROWS_JSON_LINES] = {"jsonl", "for sweep: a JSON object on each line"},
    [ROWS_TABLE] = {"table", "for summarize, and its default: columns to read"},
    [ROWS_SVG] = {"svg", "for summarize: a bar chart"},
    {0},
};

/* clang-format off */
const Option option_table[] = {
    {"output", 'o', OPTIONS_OUTPUT, COMMAND_FIELD(OUTPUT, output),
     .help = "the file to write"},

    {"format", 0, OPTIONS_FORMAT, COMMAND_FIELD(CHOICE, format), .choices = row_formats,
     .help = "how the results are written; unless given, the ending of the file's name decides"},

    {"layouts", 0, OPTIONS_COMPARE, COMMAND_FIELD(NUMBER, layouts), .least = 1, .most = MOST_LAYOUTS,
     .help = "repeat each variant in this many code layouts, and give 95% intervals; unless given, 1, or 3 for a suite"},
    {"suite", 0, OPTIONS_COMPARE, COMMAND_FIELD(TEXT, suite), .placeholder = "[NAME]", .implied = "standard",
     .help = "run every program of a shipped suite, in place of PROGRAM; without a name, the standard one"},

    {"metric", 0, OPTIONS_SUMMARY, COMMAND_FIELD(TEXT, metric), .placeholder = "KEYS", .initial = "cycles",
     .help = "the statistics to summarize, separated by commas; 'added' is the cycles added to each assignment"},
    {"baseline", 0, OPTIONS_SUMMARY, COMMAND_FIELD(TEXT, baseline), .placeholder = "OPTION=VALUE",
     .help = "what the other runs are set against; unless given, the runs with no barrier, or else the first"},

    {"jobs", 'j', OPTIONS_SWEEP, COMMAND_FIELD(NUMBER, jobs), .least = 1, .most = 1024,
     .help = "how many runs go at once; unless given, one for each core, or one in each task of a job array"},
    {"retry", 0, OPTIONS_SWEEP, COMMAND_FIELD(FLAG, retry),
     .help = "make the runs that failed before again"},
    {"slurm", 0, OPTIONS_SWEEP, COMMAND_FIELD(OUTPUT, slurm), .placeholder = "SCRIPT",
     .help = "run nothing, but write the sweep as a Slurm job array"},
    {"tasks", 0, OPTIONS_SWEEP, COMMAND_FIELD(NUMBER, tasks), .least = 1, .most = UINT32_MAX,
     .help = "the length of that array; unless given, enough for all runs to go at once, up to 1000"},
    {"part", 0, OPTIONS_SWEEP, COMMAND_FIELD(PAIR, part), .placeholder = "I/N", .least = 1, .most = UINT32_MAX,
     .help = "make only every Nth run, from the Ith on, and keep their rows apart until --merge"},
    {"merge", 0, OPTIONS_SWEEP, COMMAND_FIELD(FLAG, merge),
     .help = "run nothing, but gather the rows of the parts"},
    {"policy", 0, OPTIONS_EXPLAIN, COMMAND_FIELD(TEXT, policy), .placeholder = "PAIRS",
     .help = "the colours to catch, such as black:white,red:heap; or ordinary, or critical"},
    {"gce", 0, OPTIONS_EXPLAIN, COMMAND_FIELD(FLAG, gce), .initial = "yes",
     .help = "PSR.GCE, which turns the page-based barrier on"},

    {"command", 'x', OPTIONS_DEBUG, COMMAND_FIELD(INPUT, command_file),
     .help = "run the commands in this file first"},
    {"ex", 0, OPTIONS_DEBUG, COMMAND_FIELD(TEXT, commands), .placeholder = "COMMANDS", .repeats = true,
     .help = "then run these, separated by semicolons; may be given again"},
    {"batch", 0, OPTIONS_DEBUG, COMMAND_FIELD(FLAG, batch),
     .help = "then quit; a command that fails gives exit status 2"},
    {"input", 0, OPTIONS_DEBUG, COMMAND_FIELD(INPUT, input),
     .help = "the program's standard input, which is otherwise empty"},

    {"main", 0, OPTIONS_PROGRAM, FIELD(TEXT, main_class), .placeholder = "CLASS",
     .help = "the class whose main method starts the program"},
    {"class-path", 0, OPTIONS_PROGRAM, FIELD(TEXT, class_path), .placeholder = "PATH",
     .help = "further folders and JARs of classes, separated by colons"},
    {"missing", 0, OPTIONS_PROGRAM, FIELD(CHOICE, missing), .choices = missing_policies,
     .help = "what to do about classes and members that the program names and that are nowhere to be found"},
    {"keep", 0, OPTIONS_PROGRAM, FIELD(TEXT, keep), .placeholder = "PATTERN",
     .help = "classes and resources to link for reflection, such as 'a.b.*:data/*.txt'"},
    {"raw", 0, OPTIONS_PROGRAM, FIELD(FLAG, raw),
     .help = "the image is flat memory from address 0, not ELF"},
    {"files", 0, OPTIONS_PROGRAM, FIELD(INPUT, files), .placeholder = "DIR",
     .help = "the program's working folder, which is never changed; unless given, it starts empty"},
    {"file-space", 0, OPTIONS_PROGRAM, FIELD(SIZE, file_space), .initial = "64M", .most = 1024 * MB,
     .help = "room for the files that the program writes, which are kept in the host's memory"},

    {"collector", 0, OPTIONS_LINK, FIELD(COLLECTOR, collector), .placeholder = "WHICH",
     .help = "what manages the heap: one of these, or the folder of your own"},
    {"barrier", 0, OPTIONS_LINK, FIELD(BARRIER, barrier), .placeholder = "WHICH",
     .help = "how reference stores are checked; 'pjsim help collectors' lists each collector's, and its default"},
    {"regions", 0, OPTIONS_LINK, FIELD(CHOICE, regions), .choices = region_policies,
     .help = "who decides where objects live"},
    {"tags", 0, OPTIONS_LINK, FIELD(CHOICE, tags), .choices = tag_sources,
     .help = "where the barrier unit gets the two colours"},
    {"cars", 0, OPTIONS_LINK, FIELD(CHOICE, cars), .choices = car_maps,
     .help = "which address bits the page-based barrier compares"},
    {"map", 0, OPTIONS_LINK, FIELD(CHOICE, map), .choices = car_maps, .follows = "cars",
     .help = "where the firmware puts regions; unsound unless it is the same as --cars"},
    {"car-size", 0, OPTIONS_LINK, FIELD(SIZE, car_size), .least = 8 * KB, .most = 128 * KB, .power_of_two = true,
     .help = "larger cars allow a larger heap and fewer scopes; unless given, the least that holds --heap"},
    {"scopes", 0, OPTIONS_LINK, FIELD(CHOICE, scopes), .choices = scope_models,
     .help = "the model of scoped memory"},
    {"roots", 0, OPTIONS_LINK, FIELD(CHOICE, roots), .choices = root_policies,
     .help = "what the collector scans outside the heap"},
    {"critical", 0, OPTIONS_LINK, FIELD(CHOICE, critical), .choices = critical_checks,
     .help = "how critical tasks are kept from the heap"},
    {"handlers", 0, OPTIONS_LINK, FIELD(CHOICE, handlers), .choices = handler_choices,
     .help = "how critical and other tasks reach their barrier handler"},
    {"handles", 0, OPTIONS_LINK, FIELD(FLAG, handles),
     .help = "reach every heap object through a handle"},
    {"assertions", 0, OPTIONS_LINK, FIELD(FLAG, assertions),
     .help = "enable the program's assert statements, like java -ea"},
    {"layout-seed", 0, OPTIONS_LINK, FIELD(NUMBER, layout_seed), .initial = "0", .most = UINT32_MAX,
     .help = "unless 0, gives functions and methods another order, which a careful linker might as well have chosen"},
    {"align-with", 0, OPTIONS_LINK, FIELD(TEXT, align_with), .placeholder = "BARRIERS",
     .help = "lay code out as compare does: by a profile from a first run, and alike under each of these barriers"},
    {"firmware", 0, OPTIONS_LINK, FIELD(INPUT, firmware), .placeholder = "FILE.c",
     .help = "C that replaces the firmware's barrier handlers"},

    {"heap", 0, OPTIONS_SETTINGS, FIELD(SIZE, heap), .initial = "8M", .least = 64 * KB, .most = 160 * MB,
     .takes_multiple = true,
     .help = "size of the collected heap, or a multiple such as 3x of the peak live data, which a first run measures"},
    {"nursery", 0, OPTIONS_SETTINGS, FIELD(SIZE, nursery), .least = 8 * KB, .most = 80 * MB,
     .help = "the most that is allocated between two minor collections, under a collector that has a nursery"},
    {"collect-every", 0, OPTIONS_SETTINGS, FIELD(NUMBER, collect_every), .least = 1, .most = UINT32_MAX,
     .help = "collect at every Nth allocation in the heap, to show up a reference that the collector cannot see"},
    {"seed", 0, OPTIONS_SETTINGS, FIELD(NUMBER, seed), .initial = "0", .most = UINT32_MAX,
     .help = "seeds identity hashes, and Random objects that the program does not seed"},
    {"schedule-seed", 0, OPTIONS_SETTINGS, FIELD(NUMBER, schedule_seed), .initial = "0", .most = UINT32_MAX,
     .help = "unless 0, threads of equal priority take turns at random"},
    {"quantum", 0, OPTIONS_SETTINGS, FIELD(NUMBER, quantum), .placeholder = "CYCLES", .initial = "1000000",
     .least = 1000, .most = INT32_MAX,
     .help = "how long a thread runs before another of its priority has a turn; the longest turn of a random "
             "schedule"},
    {"wb-vector", 0, OPTIONS_SETTINGS, FIELD(HEX, wb_vector), .most = 0xffff,
     .help = "replaces the WB_VECTOR field of GC_CONFIG"},
    {"critical-wb-vector", 0, OPTIONS_SETTINGS, FIELD(HEX, critical_wb_vector), .most = 0xffff,
     .help = "replaces WB_VECTOR while a critical task runs"},
    {"wb-drop", 0, OPTIONS_SETTINGS, FIELD(NUMBER, wb_drop), .placeholder = "BIT", .most = 15,
     .help = "clears one bit of WB_VECTOR, whatever the rest are"},
    {"car-mask", 0, OPTIONS_SETTINGS, FIELD(HEX, car_mask), .most = 0x1f,
     .help = "replaces the CAR_MASK field of GC_CONFIG"},
    {"space-mask", 0, OPTIONS_SETTINGS, FIELD(HEX, space_mask), .most = 0x7ff,
     .help = "replaces the SPACE_MASK field of GC_CONFIG"},

    {"gcunit", 0, OPTIONS_MACHINE, FIELD(TEXT, gcunit), .placeholder = "UNIT", .initial = "c",
     .help = "the barrier unit: c, rtl (its Verilog), lockstep (both, compared), your own FILE.v, or lockstep:FILE.v"},
    {"memory-latency", 0, OPTIONS_MACHINE, FIELD(PAIR, memory_latency), .placeholder = "FIRST,NEXT",
     .initial = "12,4", .least = 1, .most = 10000,
     .help = "cycles until memory gives the first word of a line, and each next one"},
    {"icache", 0, OPTIONS_MACHINE, FIELD(SIZE, icache), .initial = "16K", .most = 16 * KB, .power_of_two = true,
     .help = "size of the instruction cache: 0, or at least 1K"},
    {"dcache", 0, OPTIONS_MACHINE, FIELD(SIZE, dcache), .initial = "16K", .most = 16 * KB, .power_of_two = true,
     .help = "size of the data cache: 0, or at least 1K"},
    {"folding", 0, OPTIONS_MACHINE, FIELD(FLAG, folding), .initial = "yes",
     .help = "let the core fold instructions into groups"},
    {"reuse-timing", 0, OPTIONS_MACHINE, FIELD(FLAG, reuse_timing), .initial = "yes",
     .help = "replay the timing of code that has run before; every count is the same without"},
    {"watermarks", 0, OPTIONS_MACHINE, FIELD(PAIR, watermarks), .placeholder = "LOW,HIGH", .least = 8, .most = 56,
     .help = "the stack cache's watermarks, in multiples of 8 entries, in place of the PSR's"},

    {"max-cycles", 0, OPTIONS_RUN, FIELD(NUMBER, max_cycles), .least = 1, .most = INT64_MAX,
     .help = "stop after this many cycles, with exit status 4"},
    {"check", 0, OPTIONS_RUN, FIELD(FLAG, check),
     .help = "confirm every reference store and collection; a miss gives exit status 3"},
    {"check-deep", 0, OPTIONS_RUN, FIELD(FLAG, check_deep),
     .help = "a slower --check, which traces more often and also watches the stack cache"},
    {"invariant", 0, OPTIONS_RUN, FIELD(CHOICE, invariant), .choices = invariants,
     .help = "what --check asks of each store; choosing one turns --check on"},
    {"census", 0, OPTIONS_RUN, FIELD(FLAG, census),
     .help = "measure how much the program allocates, how much is alive at once, and how long it lives"},

    {"stats", 0, OPTIONS_RESULTS, FIELD(OUTPUT, stats),
     .help = "write the configuration and all statistics as JSON"},
    {"quiet", 'q', OPTIONS_RESULTS, COMMAND_FIELD(FLAG, quiet),
     .help = "show no summary or progress on standard error"},

    {"save-files", 0, OPTIONS_SAVING, FIELD(OUTPUT, save_files), .placeholder = "DIR",
     .help = "at the end, put the files that the program has made or changed in this folder"},

    {"report", 0, OPTIONS_REPORT, FIELD(OUTPUT, report),
     .help = "write one HTML page with the costs, memory over time, the car map and a player of assignments"},

    {"trace-stores", 0, OPTIONS_EXPORT, FIELD(OUTPUT, trace_stores),
     .help = "record each reference store and each collector, region and thread event, for replay"},
    {"csv", 0, OPTIONS_EXPORT, FIELD(OUTPUT, csv),
     .help = "write the same records as CSV"},
    {"perfetto", 0, OPTIONS_EXPORT, FIELD(OUTPUT, perfetto),
     .help = "write threads, collector and traps as trace-event JSON"},
    {"store-sites", 0, OPTIONS_EXPORT, FIELD(OUTPUT, store_sites),
     .help = "write a table of the source lines whose stores cost most"},

    {"trace-retire", 0, OPTIONS_TRACE, FIELD(OUTPUT, trace_retire),
     .help = "write a line for each instruction group that completes"},
    {"kanata", 0, OPTIONS_TRACE, FIELD(OUTPUT, kanata),
     .help = "write each group's way through the pipeline, for Konata"},
    {"callgrind", 0, OPTIONS_TRACE, FIELD(OUTPUT, callgrind),
     .help = "write cycles by method, function and line, for KCachegrind"},
    {"vcd", 0, OPTIONS_TRACE, FIELD(OUTPUT, vcd),
     .help = "write the barrier unit's waveform; --gcunit is then rtl unless given"},

    {"trace-from", 0, OPTIONS_LIMITS, FIELD(NUMBER, trace_from), .placeholder = "CYCLE", .most = INT64_MAX,
     .help = "start at this cycle"},
    {"trace-until", 0, OPTIONS_LIMITS, FIELD(NUMBER, trace_until), .placeholder = "CYCLE", .least = 1,
     .most = INT64_MAX,
     .help = "end at this cycle; the run itself goes on"},
    {"trace-method", 0, OPTIONS_LIMITS, FIELD(TEXT, trace_method), .placeholder = "NAME",
     .help = "only this class, Java method or C function, with the traps that a method takes"},
    {"trace-marked", 0, OPTIONS_LIMITS, FIELD(FLAG, trace_marked),
     .help = "only between the program's calls of pjsim.Measure.begin() and end()"},

    {"schedules", 0, OPTIONS_RACES, COMMAND_FIELD(NUMBER, schedules), .initial = "100", .least = 1, .most = 1000000,
     .help = "how many schedules to try, with seeds counting up from --schedule-seed or 1"},

    {"symbol", 0, OPTIONS_LISTING, COMMAND_FIELD(TEXT, symbol),
     .help = "list only the functions and methods with this in their names"},

    {"only-warnings", 0, OPTIONS_ANALYSIS, COMMAND_FIELD(FLAG, only_warnings),
     .help = "leave out the families"},
    {"json", 0, OPTIONS_ANALYSIS, COMMAND_FIELD(FLAG, json),
     .help = "print the families and warnings as JSON"},
    {0},
};
/* clang-format on */

_Static_assert(G_N_ELEMENTS(option_table) <= MOST_OPTIONS, "raise MOST_OPTIONS");
