/* Builds a machine around a program, runs it, and says how it ended. */
#include "sim/machine/machine.h"

#include "sim/guest/places.h"
#include "sim/load/overwrites.h"
#include "sim/load/program.h"
#include "sim/load/settings.h"
#include "sim/machine/files.h"
#include "sim/machine/rehearsal.h"
#include "sim/options/numbers.h"
#include "sim/util/error.h"

static void console_write(void *context, BoardStream stream, uint8_t byte) {
    const PjsimConsole *console = context;
    if (console->write) {
        console->write(console->context, stream == BOARD_STDERR, byte);
    }
}

static int console_read(void *context) {
    const PjsimConsole *console = context;
    return console->read ? console->read(console->context) : -1;
}

static bool build_board(PjsimMachine *machine, GError **error) {
    CpuConfig core = core_config(machine->config);
    if (cpu_config_error(&core)) {
        return refuse(error, "%s", cpu_config_error(&core));
    }
    machine->board = board_new(&core, &(BoardHost){&machine->console, console_write, console_read});
    if (!machine->board) {
        return refuse(error, "the host has no room for a simulated machine. Each reserves 1 GB of addresses, though it "
                             "uses only the pages that its program touches: is ulimit -v too low?");
    }
    machine->cpu = board_cpu(machine->board);
    if (!board_attach_files(machine->board, machine->volume)) {
        return refuse(error, "the bus has no room for the file device");
    }
    for (guint i = 0; i < machine->image->segments->len; i++) {
        const ImageSegment *segment = &g_array_index(machine->image->segments, ImageSegment, i);
        size_t size;
        const void *bytes = g_bytes_get_data(segment->bytes, &size);
        if (!cpu_load(machine->cpu, segment->address, bytes, size)) {
            return refuse(error, "%s: the image does not fit in memory", machine->paths[0]);
        }
    }
    return accounts_install(machine->cpu, machine->image, error) &&
           barrier_unit_install(&machine->unit, machine->cpu, machine->config, machine->warnings, error);
}

static bool attach_shadow(PjsimMachine *machine, GError **error) {
    const PjsimConfig *config = machine->config;
    bool checks = config->check || config->check_deep || config->invariant != INVARIANT_OF_COLLECTOR;
    if (!checks && !config->census) {
        return true;
    }
    if (!guest_runs_java(&machine->guest)) {
        return refuse(error, "%s needs a Java program; a flat image or a C program has no objects",
                      checks ? "--check" : "--census");
    }
    machine->shadow = shadow_new(&machine->guest, machine->watcher);
    if (!machine->shadow) {
        return refuse(error, "the core has no room for an observer");
    }
    if (config->census && !shadow_identities(machine->shadow)->sees_births) {
        return refuse(error, "%s: --census needs an image that marks its allocations; link it again",
                      machine->paths[0]);
    }
    machine->census = config->census ? live_census_new(&machine->guest, machine->watcher, machine->shadow) : NULL;
    machine->checker =
        checks ? checker_new(machine->cpu, &machine->guest, machine->watcher, machine->shadow, config, error) : NULL;
    return !checks || machine->checker;
}

static bool attach_observers(PjsimMachine *machine, GError **error) {
    const PjsimConfig *config = machine->config;
    guest_init(&machine->guest, machine->cpu, machine->image, config->collector, config->barrier);
    machine->watcher = watcher_new(machine->cpu, &machine->guest, config);
    if (!machine->watcher) {
        return refuse(error, "the core has no room for an observer");
    }
    tally_init(&machine->tally, &machine->guest, machine->watcher);
    if (!attach_shadow(machine, error)) {
        return false;
    }
    if (config->stats && !(machine->statistics_file = output_file_open(config->stats, error))) {
        return false;
    }
    g_autoptr(json_t) description = machine_description(machine);
    g_autoptr(GBytes) keys = descriptors_encode(machine->config->collector, machine->config->barrier);
    json_object_set_new(description, "descriptors", json_stringn(g_bytes_get_data(keys, NULL), g_bytes_get_size(keys)));
    RecordedRun run = {config, machine->cpu, &machine->guest, machine->watcher, machine->paths[0], description};
    machine->recorders = recorders_new(&run, error);
    return machine->recorders != NULL;
}

static const Attachment *attachment_at(const PjsimMachine *machine, guint index) {
    return &g_array_index(machine->attachments, Attachment, index);
}

static void clear_attachment(void *element) {
    const Attachment *attachment = element;
    if (attachment->kind->free) {
        attachment->kind->free(attachment->context);
    }
}

void machine_attach(PjsimMachine *machine, const AttachmentKind *kind, void *context) {
    Attachment attachment = {kind, context};
    g_array_append_val(machine->attachments, attachment);
}

void *machine_attachment(const PjsimMachine *machine, const AttachmentKind *kind) {
    for (guint i = 0; i < machine->attachments->len; i++) {
        if (attachment_at(machine, i)->kind == kind) {
            return attachment_at(machine, i)->context;
        }
    }
    return NULL;
}

PjsimMachine *machine_load(const PjsimConfig *config, const PjsimProgram *program, GError **error) {
    g_autoptr(PjsimMachine) machine = g_new0(PjsimMachine, 1);
    machine->config = pjsim_config_copy(config);
    machine->paths = g_strdupv((GStrv)program->paths);
    machine->arguments = program->arguments ? g_strdupv((GStrv)program->arguments) : g_new0(char *, 1);
    machine->user_observers = g_ptr_array_new_with_free_func(g_free);
    machine->attachments = g_array_new(false, false, sizeof(Attachment));
    g_array_set_clear_func(machine->attachments, clear_attachment);
    machine->warnings = g_string_new(NULL);
    if (!check_outputs(config, program->paths, error) || !machine_open_files(machine, error) ||
        !settle_by_rehearsal(machine->config, program, NULL, error)) {
        return NULL;
    }
    machine->image = program_image(program, machine->config, machine->warnings, error);
    bool ready = machine->image && build_board(machine, error) && attach_observers(machine, error);
    return ready ? g_steal_pointer(&machine) : NULL;
}

void pjsim_free(PjsimMachine *machine) {
    if (!machine) {
        return;
    }
    recorders_free(machine->recorders);
    g_array_unref(machine->attachments);
    output_file_free(machine->statistics_file);
    checker_free(machine->checker);
    live_census_free(machine->census);
    shadow_free(machine->shadow);
    tally_clear(&machine->tally);
    watcher_free(machine->watcher);
    guest_clear(&machine->guest);
    barrier_unit_clear(&machine->unit);
    g_clear_pointer(&machine->board, board_free);
    g_clear_pointer(&machine->volume, volume_free);
    g_clear_pointer(&machine->image, image_free);
    g_ptr_array_unref(machine->user_observers);
    g_string_free(machine->warnings, true);
    g_strfreev(machine->paths);
    g_strfreev(machine->arguments);
    g_free(machine->end_reason);
    pjsim_config_free(machine->config);
    g_free(machine);
}

const PjsimConfig *pjsim_config_of(const PjsimMachine *machine) { return machine->config; }

const char *pjsim_warnings(const PjsimMachine *machine) { return machine->warnings->str; }

void pjsim_set_console(PjsimMachine *machine, const PjsimConsole *console) { machine->console = *console; }

void pjsim_set_input_available(PjsimMachine *machine, int (*available)(void *context), void *context) {
    board_set_input_available(machine->board, available, context);
}

static uint64_t cycle_limit(const PjsimMachine *machine) {
    return machine->config->max_cycles ? machine->config->max_cycles : CPU_NEVER;
}

/* Where the program took a trap that it does not handle, or 0. */
static uint32_t faulting_pc(const PjsimMachine *machine) {
    const ImageSymbol *symbol = image_find_symbol(machine->image, "faulting_pc");
    return symbol ? cpu_peek(machine->cpu, symbol->address) : 0;
}

static void end_run(PjsimMachine *machine, PjsimState state, const char *why) {
    watcher_finish(machine->watcher, state == PJSIM_EXITED);
    if (machine->checker && state == PJSIM_EXITED) {
        checker_finish(machine->checker);
    }
    machine->state = state;
    if (machine->checker && checker_miss(machine->checker)) {
        machine->state = PJSIM_CHECK_FAILED;
        machine->end_reason = g_strdup(checker_miss(machine->checker));
    } else if (why) {
        uint32_t pc = faulting_pc(machine) ? faulting_pc(machine) : cpu_registers(machine->cpu).pc;
        g_autofree char *place = describe_pc(machine->image, pc);
        machine->end_reason =
            g_strdup_printf("%s, at cycle %s, in %s", why, grouped(pjsim_cycles(machine)).text, place);
    }
}

void machine_fail_output(PjsimMachine *machine, const char *why) {
    if (machine->state == PJSIM_PAUSED) {
        end_run(machine, PJSIM_OUTPUT_FAILED, why);
    }
}

static PjsimState judge(PjsimMachine *machine, CpuStatus status) {
    PjsimState unit_state;
    const char *unit_failure = barrier_unit_failure(&machine->unit, &unit_state);
    if (unit_failure) {
        end_run(machine, unit_state, unit_failure);
    } else if (status == CPU_EXITED && faulting_pc(machine)) {
        end_run(machine, PJSIM_FAULTED, "the program took a trap that it does not handle");
    } else if (status == CPU_EXITED) {
        end_run(machine, PJSIM_EXITED, NULL);
    } else if (machine->checker && checker_miss(machine->checker)) {
        end_run(machine, PJSIM_CHECK_FAILED, NULL);
    } else if (status != CPU_PAUSED && status != CPU_STOPPED) {
        end_run(machine, PJSIM_FAULTED, cpu_status_text(status));
    } else if (recorders_failed(machine->recorders)) {
        end_run(machine, PJSIM_OUTPUT_FAILED, "a trace cannot be written");
    } else if (pjsim_cycles(machine) >= cycle_limit(machine)) {
        end_run(machine, PJSIM_CYCLE_LIMIT, "stopped by --max-cycles");
    }
    return machine->state;
}

static bool can_run(const PjsimMachine *machine) { return machine->state == PJSIM_PAUSED && !machine->finished; }

/* Returns the cycle at which to pause the core and call again. */
static uint64_t prepare_observers(PjsimMachine *machine) {
    uint64_t next_look = recorders_prepare(machine->recorders);
    for (guint i = 0; i < machine->attachments->len; i++) {
        const Attachment *attachment = attachment_at(machine, i);
        uint64_t wanted = attachment->kind->prepare ? attachment->kind->prepare(attachment->context) : CPU_NEVER;
        next_look = MIN(next_look, wanted);
    }
    return next_look;
}

PjsimState pjsim_run(PjsimMachine *machine, uint64_t cycles) {
    uint64_t now = pjsim_cycles(machine);
    uint64_t until = MIN(cycles < CPU_NEVER - now ? now + cycles : CPU_NEVER, cycle_limit(machine));
    machine->pause_wanted = false;
    while (can_run(machine) && !machine->pause_wanted && pjsim_cycles(machine) < until) {
        uint64_t next_look = prepare_observers(machine);
        judge(machine, cpu_run(machine->cpu, MIN(until, next_look)));
    }
    return machine->state;
}

PjsimState pjsim_step(PjsimMachine *machine) {
    if (!can_run(machine)) {
        return machine->state;
    }
    prepare_observers(machine);
    return judge(machine, cpu_step(machine->cpu));
}

void pjsim_pause(PjsimMachine *machine) {
    machine->pause_wanted = true;
    cpu_stop(machine->cpu);
}

bool pjsim_finish(PjsimMachine *machine, PjsimError **error) {
    if (machine->finished) {
        return true;
    }
    machine->finished = true;
    if (machine->state == PJSIM_PAUSED) {
        end_run(machine, PJSIM_PAUSED, "interrupted");
    }
    /* One output's failure must not cost the others. */
    bool written = recorders_finish(machine->recorders, error);
    written &= barrier_unit_finish(&machine->unit, written ? error : NULL);
    written &= machine_save_files(machine, written ? error : NULL);
    if (machine->statistics_file) {
        g_autofree char *text = pjsim_statistics(machine);
        fputs(text, output_file_stream(machine->statistics_file));
        written &= output_file_commit(machine->statistics_file, written ? error : NULL);
    }
    for (guint i = 0; i < machine->attachments->len; i++) {
        const Attachment *attachment = attachment_at(machine, i);
        written &=
            !attachment->kind->finish || attachment->kind->finish(attachment->context, machine, written ? error : NULL);
    }
    return written;
}

uint64_t pjsim_cycles(const PjsimMachine *machine) { return cpu_cycle(machine->cpu); }

PjsimState pjsim_state(const PjsimMachine *machine) { return machine->state; }

/* A host keeps eight bits of a status, and a failure must not turn into success on the way. */
static int host_status(uint32_t status) { return status && status % 256 == 0 ? 255 : (int)(status % 256); }

int pjsim_exit_status(const PjsimMachine *machine) {
    static const int by_state[] = {
        [PJSIM_PAUSED] = PJSIM_EXIT_INTERRUPTED,        [PJSIM_FAULTED] = PJSIM_EXIT_FAULT,
        [PJSIM_CHECK_FAILED] = PJSIM_EXIT_CHECK_FAILED, [PJSIM_CYCLE_LIMIT] = PJSIM_EXIT_CYCLE_LIMIT,
        [PJSIM_OUTPUT_FAILED] = PJSIM_EXIT_REFUSED,
    };
    return machine->state == PJSIM_EXITED ? host_status(board_exit_status(machine->board)) : by_state[machine->state];
}

const char *pjsim_end_reason(const PjsimMachine *machine) { return machine->end_reason; }

uint32_t pjsim_peek(const PjsimMachine *machine, uint32_t address) { return cpu_peek(machine->cpu, address); }
